package org.gridpanel.record.replay;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.gridpanel.core.result.CellFormat;
import org.gridpanel.core.result.Table;
import org.gridpanel.core.result.Table.Column;
import org.gridpanel.core.result.Table.Row;
import org.gridpanel.core.result.Table.Type;
import org.jspecify.annotations.Nullable;

/**
 * What a result rests on, beyond its figures. It is read from the trail and never stored, so every
 * result has one. Experts are under their pseudonyms, and no sentence points at one of them.
 *
 * @param statements all of it in sentences, but for what has overtaken the result
 * @param overtaken what has happened that the result leaves out; of an approved result, what had
 *     happened by its approval. Approving then needs a reason.
 * @param sinceApproval what has overtaken an approved result since
 * @param uncounted the answers that a change of the model has stopped from counting
 * @param askAgain the ids of the questions that would make up for them
 * @param entered the counted answers that experts did not give themselves
 * @param costs of each ranked item, if any has one
 */
public record Provenance(
    List<Statement> statements,
    List<String> overtaken,
    List<String> sinceApproval,
    List<Uncounted.Line> uncounted,
    List<String> askAgain,
    List<Entered> entered,
    List<Weight> weights,
    List<Cost> costs)
    implements Serializable {

  /** The name of the table that says whose answers were entered for them. */
  public static final String ENTERED = "entered";

  /** The topic of the statement on the uncounted answers. */
  public static final String NOT_COUNTED = "Not counted";

  /** One topic in a sentence or two; a caution is what a signer should not miss. */
  public record Statement(String topic, String text, boolean caution) implements Serializable {}

  /** So many of an expert's counted answers were entered by this coordinator. */
  public record Entered(String expert, String coordinator, int answers) implements Serializable {}

  /** An expert's weight in the result, and where it came from, such as "Set by coordinator1". */
  public record Weight(String expert, double weight, String origin) implements Serializable {}

  /**
   * The cost of acting on an item.
   *
   * @param typed what the decisions put in place of the model's; null where they keep that
   */
  public record Cost(
      String subjectId,
      String name,
      @Nullable Double model,
      @Nullable Double typed,
      String currency)
      implements Serializable {
    private String shown(double amount) {
      return CellFormat.amount(amount, currency);
    }
  }

  /** The details that there is something to say about, as pages and the report list them. */
  public List<Table> tables() {
    return Stream.of(uncountedTable(), enteredTable(), weightTable(), costTable())
        .filter(table -> !table.rows().isEmpty())
        .toList();
  }

  private Table uncountedTable() {
    return table(
        "uncounted",
        "Answers that no longer count",
        List.of(
            new Column("question", "Question", Type.TEXT),
            new Column("why", "Left out", Type.TEXT)),
        uncounted.stream().map(line -> Row.of("", line.label(), line.cause())));
  }

  private Table enteredTable() {
    return table(
        ENTERED,
        "Answers entered for experts",
        List.of(
            new Column("expert", "Expert", Type.EXPERT),
            new Column("coordinator", "Entered by", Type.TEXT),
            new Column("answers", "Answers", Type.INTEGER)),
        entered.stream().map(e -> Row.of("", e.expert(), e.coordinator(), e.answers())));
  }

  private Table weightTable() {
    boolean unequal = weights.stream().map(Weight::weight).distinct().count() > 1;
    return table(
        "weights",
        "Each expert’s weight",
        List.of(
            new Column("expert", "Expert", Type.EXPERT),
            new Column("weight", "Weight", Type.NUMBER),
            new Column("origin", "Where it came from", Type.TEXT)),
        weights.stream()
            .filter(unused -> unequal)
            .map(w -> Row.of("", w.expert(), w.weight(), w.origin())));
  }

  /** Typed costs come first, so that a shortened table keeps them. */
  private Table costTable() {
    return table(
        "costs",
        "Each item’s cost",
        List.of(
            new Column("item", "Item", Type.TEXT),
            new Column("cost", "Cost", Type.NUMBER),
            new Column("origin", "Where it came from", Type.TEXT)),
        costs.stream().sorted(Comparator.comparing(c -> c.typed() == null)).map(Provenance::row));
  }

  private static Row row(Cost cost) {
    Double model = cost.model();
    Double typed = cost.typed();
    if (typed != null) {
      String origin =
          model == null
              ? "Typed in; the model has none"
              : "Typed over the model’s " + cost.shown(model);
      return Row.of(cost.subjectId(), cost.name(), cost.shown(typed), origin);
    }
    return model == null
        ? Row.of(cost.subjectId(), cost.name(), null, "Not known")
        : Row.of(cost.subjectId(), cost.name(), cost.shown(model), "The model");
  }

  private static Table table(String name, String title, List<Column> columns, Stream<Row> rows) {
    return new Table(name, title, "", Table.Use.DETAIL, columns, rows.toList());
  }
}
