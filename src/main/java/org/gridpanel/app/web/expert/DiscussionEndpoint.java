package org.gridpanel.app.web.expert;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import org.gridpanel.panel.feedback.Discussion;
import org.gridpanel.panel.feedback.Discussions;
import org.gridpanel.panel.questionnaire.QuestionWording;
import org.gridpanel.platform.access.Caller;

/** Gives the expert's pages a question's discussion, after adding to it if the call has a text. */
@WebServlet("/expert/discussion")
public class DiscussionEndpoint extends ScriptEndpoint<DiscussionEndpoint.Call> {
  private static final long serialVersionUID = 1L;

  @Inject private Discussions discussions;

  record Call(String study, String expert, String question, String text, String key)
      implements ScriptEndpoint.Addressed {}

  public DiscussionEndpoint() {
    super(Call.class);
  }

  @Override
  Discussion answer(Caller caller, Call call) {
    if (!call.text().isEmpty()) {
      discussions.post(caller, call.study(), call.question(), call.text(), call.key());
    }
    Discussion read = discussions.read(caller, call.study(), call.question());
    QuestionWording wording = wording(caller, call);
    return new Discussion(
        read.question(),
        wording.label(read.label()),
        wording.prompt(read.prompt()),
        read.open(),
        read.fewAsked(),
        read.posts());
  }
}
