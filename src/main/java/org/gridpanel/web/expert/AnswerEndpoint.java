package org.gridpanel.web.expert;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gridpanel.access.Caller;
import org.gridpanel.access.SignedIn;
import org.gridpanel.json.Json;
import org.gridpanel.refusal.Refusal;
import org.gridpanel.round.Answers;
import org.gridpanel.round.Attempt;
import org.gridpanel.round.Questionnaires;
import org.gridpanel.round.Receipts;
import org.gridpanel.round.Save;
import org.gridpanel.study.Studies;
import org.gridpanel.web.shell.RefusalHandler;
import org.gridpanel.web.shell.SameOrigin;

/**
 * Saves and submits for the answering page, on its session. It keeps no view, so a page that has
 * been open for days can still save once its expert is signed in again.
 */
@WebServlet("/expert/answers")
public class AnswerEndpoint extends HttpServlet {
  private static final long serialVersionUID = 1L;
  private static final int MOST_BYTES = 4 << 20;

  @Inject private SignedIn signedIn;
  @Inject private Studies studies;
  @Inject private Answers answers;
  @Inject private Questionnaires questionnaires;
  @Inject private Receipts receipts;

  /** The expert is the pseudonym for which the page was made. */
  record Call(
      String study, int round, String expert, boolean preview, boolean submit, List<Typed> saves) {}

  record Typed(String question, String answer, String reason, int version, String key) {}

  @Override
  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    Object reply;
    try {
      // Another site can neither set this header nor pass for our origin.
      if (request.getHeader("X-Requested-With") == null || !SameOrigin.holds(request)) {
        throw Refusal.forbidden("Answer from a GridPanel page.");
      }
      reply = answer(signedIn.caller(), read(request));
    } catch (Refusal refusal) {
      response.setStatus(RefusalHandler.status(refusal));
      reply = Map.of("cause", refusal.getMessage());
    }
    response.setContentType("application/json");
    response.getWriter().write(Json.write(reply));
  }

  private List<Attempt> answer(Caller caller, Call call) {
    if (!studies.get(caller, call.study()).pseudonym().equals(call.expert())) {
      throw Refusal.forbidden("Someone else has signed in here. Sign in as yourself again.");
    }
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

  private static Call read(HttpServletRequest request) throws IOException {
    byte[] body = request.getInputStream().readNBytes(MOST_BYTES + 1);
    if (body.length > MOST_BYTES) {
      throw Refusal.tooLarge("Send fewer answers at once.");
    }
    Call call;
    try {
      call =
          Json.mapper()
              .readerFor(Call.class)
              .with(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
              .readValue(body);
    } catch (JsonProcessingException e) {
      call = null;
    }
    if (call == null || call.saves().contains(null)) {
      throw Refusal.invalid("The request cannot be read. Reload the page.");
    }
    return call;
  }
}
