package org.gridpanel.cli.analyze;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.gridpanel.files.AnswerSheet;
import org.gridpanel.files.Layout;
import org.gridpanel.files.Records;
import org.gridpanel.files.Sheet;
import org.gridpanel.files.Workbook;
import org.gridpanel.refusal.Problem;
import org.gridpanel.refusal.Refusal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Opens a command's files, and keeps what the user should hear of how they were read. */
final class Inputs {
  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The sheet of the main file, if it is a workbook with several that fit.")
  @Nullable String sheet;

  private final List<String> notes = new ArrayList<>();

  /**
   * The sheet of the command's main file: the one named by the option, or else the one that fits.
   */
  Sheet mainSheet(Path file, Layout layout) {
    return mainSheet(Workbook.read(file), layout);
  }

  Sheet mainSheet(Workbook workbook, Layout layout) {
    return sheet == null ? workbook.sheetFor(layout) : workbook.sheet(sheet);
  }

  Records records(Path file, Layout layout) {
    return records(Workbook.read(file).sheetFor(layout), layout);
  }

  Records records(Sheet from, Layout layout) {
    Records records = Records.of(from, layout);
    notes.addAll(records.notes());
    return records;
  }

  AnswerSheet answers(Path file, Layout layout) {
    return answers(Workbook.read(file).sheetFor(layout), layout);
  }

  AnswerSheet answers(Sheet from, Layout layout) {
    AnswerSheet answers = AnswerSheet.of(from, layout);
    notes.addAll(answers.notes());
    return answers;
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
    return List.copyOf(notes);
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
    return Refusal.invalid(List.of(new Problem(place.toString(), cause)));
  }
}
