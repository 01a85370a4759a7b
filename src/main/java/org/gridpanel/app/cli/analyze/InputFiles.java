package org.gridpanel.app.cli.analyze;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.io.table.ReadOptions;
import org.gridpanel.io.table.Records;
import org.gridpanel.io.table.TableLayout;
import org.gridpanel.io.table.Workbook;
import org.gridpanel.io.table.answers.AnswerSheet;
import org.gridpanel.io.table.header.ColumnMapping;
import org.gridpanel.io.workbook.Sheet;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Opens a command's files, and keeps what the user should hear of how they were read. */
final class InputFiles {
  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The sheet of the main file, if it is a workbook with several that fit.")
  @Nullable String sheet;

  @Option(
      names = "--column",
      paramLabel = "FIELD=HEADER",
      description = "The column that holds a field; may be repeated.")
  List<String> columns = new ArrayList<>();

  @Option(
      names = "--ignore",
      paramLabel = "HEADER",
      description = "A column to leave out; may be repeated.")
  List<String> ignored = new ArrayList<>();

  @Option(
      names = "--unit",
      paramLabel = "HEADER=UNIT",
      description = "A column's unit, or none to take its numbers as they stand; may be repeated.")
  List<String> units = new ArrayList<>();

  @Option(
      names = "--layout",
      paramLabel = "long|experts-across|experts-down",
      description = "Of the answers: a row for each answer, or a column or a row for each expert.")
  @Nullable String arrangement;

  @Option(
      names = "--hidden-rows",
      paramLabel = "skip|count",
      description = "Needed where a sheet has hidden rows.")
  @Nullable String hiddenRows;

  @Option(
      names = "--header",
      paramLabel = "ROWS",
      description = "The header's rows, such as 3 or 3-5; 0 for none. Default: it is sought.")
  @Nullable String header;

  private final List<Records> read = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  /**
   * The sheet of the command's main file: the one named by the option, or else the one that fits.
   */
  Sheet mainSheet(Path file, TableLayout layout) {
    return mainSheet(Workbook.read(file), layout);
  }

  Sheet mainSheet(Workbook workbook, TableLayout layout) {
    return sheet == null ? workbook.sheetFor(layout) : workbook.sheet(sheet);
  }

  /** Of a further file, whose columns the options name as FILE::HEADER. */
  Records records(Path file, TableLayout layout) {
    return records(Workbook.read(file).sheetFor(layout), layout, choices(file));
  }

  /** Of the main file. */
  Records records(Sheet from, TableLayout layout) {
    return records(from, layout, mainChoices());
  }

  private Records records(Sheet from, TableLayout layout, ReadOptions choices) {
    return records(from, layout, ColumnMapping.guess(from, layout, choices));
  }

  Records records(Sheet from, TableLayout layout, ColumnMapping mapping) {
    Records records = Records.of(from, layout, mapping);
    read.add(records);
    return records;
  }

  AnswerSheet answers(Path file, TableLayout layout) {
    ReadOptions choices = choices(file);
    if (arrangement != null && layout.equals(AnswerSheet.ANSWERS)) {
      choices = choices.with(ReadOptions.Topic.LAYOUT, "", arrangement);
    }
    return answers(Workbook.read(file).sheetFor(layout), layout, choices);
  }

  AnswerSheet answers(Sheet from, TableLayout layout) {
    return answers(from, layout, mainChoices());
  }

  private AnswerSheet answers(Sheet from, TableLayout layout, ReadOptions choices) {
    AnswerSheet answers = AnswerSheet.of(from, layout, ColumnMapping.guess(from, layout, choices));
    notes.addAll(answers.notes());
    return answers;
  }

  /** What the options say about the main file. */
  ReadOptions mainChoices() {
    return choices().about("");
  }

  private ReadOptions choices(Path file) {
    return choices().about(String.valueOf(file.getFileName()));
  }

  private ReadOptions choices() {
    return ReadOptions.of(columns, ignored, units, arrangement, hiddenRows, header);
  }

  void note(String note) {
    notes.add(note);
  }

  /** Says which columns were not understood, since a misspelt header is easy to miss. */
  void noteUnused(Records records) {
    if (!records.otherHeaders().isEmpty()) {
      note(
          records.place()
              + ": columns not used: "
              + String.join(", ", records.otherHeaders())
              + ".");
    }
  }

  List<String> notes() {
    return Stream.concat(read.stream().flatMap(each -> each.notes().stream()), notes.stream())
        .toList();
  }

  /** Reads an option's value, and names the option if that is refused. */
  static <T> T option(String name, String typed, Function<String, T> reader) {
    try {
      return reader.apply(typed);
    } catch (Refusal refusal) {
      throw refusal(name, refusal.getMessage());
    }
  }

  static Refusal refusal(Object place, String cause) {
    return Refusal.invalidAt(place.toString(), cause);
  }
}
