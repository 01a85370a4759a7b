package org.gridpanel.app.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gridpanel.core.json.Json;
import org.gridpanel.io.table.Field;
import org.gridpanel.io.table.Records;
import org.gridpanel.io.table.TableLayout;
import org.gridpanel.io.table.Workbook;
import org.gridpanel.io.table.answers.AnswerSheet;
import org.gridpanel.io.workbook.Sheet;
import org.gridpanel.method.Model;
import org.gridpanel.method.model.Question;
import org.gridpanel.method.ranking.RankingModel;
import org.gridpanel.method.rpn.Equipment;
import org.gridpanel.method.rpn.RpnMethod;
import org.gridpanel.method.rpn.RpnModel;
import org.gridpanel.panel.study.MemberDetails;
import org.gridpanel.panel.study.StudySettings;
import org.gridpanel.platform.access.Caller;

/** Reads the files of examples/, which the build puts on the class path. */
final class Examples {
  private static final TableLayout WEIGHTS =
      TableLayout.of("Weights", text("expert"), number("weight"));
  private static final TableLayout EQUIPMENT =
      TableLayout.of(
          "Equipment",
          text("item"),
          number("failure_rate"),
          number("severity"),
          number("detection"));
  private static final TableLayout DECISIONS =
      TableLayout.of("Decisions", text("item"), text("action"), text("owner"), number("months"));

  private static final TableLayout QUANTILES =
      TableLayout.of("Answers", text("item"), text("expert"), text("answer"));
  static final TableLayout FAILURES =
      TableLayout.of("Failures", text("asset"), text("day"), number("cost"), text("note"));
  private static final Pattern YEAR = Pattern.compile("\\b(19|20)\\d\\d\\b");

  /** A study but for its model. */
  record Outline(StudySettings settings, List<MemberDetails> experts) {}

  /** An answer; an empty item means the importance of the criterion. */
  record Said(
      int round, Caller expert, String item, String criterion, String answer, String reason) {
    boolean answers(Question question) {
      return (item.isEmpty()
              ? question.subjectId().equals(RankingModel.IMPORTANCE)
              : question.subject().equals(item))
          && (criterion.isEmpty() || question.aspect().equals(criterion));
    }
  }

  /** An action that is due in so many months. */
  record Decided(String item, String action, String owner, long months) {}

  private Examples() {}

  static Outline outline(String key) {
    JsonNode all = Json.read(new String(bytes("demo/studies.json"), UTF_8), JsonNode.class);
    return Json.read(all.required(key).toString(), Outline.class);
  }

  /** The model with a file read into one of its tables. */
  static Model<?> filled(Model<?> model, String table, String file) {
    return model.read(table, records(file, model.table(table).layout()));
  }

  /** A table whose days and years are all moved on by so many years. */
  static Sheet moved(String file, int years, TableLayout layout) {
    String text =
        YEAR.matcher(new String(bytes(file), UTF_8))
            .replaceAll(year -> Integer.toString(Integer.parseInt(year.group()) + years));
    return Workbook.read(file, text.getBytes(UTF_8)).sheetFor(layout);
  }

  /** Answers to a calibration, in its first round. */
  static List<Said> quantiles(String file) {
    return records(file, QUANTILES)
        .map(
            row ->
                new Said(
                    1,
                    DemoAccounts.expert(row.text("expert")),
                    row.text("item"),
                    "",
                    row.text("answer"),
                    ""));
  }

  static Model<?> ranking(String file) {
    return Model.parse("ranking", new String(bytes(file), UTF_8));
  }

  static Model<?> rpn(String file) {
    List<Equipment> equipment =
        records(file, EQUIPMENT)
            .map(
                row ->
                    Equipment.of(
                        row.text("item"),
                        row.number("failure_rate"),
                        row.number("severity"),
                        row.number("detection")));
    return new Model<>(new RpnMethod(), RpnModel.of(equipment));
  }

  static List<MemberDetails> experts(String file) {
    return records(file, WEIGHTS)
        .map(
            row ->
                new MemberDetails(
                    "Expert " + DemoAccounts.number(row.text("expert")),
                    row.number("weight"),
                    List.of()));
  }

  static List<Said> answers(String file) {
    return said(file, AnswerSheet.ANSWERS);
  }

  static List<Said> importance(String file) {
    return said(file, AnswerSheet.IMPORTANCE);
  }

  static List<Decided> decisions(String file) {
    return records(file, DECISIONS)
        .map(
            row ->
                new Decided(
                    row.text("item"),
                    row.text("action"),
                    row.text("owner"),
                    Math.round(row.number("months"))));
  }

  private static List<Said> said(String file, TableLayout layout) {
    AnswerSheet sheet = AnswerSheet.of(Workbook.read(file, bytes(file)).sheetFor(layout), layout);
    return IntStream.range(0, sheet.size())
        .mapToObj(
            i ->
                new Said(
                    sheet.round(i),
                    DemoAccounts.expert(sheet.experts().get(sheet.expert(i))),
                    sheet.items().get(sheet.item(i)),
                    sheet.criteria().get(sheet.criterion(i)),
                    sheet.typed(i),
                    sheet.reason(i)))
        .toList();
  }

  private static Records records(String file, TableLayout layout) {
    return Records.of(Workbook.read(file, bytes(file)).sheetFor(layout), layout);
  }

  private static byte[] bytes(String file) {
    try (InputStream in = Examples.class.getResourceAsStream("/examples/" + file)) {
      return Objects.requireNonNull(in, () -> "The build lacks examples/" + file).readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Field text(String key) {
    return Field.required(key, key, Field.Kind.TEXT);
  }

  private static Field number(String key) {
    return Field.required(key, key, Field.Kind.NUMBER);
  }
}
