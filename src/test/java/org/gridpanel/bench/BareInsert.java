package org.gridpanel.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.annotation.Resource;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import javax.sql.DataSource;

/**
 * The least that a save can be: the same token check and pool, plain JDBC, one shared row locked
 * and counted up, one row inserted, one commit.
 */
@WebServlet("/insert")
public class BareInsert extends HttpServlet {
  private static final long serialVersionUID = 1L;

  @Resource(lookup = "java:jboss/datasources/GridPanel")
  private transient DataSource pool;

  @Override
  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    if (request.getUserPrincipal() == null) {
      response.sendError(HttpServletResponse.SC_UNAUTHORIZED);
      return;
    }
    String body = new String(request.getInputStream().readAllBytes(), UTF_8);
    try (Connection connection = pool.getConnection();
        PreparedStatement lock =
            connection.prepareStatement("update bare_head set seq = seq + 1 returning seq");
        PreparedStatement insert =
            connection.prepareStatement("insert into bare_row values (?, ?, ?)")) {
      connection.setAutoCommit(false);
      ResultSet head = lock.executeQuery();
      head.next();
      insert.setLong(1, head.getLong(1));
      insert.setString(2, request.getUserPrincipal().getName());
      insert.setString(3, body);
      insert.executeUpdate();
      connection.commit();
      connection.setAutoCommit(true);
    } catch (SQLException e) {
      throw new ServletException(e);
    }
    response.getWriter().print("{}");
  }
}
