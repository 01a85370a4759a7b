package org.gridpanel.method.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gridpanel.judgment.Pooling;
import org.gridpanel.judgment.Revision;
import org.gridpanel.refusal.Refusal;
import org.gridpanel.result.Table;
import org.jspecify.annotations.Nullable;

/**
 * How a ranking would move under another pooling or revision.
 *
 * @param placings the ranking under the treatment that was chosen
 * @param solver gives the ranking under any other
 */
public record Sensitivity(
    Treatment chosen, List<Placing> placings, Function<Treatment, List<Placing>> solver) {

  /** With and without the revision, if there is one; then the ranks under every treatment. */
  public List<Findings.Part> parts() {
    Findings.Part variants = new Findings.Part("variants", false, this::variants);
    return chosen.revises()
        ? List.of(new Findings.Part("revision", true, this::revision), variants)
        : List.of(variants);
  }

  private Table revision() {
    Map<Integer, Placing> unrevised = byIndex(chosen.unrevised());
    List<Table.Row> rows = new ArrayList<>();
    for (Placing with : placings) {
      Placing without = unrevised.get(with.index());
      rows.add(
          Table.Row.of(
              with.subject().id(),
              with.subject().name(),
              with.interval().lower(),
              with.interval().upper(),
              with.rank(),
              without == null ? null : without.interval().lower(),
              without == null ? null : without.interval().upper(),
              without == null ? null : without.rank()));
    }
    return new Table(
        "revision",
        "With and without the revision",
        "Where the two ranks differ, the revision decides the place.",
        Table.Use.DETAIL,
        List.of(
            Columns.ITEM,
            Columns.LOWER,
            Columns.UPPER,
            Columns.RANK,
            Columns.number("unrevised_lower", "Lower without"),
            Columns.number("unrevised_upper", "Upper without"),
            Columns.integer("unrevised_rank", "Rank without")),
        rows);
  }

  private Table variants() {
    List<Table.Column> columns = new ArrayList<>();
    columns.add(Columns.ITEM);
    columns.add(Columns.RANK);
    columns.add(Columns.integer("best_rank", "Best"));
    columns.add(Columns.integer("worst_rank", "Worst"));
    List<Map<Integer, Placing>> variants = new ArrayList<>();
    for (Pooling pooling : Pooling.values()) {
      for (Revision revision : Revision.values()) {
        Treatment treatment = new Treatment(pooling, revision);
        columns.add(Columns.integer(pooling.key() + "_" + revision.key(), treatment.label()));
        variants.add(byIndex(treatment));
      }
    }
    return new Table(
        "variants",
        "Ranks under other settings",
        "Each item's rank under every pooling and revision. Where best and worst are equal, the"
            + " place does not depend on these settings.",
        Table.Use.DETAIL,
        columns,
        placings.stream().map(placing -> variantsRow(placing, variants)).toList());
  }

  private static Table.Row variantsRow(Placing placing, List<Map<Integer, Placing>> variants) {
    List<@Nullable Object> ranks = new ArrayList<>();
    int best = placing.rank();
    int worst = placing.rank();
    for (Map<Integer, Placing> variant : variants) {
      Placing other = variant.get(placing.index());
      ranks.add(other == null ? null : other.rank());
      best = Math.min(best, Objects.requireNonNullElse(other, placing).rank());
      worst = Math.max(worst, Objects.requireNonNullElse(other, placing).rank());
    }
    ranks.addAll(0, List.of(placing.subject().name(), placing.rank(), best, worst));
    return new Table.Row(placing.subject().id(), ranks);
  }

  private Map<Integer, Placing> byIndex(Treatment treatment) {
    try {
      return (treatment.equals(chosen) ? placings : solver.apply(treatment))
          .stream().collect(Collectors.toMap(Placing::index, placing -> placing));
    } catch (Refusal unsolvable) {
      // A setting that nobody chose must not stop the result; its ranks stay undefined.
      return Map.of();
    }
  }
}
