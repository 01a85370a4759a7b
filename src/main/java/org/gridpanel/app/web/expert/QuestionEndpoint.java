package org.gridpanel.app.web.expert;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import java.util.List;
import java.util.Set;
import org.gridpanel.panel.questionnaire.Attachments;
import org.gridpanel.panel.questionnaire.TaskSheet;
import org.gridpanel.platform.access.Caller;

/** Gives the answering page further questions as the expert reaches them, and searches them all. */
@WebServlet("/expert/questions")
public class QuestionEndpoint extends ScriptEndpoint<QuestionEndpoint.Call> {
  private static final long serialVersionUID = 1L;

  @Inject private Papers papers;
  @Inject private Attachments attachments;

  record Call(String study, int round, String expert, String preview, boolean ticked, Wanted wanted)
      implements ScriptEndpoint.Addressed {}

  /**
   * Questions by their positions and ids.
   *
   * @param alike whether the first one is wanted about each item of its group instead
   * @param find if not empty, the text whose rows are wanted
   */
  record Wanted(Set<Integer> positions, Set<String> ids, boolean alike, String find) {}

  record Reply(String edition, QuestionsJson batch, List<Integer> rows) {}

  public QuestionEndpoint() {
    super(Call.class);
  }

  @Override
  Reply answer(Caller caller, Call call) {
    var address = new Papers.Address(call.study(), call.round(), call.preview(), call.ticked());
    TaskSheet sheet = Papers.sheet(papers.find(caller, address));
    Wanted wanted = call.wanted();
    List<Integer> positions = sheet.among(wanted.positions(), wanted.ids());
    if (wanted.alike() && !positions.isEmpty()) {
      positions = sheet.alike(positions.get(0));
    }
    return new Reply(
        sheet.outline().edition(),
        QuestionsJson.of(
            sheet, positions, call.study(), attachments.bySubject(caller, call.study())),
        wanted.find().isEmpty() ? List.of() : sheet.rowsWith(wanted.find()));
  }
}
