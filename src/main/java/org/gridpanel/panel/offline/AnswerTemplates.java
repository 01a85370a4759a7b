package org.gridpanel.panel.offline;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.core.judgment.Scale;
import org.gridpanel.core.judgment.ScaleLanguages;
import org.gridpanel.core.judgment.Word;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.result.Table;
import org.gridpanel.core.text.Messages;
import org.gridpanel.core.text.Numbers;
import org.gridpanel.core.text.Translator;
import org.gridpanel.io.file.FileLimits;
import org.gridpanel.io.table.TableWriter;
import org.gridpanel.io.table.Workbook;
import org.gridpanel.io.table.answers.AnswerSheet;
import org.gridpanel.method.model.Question;

/** The parts of the workbooks in which people fill in a round's answers. */
final class AnswerTemplates {
  private static final List<String> HEADERS =
      List.of("item", "criterion", "expert", "answer", "reason");

  private AnswerTemplates() {}

  /** An expert's empty row for a question. */
  static Table.Row blankRow(Question question, String expert) {
    String aspect = question.aspect().isEmpty() ? "Estimate" : question.aspect();
    return Table.Row.of("", question.subject(), aspect, expert, "", "");
  }

  /** The workbook of all these rows, on as many sheets as it takes imports of the given size. */
  static byte[] forPanel(Stream<Table.Row> blankRows, List<Question> questions, int rowsAtOnce) {
    List<Table.Row> rows = blankRows.limit(FileLimits.UPLOAD.rows() + 1L).toList();
    if (rows.size() > FileLimits.UPLOAD.rows()) {
      throw Refusal.tooLarge(
          String.format(
              Locale.ROOT,
              "This round asks for more than the %,d answers that a template holds. Import tables"
                  + " of your own, with the columns item, criterion, expert and answer.",
              FileLimits.UPLOAD.rows()));
    }
    List<List<Table.Row>> parts =
        rows.isEmpty() ? List.of(rows) : Lists.partition(rows, rowsAtOnce);
    List<Table> sheets = new ArrayList<>();
    for (List<Table.Row> part : parts) {
      String number =
          parts.size() == 1 ? "" : " %s of %s".formatted(sheets.size() + 1, parts.size());
      sheets.add(table(AnswerSheet.ANSWERS.name() + number, HEADERS, part));
    }
    var inParts = line("Sheets", "The answers are too many for one import. Import each sheet.");
    sheets.add(help(questions, parts.size() == 1 ? List.of() : List.of(inParts), Messages.ENGLISH));
    return TableWriter.xlsx(sheets);
  }

  /** Every column is text, so that a spreadsheet turns no 3-5 into a date. */
  static Table table(String name, List<String> headers, List<Table.Row> rows) {
    List<Table.Column> columns =
        headers.stream().map(key -> new Table.Column(key, key, Table.Type.TEXT)).toList();
    return new Table(name, "", "", Table.Use.MAIN, columns, rows);
  }

  /** A sheet that begins with these rows, and explains how to answer and what each word means. */
  static Table help(List<Question> questions, List<Table.Row> first, Messages messages) {
    List<Table.Row> rows = new ArrayList<>(first);
    rows.add(line("An answer", "A number (4), a range (3 to 5), a word, or two (Low to High)."));
    rows.add(line("No opinion", "Write: cannot judge. An empty cell changes nothing."));
    questions.stream()
        .flatMap(
            question ->
                Stream.concat(
                        Stream.of(line(question.aspect(), accepted(question))),
                        question.scale().words().stream()
                            .filter(word -> !word.description().isEmpty())
                            .map(
                                word ->
                                    line(
                                        "   "
                                            + ScaleLanguages.shown(
                                                question.scale(), word.label(), messages),
                                        word.description())))
                    .map(row -> Map.entry(question.aspect(), row)))
        .distinct()
        .forEach(entry -> rows.add(entry.getValue()));
    var translator = new Translator(messages);
    rows.replaceAll(
        row ->
            line(
                translator.among("workbook.", String.valueOf(row.cells().get(0))),
                translator.among("workbook.", String.valueOf(row.cells().get(1)))));
    return table(Workbook.HELP_SHEET, List.of("About", "What to know"), rows);
  }

  static Table.Row line(String about, String text) {
    return Table.Row.of("", about, text);
  }

  /** What the question takes, in a line. */
  static String accepted(Question question) {
    Scale scale = question.scale();
    String words = scale.words().stream().map(Word::label).collect(Collectors.joining(", "));
    String numbers = scale.bounded() ? scale.range() : ("Any number " + scale.unit()).strip();
    Double cap = scale.maxWidth();
    String widest =
        cap == null
            ? ""
            : (scale.log() ? ", the ends at most a factor %s apart" : ", at most %s wide")
                .formatted(Numbers.exact(cap));
    List<String> parts = question.form().parts();
    return (parts.isEmpty() ? "" : String.join(" | ", parts) + ", each: ")
        + (words.isEmpty() ? "" : words + "; or ")
        + numbers
        + widest;
  }
}
