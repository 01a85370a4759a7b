package org.gridpanel.app.web.result;

import java.io.Serializable;
import org.gridpanel.app.web.shell.Request;

/** The addresses of one result's pages and files. */
public record ResultLinks(String studyId, int number) implements Serializable {
  public String result() {
    return page("result");
  }

  public String analysis() {
    return result() + "&view=analysis";
  }

  public String decide() {
    return page("decide");
  }

  /** Empty where there is no subject, and so nothing to lead to. */
  public String workings(String subjectId) {
    return subjectId.isEmpty() ? "" : page("workings") + "&subject=" + Request.encode(subjectId);
  }

  public String table(String name) {
    return page("figures") + "&table=" + Request.encode(name);
  }

  public String report() {
    return page("result-file") + "&format=pdf";
  }

  public String workbook() {
    return page("result-file") + "&format=xlsx";
  }

  /** A table as csv or xlsx, a chart as svg, or one of the method’s formats as other. */
  public String file(String name, String format) {
    return page("result-file") + "&format=" + format + "&name=" + Request.encode(name);
  }

  public ResultLinks of(int otherNumber) {
    return new ResultLinks(studyId, otherNumber);
  }

  private String page(String name) {
    return "/study/" + name + ".xhtml?id=" + studyId + "&result=" + number;
  }
}
