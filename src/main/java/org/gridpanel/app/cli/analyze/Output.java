package org.gridpanel.app.cli.analyze;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gridpanel.core.json.Json;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.result.CellFormat;
import org.gridpanel.core.result.Result;
import org.gridpanel.core.result.Table;
import org.gridpanel.io.table.TableWriter;
import org.gridpanel.io.table.TextReport;
import org.gridpanel.method.analysis.Findings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** Prints findings in the format asked for. Nothing is printed until all of it is worked out. */
final class Output {
  private static final String ALL = "all";

  enum Format {
    TABLE,
    JSON,
    CSV
  }

  @Option(
      names = "--format",
      paramLabel = "table|json|csv",
      description = "Default: table. csv prints one table, and its notes to standard error.")
  Format format = Format.TABLE;

  @Option(
      names = "--table",
      paramLabel = "NAME",
      description = "Print only this table; may be repeated. 'all' includes the workings.")
  List<String> tables = new ArrayList<>();

  private final Set<String> lists = new HashSet<>();

  /** Has the cells of the columns with this key, parted by " | ", become lists in JSON. */
  void splitInJson(String key) {
    lists.add(key);
  }

  /** Prints the findings, after the notes on how the files were read. */
  void print(Findings findings, List<String> readingNotes, CommandLine command) {
    List<Findings.Part> wanted = wanted(findings);
    Result result = findings.with(wanted, share -> {});
    List<String> cautions =
        Stream.concat(result.warnings().stream(), readingNotes.stream()).toList();
    List<String> others =
        findings.parts().stream()
            .filter(part -> !wanted.contains(part))
            .map(Findings.Part::name)
            .toList();
    PrintWriter out = command.getOut();
    if (format == Format.JSON) {
      out.println(json(result, cautions));
    } else if (format == Format.CSV) {
      out.print(TableWriter.csv(result.tables().get(0)));
      cautions.forEach(caution -> command.getErr().println(TextReport.printable(caution)));
    } else {
      new TextReport(out).print(result, cautions, others);
    }
  }

  private List<Findings.Part> wanted(Findings findings) {
    List<Findings.Part> parts = findings.parts();
    List<Findings.Part> wanted;
    if (tables.contains(ALL)) {
      wanted = parts;
    } else if (!tables.isEmpty()) {
      wanted = tables.stream().distinct().map(name -> named(parts, name)).toList();
    } else if (format == Format.CSV) {
      wanted = parts.subList(0, 1);
    } else {
      wanted = parts.stream().filter(this::isUsual).toList();
    }
    if (format == Format.CSV && wanted.size() > 1) {
      throw Refusal.invalid("A CSV file holds one table. Give one --table, or use --format json.");
    }
    return wanted;
  }

  /** Thousands of pairs serve a script, but would bury the ranking on a terminal. */
  private boolean isUsual(Findings.Part part) {
    return part.routine() && (format == Format.JSON || !part.name().equals("comparison"));
  }

  private static Findings.Part named(List<Findings.Part> parts, String name) {
    List<String> names = parts.stream().map(Findings.Part::name).toList();
    if (!names.contains(name)) {
      throw Refusal.invalid(
          "This result has no table \"%s\". It has: %s.".formatted(name, String.join(", ", names)));
    }
    return parts.get(names.indexOf(name));
  }

  private String json(Result result, List<String> cautions) {
    Map<String, Object> tables = new LinkedHashMap<>();
    for (Table table : result.tables()) {
      tables.put(table.name(), table.rows().stream().map(row -> byKey(table, row)).toList());
    }
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("headline", result.headline());
    if (result.opening() != null) {
      json.put("opening", result.opening());
    }
    json.put("tables", tables);
    json.put("notes", Stream.concat(cautions.stream(), result.notes().stream()).toList());
    return Json.write(json);
  }

  private Map<String, @Nullable Object> byKey(Table table, Table.Row row) {
    Map<String, @Nullable Object> cells = new LinkedHashMap<>();
    for (int column = 0; column < table.columns().size(); column++) {
      String key = table.columns().get(column).key();
      Object cell = row.cells().get(column);
      cells.put(
          key, cell instanceof String text && lists.contains(key) ? CellFormat.list(text) : cell);
    }
    return cells;
  }
}
