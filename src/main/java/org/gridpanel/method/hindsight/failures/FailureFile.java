package org.gridpanel.method.hindsight.failures;

import static java.util.Objects.requireNonNullElse;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Spellings;
import org.gridpanel.core.text.Text;
import org.gridpanel.io.table.Field;
import org.gridpanel.io.table.Records;
import org.gridpanel.io.table.Row;
import org.gridpanel.io.table.TableLayout;
import org.gridpanel.io.table.header.HeaderWords;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetWork;
import org.jspecify.annotations.Nullable;

/** A table of failures, with a row for each. */
public final class FailureFile {
  public static final int MOST_ROWS = 50_000;
  public static final String ASSET = "asset";
  private static final String DATE = "date";
  private static final String COST = "cost";
  private static final String NOTE = "note";
  public static final TableLayout LAYOUT =
      TableLayout.of(
          "Asset failures",
          Field.required(ASSET, "Asset number", Field.Kind.TEXT)
              .explained(
                  "As in the register. A number that a successor took goes by the date.",
                  "CB-0001"),
          Field.required(DATE, "Date of failure", Field.Kind.DATE)
              .explained("The day on which it failed.", "2027-03-14"),
          Field.optional(COST, "Cost", Field.Kind.NUMBER)
              .in("money")
              .explained("What the failure cost, if that is known.", "42000"),
          Field.optional("currency", "Currency", Field.Kind.TEXT)
              .explained("Only checked: it must be the register’s.", ""),
          Field.optional(NOTE, "Note", Field.Kind.TEXT)
              .explained("What happened.", "Failed to trip"));

  /** One failure as a file gives it, of the asset that stood there on its day. */
  public record Line(int asset, String tag, LocalDate day, @Nullable Double cost, String note)
      implements Serializable {}

  private FailureFile() {}

  /**
   * The sound rows, with one line for an asset and a day. The others' faults stay with the records.
   *
   * @param tagged gives null for a number that the register lacks
   */
  public static List<Line> read(
      Records records,
      String currency,
      Function<String, @Nullable Asset> tagged,
      IntFunction<Asset> byId,
      LocalDate latest) {
    records.in(currency).refuseIfFaulty();
    Map<List<Object>, Line> lines = new LinkedHashMap<>();
    for (Row row : records) {
      String tag = row.text(ASSET);
      Asset named = tagged.apply(tag);
      if (named == null && !row.isFaulty()) {
        row.reject(ASSET, "The register has no asset " + Spellings.quoted(tag) + ".");
      }
      LocalDate day = row.roughDate(DATE);
      Double cost = cost(records, row);
      row.read("currency", records::expectCurrency);
      String note =
          requireNonNullElse(row.read(NOTE, typed -> Text.paragraph("The note", typed)), "");
      if (named == null || day == null || row.isFaulty()) {
        continue;
      }
      Asset asset = bearer(named, day, byId);
      try {
        AssetFailure.checkDay(asset, day, latest);
        AssetFailure.checkCost(cost);
        lines.merge(
            List.of(asset.id(), day),
            new Line(asset.id(), asset.tag(), day, cost, note),
            (first, next) -> once(records, first, next));
      } catch (Refusal refusal) {
        row.reject(refusal.getMessage());
      }
    }
    return List.copyOf(lines.values());
  }

  /** The asset that bore this one's number on that day. */
  public static Asset bearer(Asset named, LocalDate day, IntFunction<Asset> byId) {
    Asset standing = AssetWork.standing(named, day, byId);
    AssetWork.End end = AssetWork.of(standing).end();
    return end != null && end.gaveTag() != null && AssetWork.of(named).start() != null
        ? standing
        : named;
  }

  /** Maximo and SAP write 0 until a cost is booked. */
  private static @Nullable Double cost(Records records, Row row) {
    Double cost =
        HeaderWords.of(LAYOUT.name()).is("values.unknown", row.raw(COST)) ? null : row.amount(COST);
    if (cost != null && cost == 0) {
      records.note("a cost of 0 counts as not known.");
      return null;
    }
    return cost;
  }

  private static Line once(Records records, Line first, Line next) {
    if (first.cost() != null && next.cost() != null && !first.cost().equals(next.cost())) {
      throw Refusal.invalid(
          "An earlier row has another cost for %s on %s. Add them up in one row."
              .formatted(first.tag(), first.day()));
    }
    records.note("rows of one asset and one day count as one failure.");
    return new Line(
        first.asset(),
        first.tag(),
        first.day(),
        first.cost() == null ? next.cost() : first.cost(),
        first.note().isEmpty() ? next.note() : first.note());
  }
}
