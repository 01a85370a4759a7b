package org.gridpanel.app.web.model;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import org.gridpanel.app.web.shell.FileServlet;
import org.gridpanel.io.file.Download;
import org.gridpanel.panel.questionnaire.Attachments;
import org.gridpanel.platform.access.Caller;

/** Shows an attachment in the browser, to those who may open it. */
@WebServlet("/study/attachment")
public class AttachmentServlet extends FileServlet {
  private static final long serialVersionUID = 1L;

  @Inject private Attachments attachments;

  @Override
  protected Download open(Caller caller, String studyId, long id) {
    return attachments.open(caller, studyId, id);
  }
}
