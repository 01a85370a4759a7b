package org.gridpanel.panel.offline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.result.Table;
import org.gridpanel.core.text.Display;
import org.gridpanel.core.text.Messages;
import org.gridpanel.core.text.Translator;
import org.gridpanel.io.file.Download;
import org.gridpanel.io.table.Field;
import org.gridpanel.io.table.ReadOptions;
import org.gridpanel.io.table.Records;
import org.gridpanel.io.table.TableLayout;
import org.gridpanel.io.table.TableWriter;
import org.gridpanel.io.table.Workbook;
import org.gridpanel.io.table.header.ColumnMapping;
import org.gridpanel.io.workbook.Sheet;
import org.gridpanel.method.model.Question;
import org.gridpanel.panel.questionnaire.QuestionWording;
import org.gridpanel.panel.questionnaire.Questionnaire;
import org.gridpanel.panel.round.PooledFeedback;
import org.gridpanel.panel.round.SavedAnswer;
import org.gridpanel.record.replay.GivenAnswer;
import org.jspecify.annotations.Nullable;

/**
 * The format of the workbook that an expert fills in without a network. Each row's "ref" says whose
 * question of which round it is, and which version of the answer the workbook was made from.
 */
final class OfflineSheet {
  static final String ANSWER = "answer";
  static final String REASON = "reason";
  static final String REF = "ref";

  static final TableLayout LAYOUT =
      TableLayout.of(
          "Your answers",
          Field.optional("item", "Item", Field.Kind.TEXT),
          Field.optional("criterion", "Criterion", Field.Kind.TEXT),
          Field.optional(ANSWER, "Answer", Field.Kind.ANSWER),
          Field.optional(REASON, "Reason", Field.Kind.TEXT),
          Field.optional(REF, "Ref", Field.Kind.TEXT));

  private static final int LONGEST_CELL = 8000;
  private static final Pattern VERSIONED = Pattern.compile("(\\d{1,9})/(.+)");

  /** A row's question, and the version of its answer at the download. */
  record Ref(int version, String question) {}

  private OfflineSheet() {}

  /** The headers stay English in every language, since the upload finds its columns by them. */
  static Download write(Questionnaire english, Messages messages) {
    Questionnaire round = QuestionWording.translate(english, messages);
    var translator = new Translator(messages);
    UnaryOperator<String> words = text -> translator.among("workbook.", text);
    List<String> headers =
        new ArrayList<>(
            List.of("item", "criterion", ANSWER, REASON, "question", "takes", "about the item"));
    boolean later = round.round().number() > 1;
    if (later) {
      headers.addAll(List.of("earlier from you", "earlier from the panel"));
    }
    headers.add(REF);
    String title = round.study().settings().title() + ", round " + round.round().number();
    Table help =
        AnswerTemplates.help(
            round.tasks().stream().map(Questionnaire.Task::question).toList(),
            List.of(
                AnswerTemplates.line("Study", title),
                AnswerTemplates.line("What to do", "Fill in “answer”, and “reason” if you like."),
                AnswerTemplates.line("ref", "Leave it as it is. You may sort or delete rows.")),
            messages);
    List<Table.Row> rows =
        round.tasks().stream().map(task -> row(round, task, later, words)).toList();
    return new Download(
        title + ".xlsx",
        TableWriter.XLSX_TYPE,
        TableWriter.xlsx(List.of(AnswerTemplates.table(LAYOUT.name(), headers, rows), help)));
  }

  static Records records(Workbook file) {
    Sheet sheet = file.sheetFor(LAYOUT);
    // An expert who filters the rows still means the answers in those out of sight.
    ReadOptions all = ReadOptions.NONE.with(ReadOptions.Topic.HIDDEN_ROWS, "", ReadOptions.COUNT);
    ColumnMapping mapping = ColumnMapping.guess(sheet, LAYOUT, all);
    if (mapping.column(REF) < 0 || mapping.column(ANSWER) < 0) {
      throw Refusal.invalid(
          sheet.place() + " lacks the column “answer” or “ref”. Use the workbook of this round.");
    }
    return Records.of(sheet, LAYOUT, mapping);
  }

  /** Refuses a ref from another study, round or expert. */
  static Ref ref(Questionnaire round, String text) {
    String owner = owner(round);
    Matcher rest = VERSIONED.matcher(text.startsWith(owner) ? text.substring(owner.length()) : "");
    if (!rest.matches()) {
      throw Refusal.invalid("This is not from your workbook of this round. Download that one.");
    }
    return new Ref(Integer.parseInt(rest.group(1)), rest.group(2));
  }

  private static String owner(Questionnaire round) {
    return "%s/%s/%s/"
        .formatted(round.study().id(), round.round().number(), round.study().pseudonym());
  }

  private static Table.Row row(
      Questionnaire round, Questionnaire.Task task, boolean later, UnaryOperator<String> words) {
    Question question = task.question();
    SavedAnswer saved = task.saved();
    List<@Nullable Object> cells = new ArrayList<>();
    Collections.addAll(
        cells,
        question.subject(),
        question.aspect(),
        saved.answer().typed(),
        saved.reason(),
        question.prompt(),
        words.apply(AnswerTemplates.accepted(question)),
        about(question));
    if (later) {
      GivenAnswer earlier = task.earlier();
      cells.add(earlier == null ? "" : earlier.answer().typed());
      cells.add(pooled(task.panel()));
    }
    cells.add(owner(round) + saved.version() + "/" + question.id());
    return new Table.Row("", cells);
  }

  private static String about(Question question) {
    String text =
        Stream.of(
                Stream.of(question.group()),
                question.attributes().stream().map(each -> each.name() + ": " + each.value()),
                Stream.of(question.notes()))
            .flatMap(Function.identity())
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining("; "));
    return text.codePointCount(0, text.length()) <= LONGEST_CELL
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST_CELL)) + "…";
  }

  private static String pooled(PooledFeedback.@Nullable Pooled panel) {
    return panel == null
        ? ""
        : panel.parts().stream()
            .map(part -> Display.EN.full(part.lower()) + " to " + Display.EN.full(part.upper()))
            .collect(Collectors.joining(" | "));
  }
}
