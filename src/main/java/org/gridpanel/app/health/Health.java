package org.gridpanel.app.health;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.gridpanel.core.json.Json;
import org.gridpanel.platform.access.SignInServer;
import org.gridpanel.platform.database.DatabaseProbe;

/** Requests arrive only once the deployment has started, so an answer at all means "live". */
@WebServlet({"/health/live", "/health/ready"})
public class Health extends HttpServlet {
  private static final long serialVersionUID = 1L;

  @Inject private transient DatabaseProbe database;

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    Map<String, String> report = new LinkedHashMap<>(Map.of("status", word(true)));
    if (request.getServletPath().endsWith("ready")) {
      // Those who are signed in can work without Keycloak, so it takes no node out of service.
      boolean answers = database.answers();
      boolean room = database.hasRoom();
      boolean ready = answers && room;
      report.put("status", word(ready));
      report.put("database", word(answers));
      report.put("disk", room ? "UP" : "FULL");
      report.put("signIn", word(SignInServer.answers()));
      response.setStatus(
          ready ? HttpServletResponse.SC_OK : HttpServletResponse.SC_SERVICE_UNAVAILABLE);
    }
    response.setHeader("Cache-Control", "no-store");
    response.setContentType("application/json");
    response.getWriter().print(Json.write(report));
  }

  private static String word(boolean up) {
    return up ? "UP" : "DOWN";
  }
}
