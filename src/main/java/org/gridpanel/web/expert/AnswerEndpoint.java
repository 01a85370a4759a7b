package org.gridpanel.web.expert;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import java.util.ArrayList;
import java.util.List;
import org.gridpanel.access.Caller;
import org.gridpanel.refusal.Refusal;
import org.gridpanel.round.Answers;
import org.gridpanel.round.Attempt;
import org.gridpanel.round.Questionnaires;
import org.gridpanel.round.Receipts;
import org.gridpanel.round.Save;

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
  List<Attempt> answer(Caller caller, Call call) {
    if (call.submit()) {
      receipts.submit(caller, call.study(), call.round());
      return List.of();
    }
    List<Attempt> attempts = new ArrayList<>();
    List<Save> saves = new ArrayList<>();
    for (Typed one : call.saves()) {
      try {
        saves.add(
            new Save(one.question(), one.answer(), one.reason(), one.version(), one.key(), true));
      } catch (Refusal refusal) {
        attempts.add(Attempt.refused(one.question(), refusal));
      }
    }
    attempts.addAll(
        call.preview()
            ? questionnaires.tryOut(caller, call.study(), saves)
            : answers.saveEach(caller, call.study(), call.round(), saves));
    return attempts;
  }
}
