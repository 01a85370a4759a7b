package org.gridpanel.io.table;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.gridpanel.core.result.Opening;
import org.gridpanel.core.result.Result;
import org.gridpanel.core.result.Table;
import org.gridpanel.core.result.TableFormat;

/** A result for a terminal: the answer, tables in aligned columns, and the notes. */
public record TextReport(PrintWriter out) {
  private static final int WIDTH = 100;
  private static final Pattern CONTROLS = Pattern.compile("\\p{Cc}+");

  /** Users' text without the characters that would steer a terminal or break a line. */
  public static String printable(String text) {
    return CONTROLS.matcher(text).replaceAll(" ");
  }

  public void print(Result result, List<String> cautions, List<String> otherTables) {
    Opening opening = result.answer();
    paragraph("", opening.action());
    opening.lines().forEach(line -> paragraph("  ", line.label() + ": " + line.text()));
    if (!opening.summary().contains(result.headline())) {
      out.println();
      paragraph("", result.headline());
    }
    for (Table table : result.tables()) {
      out.println();
      out.println(printable(table.title()));
      table(table);
    }
    out.println();
    cautions.forEach(caution -> paragraph("! ", caution));
    result.notes().forEach(note -> paragraph("- ", note));
    if (!otherTables.isEmpty()) {
      paragraph("- ", "More with --table NAME: " + String.join(", ", otherTables) + ".");
    }
  }

  private void table(Table table) {
    TableFormat format = new TableFormat(table);
    List<StringBuilder> lines = new ArrayList<>();
    for (int line = 0; line <= table.rows().size(); line++) {
      lines.add(new StringBuilder());
    }
    for (int index = 0; index < table.columns().size(); index++) {
      Table.Column column = table.columns().get(index);
      List<String> cells = new ArrayList<>(List.of(column.key()));
      for (Table.Row row : table.rows()) {
        cells.add(printable(format.text(row, index)));
      }
      if (cells.size() == 1 || !cells.stream().skip(1).allMatch(String::isEmpty)) {
        append(
            lines, cells, column.type() == Table.Type.TEXT || column.type() == Table.Type.EXPERT);
      }
    }
    lines.forEach(line -> out.println(line.toString().stripTrailing()));
  }

  private static void append(List<StringBuilder> lines, List<String> cells, boolean flushLeft) {
    int width = cells.stream().mapToInt(String::length).max().orElse(0);
    for (int line = 0; line < lines.size(); line++) {
      String cell = cells.get(line);
      String padding = " ".repeat(width - cell.length());
      lines.get(line).append("  ").append(flushLeft ? cell + padding : padding + cell);
    }
  }

  private void paragraph(String bullet, String text) {
    StringBuilder line = new StringBuilder(bullet);
    for (String word : printable(text).split(" ", -1)) {
      if (line.length() > bullet.length() && line.length() + word.length() > WIDTH) {
        out.println(line.toString().stripTrailing());
        line = new StringBuilder(" ".repeat(bullet.length()));
      }
      line.append(word).append(' ');
    }
    out.println(line.toString().stripTrailing());
  }
}
