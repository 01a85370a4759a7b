package org.gridpanel.app.web.home;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.app.web.shell.StudyPage;
import org.gridpanel.assets.home.Archiving;
import org.gridpanel.assets.home.Drafts;
import org.gridpanel.core.refusal.Refusal;

/** Archives a study or brings it back, and deletes a draft. */
@Named
@ViewScoped
public class StudyArchivePage extends StudyPage {
  private static final long serialVersionUID = 1L;

  @Inject private Archiving archiving;
  @Inject private Drafts drafts;

  private String bar = "";
  private boolean sure;

  @Override
  protected void load() {
    bar = drafts.barToDeleting(caller(), getId()).orElse("");
  }

  public void archive(boolean archived) {
    archiving.setStudy(caller(), getId(), archived);
    Request.confirm(archived ? "Archived the study." : "The study is back on Home.");
    Request.redirect(link("overview"));
  }

  public void delete() {
    if (!sure) {
      throw Refusal.invalid("Tick the box to confirm that the draft is to go for good.");
    }
    drafts.delete(caller(), getId());
    Request.confirm("Deleted the draft “" + getStudy().settings().title() + "”.");
    Request.redirect("/index.xhtml");
  }

  /** Why it cannot be deleted; empty for a draft. */
  public String getBar() {
    return bar;
  }

  public boolean isSure() {
    return sure;
  }

  public void setSure(boolean sure) {
    this.sure = sure;
  }
}
