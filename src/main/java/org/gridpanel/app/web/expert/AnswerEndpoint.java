package org.gridpanel.app.web.expert;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import java.util.ArrayList;
import java.util.List;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.panel.questionnaire.Questionnaires;
import org.gridpanel.panel.round.AnswerSave;
import org.gridpanel.panel.round.Answers;
import org.gridpanel.panel.round.Receipts;
import org.gridpanel.panel.round.SaveOutcome;
import org.gridpanel.platform.access.Caller;

/** Saves and submits for the answering page. */
@WebServlet("/expert/answers")
public class AnswerEndpoint extends ScriptEndpoint<AnswerEndpoint.Call> {
  private static final long serialVersionUID = 1L;

  @Inject private Answers answers;
  @Inject private Questionnaires questionnaires;
  @Inject private Receipts receipts;

  record Call(
      String study, int round, String expert, boolean preview, boolean submit, List<Typed> saves)
      implements ScriptEndpoint.Addressed {
    Call {
      saves = List.copyOf(saves);
    }
  }

  record Typed(String question, String answer, String reason, int version, String key) {}

  public AnswerEndpoint() {
    super(Call.class);
  }

  @Override
  List<SaveOutcome> answer(Caller caller, Call call) {
    if (call.submit()) {
      receipts.submit(caller, call.study(), call.round());
      return List.of();
    }
    List<SaveOutcome> attempts = new ArrayList<>();
    List<AnswerSave> saves = new ArrayList<>();
    for (Typed one : call.saves()) {
      try {
        saves.add(
            new AnswerSave(
                one.question(), one.answer(), one.reason(), one.version(), one.key(), true));
      } catch (Refusal refusal) {
        attempts.add(SaveOutcome.refused(one.question(), refusal));
      }
    }
    attempts.addAll(
        call.preview()
            ? questionnaires.tryOut(caller, call.study(), saves)
            : answers.saveEach(caller, call.study(), call.round(), saves));
    return attempts.stream().map(wording(caller, call)::outcome).toList();
  }
}
