package org.gridpanel.app.web.expert;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import java.util.List;
import org.gridpanel.app.web.shell.Language;
import org.gridpanel.core.judgment.Answer;
import org.gridpanel.core.judgment.Scale;
import org.gridpanel.panel.questionnaire.CarriedAnswers;
import org.gridpanel.panel.questionnaire.QuestionWording;
import org.gridpanel.panel.study.Studies;
import org.gridpanel.platform.access.Caller;

/** Gives the answering page a stretch of the answers that its round does not ask for again. */
@WebServlet("/expert/carried")
public class CarriedEndpoint extends ScriptEndpoint<CarriedEndpoint.Call> {
  private static final long serialVersionUID = 1L;
  private static final int AT_ONCE = 50;

  @Inject private CarriedAnswers carried;
  @Inject private Studies studies;
  @Inject private Language language;

  record Call(String study, int round, String expert, int from)
      implements ScriptEndpoint.Addressed {}

  record Line(String label, Scale scale, Answer answer, int round) {}

  public CarriedEndpoint() {
    super(Call.class);
  }

  @Override
  List<Line> answer(Caller caller, Call call) {
    var wording =
        new QuestionWording(studies.get(caller, call.study()).method(), language.getMessages());
    return carried.withQuestions(caller, call.study(), call.round()).stream()
        .skip(Math.max(0, call.from()))
        .limit(AT_ONCE)
        .map(
            each ->
                new Line(
                    wording.question(each.question()).label(),
                    each.question().scale(),
                    each.given().answer(),
                    each.given().round()))
        .toList();
  }
}
