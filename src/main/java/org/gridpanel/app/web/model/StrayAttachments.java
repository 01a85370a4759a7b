package org.gridpanel.app.web.model;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.panel.questionnaire.AttachmentView;
import org.gridpanel.panel.questionnaire.Attachments;
import org.gridpanel.platform.access.SignedIn;

/** The files whose item is gone. No row's form shows them, yet they leave with the bundle. */
@Named
@ViewScoped
public class StrayAttachments implements Serializable {
  private static final long serialVersionUID = 1L;

  @Inject private ModelPage page;
  @Inject private SignedIn signedIn;
  @Inject private Attachments attachments;

  private List<AttachmentView> files = List.of();

  @PostConstruct
  void load() {
    files = attachments.withoutItem(signedIn.caller(), page.getId());
  }

  public void remove(AttachmentView file) {
    attachments.remove(signedIn.caller(), page.getId(), file.id());
    Request.confirm("Removed " + file.name() + ".");
    load();
  }

  public List<AttachmentView> getFiles() {
    return files;
  }
}
