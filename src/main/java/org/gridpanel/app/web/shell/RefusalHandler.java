package org.gridpanel.app.web.shell;

import jakarta.faces.FacesException;
import jakarta.faces.application.FacesMessage;
import jakarta.faces.application.ViewExpiredException;
import jakarta.faces.context.ExceptionHandler;
import jakarta.faces.context.ExceptionHandlerFactory;
import jakarta.faces.context.ExceptionHandlerWrapper;
import jakarta.faces.context.FacesContext;
import jakarta.faces.event.ExceptionQueuedEvent;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.gridpanel.app.web.guard.RefusedCalls;
import org.gridpanel.core.refusal.Problem;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.platform.database.Outage;

/**
 * Shows refusals, so that no page has to catch one. After a click it is a message above the form,
 * which keeps what was typed; on opening a page it is the error page, with a fitting status.
 */
public class RefusalHandler extends ExceptionHandlerWrapper {
  private static final int MOST_LISTED = 8;

  /** Registered in faces-config.xml. */
  public static class Factory extends ExceptionHandlerFactory {
    public Factory(ExceptionHandlerFactory wrapped) {
      super(wrapped);
    }

    @Override
    public ExceptionHandler getExceptionHandler() {
      return new RefusalHandler(getWrapped().getExceptionHandler());
    }
  }

  RefusalHandler(ExceptionHandler wrapped) {
    super(wrapped);
  }

  @Override
  public void handle() {
    Iterator<ExceptionQueuedEvent> events = getUnhandledExceptionQueuedEvents().iterator();
    while (events.hasNext()) {
      Throwable thrown = events.next().getContext().getException();
      Optional<Refusal> refusal = refusalIn(thrown);
      if (refusal.isPresent()) {
        events.remove();
        show(FacesContext.getCurrentInstance(), refusal.get());
      } else if (thrown instanceof ViewExpiredException
          && !FacesContext.getCurrentInstance().getPartialViewContext().isAjaxRequest()) {
        // After an Ajax click, app.js reloads the page and keeps what was typed.
        events.remove();
        errorPage(
            FacesContext.getCurrentInstance(),
            Refusal.conflict("This page had expired, so nothing was done. Open it again."));
      } else if (Outage.explains(thrown)) {
        // On to OutageNotice: Faces would keep it to itself in an Ajax request.
        events.remove();
        throw new FacesException(thrown);
      }
    }
    getWrapped().handle();
  }

  private static Optional<Refusal> refusalIn(Throwable thrown) {
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (cause instanceof Refusal refusal) {
        return Optional.of(refusal);
      }
    }
    return Optional.empty();
  }

  private static void show(FacesContext context, Refusal refusal) {
    if (context.isPostback()) {
      if (refusal.kind() == Refusal.Kind.FORBIDDEN) {
        RefusedCalls.noteClick((HttpServletRequest) context.getExternalContext().getRequest());
      }
      List<Problem> problems = refusal.problems();
      problems.stream().limit(MOST_LISTED).forEach(problem -> error(context, problem.toString()));
      if (problems.isEmpty()) {
        error(context, refusal.getMessage());
      } else if (problems.size() > MOST_LISTED) {
        error(context, "And " + (problems.size() - MOST_LISTED) + " more.");
      }
      context.validationFailed();
      context.renderResponse();
    } else {
      errorPage(context, refusal);
    }
  }

  private static void error(FacesContext context, String text) {
    context.addMessage(
        null, new FacesMessage(FacesMessage.SEVERITY_ERROR, Language.present().said(text), null));
  }

  /** The HTTP status that tells a browser of the refusal. */
  public static int status(Refusal refusal) {
    return switch (refusal.kind()) {
      case FORBIDDEN -> HttpServletResponse.SC_FORBIDDEN;
      case NOT_FOUND -> HttpServletResponse.SC_NOT_FOUND;
      case CONFLICT -> HttpServletResponse.SC_CONFLICT;
      case INVALID, TOO_LARGE, NO_MEMORY -> HttpServletResponse.SC_BAD_REQUEST;
    };
  }

  private static void errorPage(FacesContext context, Refusal refusal) {
    try {
      context.getExternalContext().getRequestMap().put("refusal", refusal.getMessage());
      context.getExternalContext().responseSendError(status(refusal), null);
      context.responseComplete();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
