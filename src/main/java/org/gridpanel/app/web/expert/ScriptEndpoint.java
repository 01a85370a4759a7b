package org.gridpanel.app.web.expert;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import org.gridpanel.app.web.shell.Language;
import org.gridpanel.app.web.shell.RefusalHandler;
import org.gridpanel.core.json.Json;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.panel.questionnaire.QuestionWording;
import org.gridpanel.panel.study.Studies;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.SignedIn;

/**
 * Takes JSON from the expert's pages, on their session. It keeps no view, so a page that has been
 * open for days still works once its expert is signed in again.
 */
abstract class ScriptEndpoint<C extends ScriptEndpoint.Addressed> extends HttpServlet {
  private static final long serialVersionUID = 1L;
  private static final int MOST_BYTES = 4 << 20;

  /** A call from a page that was made for this member of this study. */
  interface Addressed {
    String study();

    String expert();
  }

  @Inject private SignedIn signedIn;
  @Inject private Studies studies;
  @Inject private Language language;

  private final Class<C> type;

  ScriptEndpoint(Class<C> type) {
    this.type = type;
  }

  abstract Object answer(Caller caller, C call);

  QuestionWording wording(Caller caller, C call) {
    return new QuestionWording(studies.get(caller, call.study()).method(), language.getMessages());
  }

  @Override
  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    Object reply;
    try {
      // Another site cannot set this header.
      if (request.getHeader("X-Requested-With") == null) {
        throw Refusal.forbidden("Answer from a GridPanel page.");
      }
      Caller caller = signedIn.caller();
      C call = read(request);
      if (!studies.get(caller, call.study()).pseudonym().equals(call.expert())) {
        throw Refusal.forbidden("Someone else has signed in here. Sign in as yourself again.");
      }
      reply = answer(caller, call);
    } catch (Refusal refusal) {
      response.setStatus(RefusalHandler.status(refusal));
      reply = Map.of("cause", language.said(refusal.getMessage()));
    }
    response.setContentType("application/json");
    response.getWriter().write(ScriptJson.write(reply, language.getMessages()));
  }

  private C read(HttpServletRequest request) throws IOException {
    byte[] body = request.getInputStream().readNBytes(MOST_BYTES + 1);
    if (body.length > MOST_BYTES) {
      throw Refusal.tooLarge("Send less at once.");
    }
    C call;
    try {
      call =
          Json.mapper()
              .readerFor(type)
              .with(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
              .readValue(body);
    } catch (JsonProcessingException e) {
      call = null;
    }
    if (call == null) {
      throw Refusal.invalid("The request cannot be read. Reload the page.");
    }
    return call;
  }
}
