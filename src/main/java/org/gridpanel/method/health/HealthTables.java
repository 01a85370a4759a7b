package org.gridpanel.method.health;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.gridpanel.core.judgment.Answer;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.money.Money;
import org.gridpanel.core.result.Table;
import org.gridpanel.method.analysis.Columns;
import org.gridpanel.method.analysis.Findings;
import org.gridpanel.method.analysis.Sentences;
import org.gridpanel.method.fleet.AssetScore;
import org.gridpanel.method.fleet.Bands;
import org.gridpanel.method.fleet.CaseRange;
import org.gridpanel.method.fleet.CaseScore;
import org.gridpanel.method.fleet.panel.FleetQuestions;
import org.gridpanel.method.fleet.panel.Judgements;
import org.gridpanel.method.fleet.panel.RegisterFigures;
import org.gridpanel.method.fleet.panel.RegisterFigures.Figure;
import org.gridpanel.method.model.Question;
import org.jspecify.annotations.Nullable;

/** A review's tables. */
final class HealthTables {
  static final String HEALTH = "health";
  private static final Table.Column ASSET = Columns.text("asset", "Asset");
  private final HealthReview review;
  private final Map<String, Figure> figures;

  HealthTables(HealthReview review) {
    this.review = review;
    this.figures = RegisterFigures.of(review.copy, review.pooled.estimates()::containsKey);
  }

  List<Findings.Part> parts() {
    List<Findings.Part> parts = new ArrayList<>();
    parts.add(new Findings.Part("changes", true, this::changes));
    if (review.questions.stream().anyMatch(HealthTables::isOfClass)) {
      parts.add(new Findings.Part("classes", true, this::classes));
    }
    if (review.questions.stream().anyMatch(HealthTables::isOfFamily)) {
      parts.add(new Findings.Part("families", true, this::families));
    }
    parts.add(new Findings.Part(HEALTH, true, this::health));
    parts.add(new Findings.Part("steps", false, this::steps));
    parts.add(new Findings.Part("disagreement", true, this::disagreement));
    return parts;
  }

  private Table changes() {
    List<Table.Row> rows = new ArrayList<>();
    for (HealthReview.Outcome each : review.outcomes) {
      Judgements.Pooled pooled = each.pooled();
      AssetScore before = each.before();
      AssetScore after = each.after();
      String band =
          before == null || after == null
              ? "Cannot be scored"
              : band(before.band(0)) + (each.moved() == 0 ? "" : " to " + band(after.band(0)));
      boolean own = pooled != null && pooled.question().equals(FleetQuestions.healthId(id(each)));
      rows.add(
          Table.Row.of(
              id(each),
              each.asset().label(),
              before == null
                  ? null
                  : RegisterFigures.health(
                      new Interval(before.health(0).lower(), before.health(0).upper())),
              pooled == null ? null : RegisterFigures.health(pooled.range()),
              band,
              pooled == null ? 0 : pooled.answers(),
              pooled == null
                  ? "Not judged"
                  : own ? note(pooled.question()) : "With its family, " + each.asset().family()));
    }
    return new Table(
        "changes",
        "What changes",
        "Each asset’s health, and the band that it moves from and to.",
        Table.Use.MAIN,
        List.of(
            ASSET,
            Columns.text("register", "Register"),
            Columns.text("panel", "Panel"),
            Columns.text("band", "Band"),
            Columns.ANSWERS,
            Columns.NOTE),
        rows);
  }

  private String note(String question) {
    return review.isDisputed(question)
        ? "Experts disagree"
        : Sentences.flag(review.pooled.count(question));
  }

  private Table classes() {
    return compared(
        "classes",
        "Lives and costs",
        "Class",
        HealthTables::isOfClass,
        (question, range) ->
            question.aspect().equals(FleetQuestions.LIFE)
                ? RegisterFigures.years(range)
                : Money.range(range.lower(), range.upper(), review.copy.basis().currency()));
  }

  private Table families() {
    return compared(
        "families",
        "Families",
        "Family",
        HealthTables::isOfFamily,
        (question, range) -> RegisterFigures.health(range));
  }

  private Table compared(
      String name,
      String title,
      String what,
      Predicate<Question> wanted,
      BiFunction<Question, Interval, String> words) {
    List<Table.Row> rows = new ArrayList<>();
    for (Question question : review.questions.stream().filter(wanted).toList()) {
      Answer.Estimate pool = review.pooled.estimates().get(question.id());
      Figure own = figures.get(question.id());
      rows.add(
          Table.Row.of(
              question.subjectId(),
              question.subject(),
              question.aspect(),
              own == null ? null : words.apply(question, own.range()),
              pool == null ? null : words.apply(question, pool.interval()),
              review.pooled.count(question.id()),
              pool == null ? "Not judged" : note(question.id())));
    }
    return new Table(
        name,
        title,
        "",
        Table.Use.MAIN,
        List.of(
            Columns.text("subject", what),
            Columns.text("figure", "Figure"),
            Columns.text("register", "Register"),
            Columns.text("panel", "Panel"),
            Columns.ANSWERS,
            Columns.NOTE),
        rows);
  }

