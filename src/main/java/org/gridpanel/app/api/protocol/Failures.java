package org.gridpanel.app.api.protocol;

import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.Response.Status;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import java.util.List;
import java.util.UUID;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Messages;
import org.gridpanel.core.text.Translator;
import org.gridpanel.platform.database.Outage;
import org.gridpanel.platform.http.ProblemDetails;
import org.jspecify.annotations.Nullable;

/** Turns every exception into problem+json. What a fault of ours says stays in the log. */
@Provider
public class Failures implements ExceptionMapper<Throwable> {
  private static final Logger LOG = Logger.getLogger(Failures.class.getName());

  @Context private @Nullable HttpHeaders headers;

  @Override
  public Response toResponse(Throwable thrown) {
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (cause instanceof Refusal refusal) {
        var translator =
            new Translator(
                Messages.accepted(
                    headers == null ? null : headers.getHeaderString(HttpHeaders.ACCEPT_LANGUAGE)));
        return ProblemDetails.of(
                status(refusal),
                translator.said(refusal.getMessage()),
                refusal.problems().stream().map(translator::said).toList())
            .response()
            .build();
      }
    }
    if (thrown instanceof WebApplicationException unrouted
        && unrouted.getResponse().getStatus() < 500) {
      return unrouted(unrouted.getResponse());
    }
    if (Outage.explains(thrown)) {
      return ProblemDetails.of(Status.SERVICE_UNAVAILABLE, Outage.message(thrown), List.of())
          .response()
          .header(HttpHeaders.RETRY_AFTER, Outage.RETRY_AFTER)
          .build();
    }
    return ofFault(thrown).response().build();
  }

  public static ProblemDetails ofFault(Throwable thrown) {
    String incident = UUID.randomUUID().toString();
    LOG.log(Level.SEVERE, thrown, () -> "Incident " + incident);
    String detail =
        "This is a fault of ours. The server’s log has it as incident " + incident + ".";
    return ProblemDetails.of(Status.INTERNAL_SERVER_ERROR, detail, List.of());
  }

  private static Status status(Refusal refusal) {
    return switch (refusal.kind()) {
      case INVALID -> Status.BAD_REQUEST;
      case FORBIDDEN -> Status.FORBIDDEN;
      case NOT_FOUND -> Status.NOT_FOUND;
      case CONFLICT -> Status.CONFLICT;
      case TOO_LARGE, NO_MEMORY -> Status.REQUEST_ENTITY_TOO_LARGE;
    };
  }

  private static Response unrouted(Response original) {
    String allowed = original.getHeaderString(HttpHeaders.ALLOW);
    String detail =
        switch (original.getStatus()) {
          case 404 -> "There is no such route. /api/openapi lists them all.";
          case 405 -> "This route takes only " + allowed + ".";
          case 406 -> "This route has nothing of the type that the Accept header asks for.";
          case 415 ->
              "Send JSON with “Content-Type: application/json”, and a file as the whole body, not"
                  + " as a form.";
          default -> "The request cannot be read.";
        };
    return ProblemDetails.of(original.getStatusInfo(), detail, List.of())
        .response()
        .header(HttpHeaders.ALLOW, allowed)
        .build();
  }
}
