package org.gridpanel.app.web.shell;

import com.google.common.base.Splitter;
import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Draws a graph that a page has shown, after the reader's steps and a search, if any. */
@WebServlet("/study/graph")
public class GraphServlet extends HttpServlet {
  private static final long serialVersionUID = 1L;
  private static final int MOST_STEPS = 200;

  @Inject private ShownGraphs shown;

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    GraphView view = shown.named(Objects.toString(request.getParameter("shown"), "")).orElse(null);
    if (view == null) {
      response.sendError(HttpServletResponse.SC_NOT_FOUND);
      return;
    }
    List<String> steps = new ArrayList<>();
    Splitter.on('.')
        .omitEmptyStrings()
        .splitToStream(Objects.toString(request.getParameter("steps"), ""))
        .limit(MOST_STEPS)
        .forEach(steps::add);
    String sought = Objects.toString(request.getParameter("find"), "");
    Optional<String> found = sought.isBlank() ? Optional.empty() : view.find(sought);
    found.ifPresent(steps::add);
    response.setContentType("text/plain;charset=UTF-8");
    response.setHeader("Cache-Control", "no-store");
    response.setHeader("X-Content-Type-Options", "nosniff");
    response.setHeader("Found-Step", found.orElse(""));
    response.getWriter().write(view.svg(steps));
  }
}
