package org.gridpanel.app.web.expert;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import java.util.List;
import org.gridpanel.panel.feedback.Spread;
import org.gridpanel.panel.feedback.Spreads;
import org.gridpanel.panel.questionnaire.QuestionWording;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.database.Page;
import org.gridpanel.platform.database.Paging;

/** Gives the expert's pages the panel's answers, to one question or to a page of them. */
@WebServlet("/expert/spreads")
public class SpreadEndpoint extends ScriptEndpoint<SpreadEndpoint.Call> {
  private static final long serialVersionUID = 1L;
  private static final int AT_ONCE = 10;

  @Inject private Spreads spreads;

  /** {@code preview} is empty, or says whose page a coordinator is looking at. */
  record Call(String study, String expert, String preview, Spreads.Wanted wanted, String cursor)
      implements ScriptEndpoint.Addressed {}

  public SpreadEndpoint() {
    super(Call.class);
  }

  @Override
  Page<Spread> answer(Caller caller, Call call) {
    QuestionWording wording = wording(caller, call);
    return find(caller, call)
        .map(
            each ->
                new Spread(
                    wording.question(each.question()),
                    each.round(),
                    each.answers(),
                    each.panel(),
                    each.tooFew(),
                    each.changed(),
                    each.discussable(),
                    each.posts()));
  }

  private Page<Spread> find(Caller caller, Call call) {
    if (call.preview().isEmpty()) {
      return spreads.own(caller, call.study(), call.wanted(), Paging.of(call.cursor(), AT_ONCE));
    }
    Spread spread = spreads.preview(caller, call.study(), call.preview(), call.wanted().question());
    return new Page<>(List.of(spread), null);
  }
}
