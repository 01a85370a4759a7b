package org.gridpanel.app.web.expert;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import org.gridpanel.panel.questionnaire.FirstViews;
import org.gridpanel.platform.access.Caller;

/** Gives the answering page the register's figure for a question that has been answered. */
@WebServlet("/expert/comparison")
public class ComparisonEndpoint extends ScriptEndpoint<ComparisonEndpoint.Call> {
  private static final long serialVersionUID = 1L;

  @Inject private FirstViews firstViews;

  record Call(String study, int round, String expert, boolean preview, String question)
      implements ScriptEndpoint.Addressed {}

  public ComparisonEndpoint() {
    super(Call.class);
  }

  @Override
  FirstViews.Comparison answer(Caller caller, Call call) {
    return wording(caller, call)
        .comparison(
            call.preview()
                ? firstViews.preview(caller, call.study(), call.question())
                : firstViews.compare(caller, call.study(), call.round(), call.question()));
  }
}