  private Table health() {
    String currency = review.copy.basis().currency();
    List<Table.Column> columns = new ArrayList<>(List.of(ASSET));
    for (String side : List.of("Register", "Panel")) {
      String key = side.toLowerCase(Locale.ROOT);
      columns.add(Columns.number(key + "_health", side + ": health"));
      columns.add(Columns.number(key + "_lower", side + ": lower"));
      columns.add(Columns.number(key + "_upper", side + ": upper"));
      columns.add(Columns.integer(key + "_band", side + ": band"));
      columns.add(Columns.money(key + "_risk", side + ": risk a year", currency));
      columns.add(Columns.money(key + "_risk_lower", side + ": least risk", currency));
      columns.add(Columns.money(key + "_risk_upper", side + ": most risk", currency));
    }
    List<Table.Row> rows =
        review.outcomes.stream()
            .map(
                each ->
                    Table.Row.of(id(each), each.asset().tag())
                        .with(cells(each.before()))
                        .with(cells(each.after())))
            .toList();
    return new Table(
        HEALTH,
        "Health and risk in full",
        "As the register has it, and with the panel’s figures in place.",
        Table.Use.DETAIL,
        columns,
        rows);
  }

  private static List<@Nullable Object> cells(@Nullable AssetScore score) {
    if (score == null) {
      return Collections.nCopies(7, null);
    }
    CaseRange health = score.health(0);
    CaseRange risk = score.risk(0);
    return Arrays.asList(
        health.recorded(),
        health.lower(),
        health.upper(),
        score.band(0),
        risk.recorded(),
        risk.lower(),
        risk.upper());
  }

  private Table steps() {
    List<Table.Row> rows = new ArrayList<>();
    for (HealthReview.Outcome each : review.outcomes) {
      if (each.before() != null && each.after() != null) {
        rows.add(step(each, "Register", each.before()));
        rows.add(step(each, "With the panel", each.after()));
      }
    }
    String currency = review.copy.basis().currency();
    return new Table(
        "steps",
        "From health to risk",
        "As recorded: each range enters by its middle.",
        Table.Use.WORKING,
        List.of(
            ASSET,
            Columns.text("side", "By"),
            Columns.text("health", "Health"),
            Columns.number("failures", "Failures a year"),
            Columns.money("failure_cost", "Cost of a failure", currency),
            Columns.money("risk", "Risk a year", currency)),
        rows);
  }

  private static Table.Row step(HealthReview.Outcome outcome, String side, AssetScore score) {
    CaseScore recorded = score.recorded();
    return Table.Row.of(
        id(outcome),
        outcome.asset().label(),
        side,
        RegisterFigures.health(Interval.of(recorded.curve().health())),
        recorded.failures(0),
        recorded.failureCost(),
        recorded.risk(0));
  }

  private Table disagreement() {
    List<Table.Row> rows = new ArrayList<>();
    for (Question question : review.questions) {
      Answer.Estimate pool = review.pooled.estimates().get(question.id());
      if (pool != null) {
        rows.add(
            Table.Row.of(
                question.subjectId(),
                question.label(),
                pool.lower(),
                pool.upper(),
                review.pooled.count(question.id()),
                bands(review.answered.get(question.id())),
                bands(review.withoutOne.get(question.id()))));
      }
    }
    return new Table(
        "disagreement",
        "Pooled ranges and disagreement",
        "The bands in which the single answers lie, and those of"
            + " the pool when each expert in turn is left out.",
        Table.Use.DETAIL,
        List.of(
            Columns.text("question", "Question"),
            Columns.LOWER,
            Columns.UPPER,
            Columns.ANSWERS,
            Columns.text("answered", "Single answers"),
            Columns.text("without_one", "Without one expert")),
        rows);
  }

  private static @Nullable String bands(HealthReview.@Nullable Span span) {
    return span == null
        ? null
        : band(span.best()) + (span.best() == span.worst() ? "" : " to " + band(span.worst()));
  }

  private static String band(int band) {
    return Bands.HEALTH.get(band - 1);
  }

  private static String id(HealthReview.Outcome outcome) {
    return FleetQuestions.subjectId(outcome.asset());
  }

  private static boolean isOfClass(Question question) {
    return !question.aspect().equals(FleetQuestions.HEALTH);
  }

  private static boolean isOfFamily(Question question) {
    return !isOfClass(question) && !Character.isDigit(question.subjectId().charAt(0));
  }
}
