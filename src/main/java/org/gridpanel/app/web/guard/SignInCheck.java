package org.gridpanel.app.web.guard;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.security.MessageDigest;
import java.util.Set;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.panel.study.Invitations;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;

/** Answers the bundled Keycloak's two questions with yes or no. It exists for nobody else. */
@WebServlet("/sign-in-check")
public class SignInCheck extends HttpServlet {
  private static final long serialVersionUID = 1L;

  @Inject private transient Invitations invitations;
  @Inject private transient AccessControl gate;

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    byte[] sent = String.valueOf(request.getHeader("Client-Secret")).getBytes(UTF_8);
    if (!MessageDigest.isEqual(sent, System.getenv("GRIDPANEL_CLIENT_SECRET").getBytes(UTF_8))) {
      response.sendError(HttpServletResponse.SC_NOT_FOUND);
      return;
    }
    String overseer = request.getParameter("overseer");
    boolean yes =
        overseer == null
            ? isOpen(String.valueOf(request.getParameter("invitation")))
            : gate.oversees(overseer);
    response.setHeader("Cache-Control", "no-store");
    response.setContentType("text/plain");
    response.getWriter().print(yes ? "yes" : "no");
  }

  private boolean isOpen(String token) {
    try {
      return !invitations.inspect(new Caller("a newcomer", "", Set.of()), token).accepted();
    } catch (Refusal usedOrExpired) {
      return false;
    }
  }
}
