package org.gridpanel.method.replacement.result;

import static org.gridpanel.method.analysis.Columns.integer;
import static org.gridpanel.method.analysis.Columns.number;
import static org.gridpanel.method.analysis.Columns.share;
import static org.gridpanel.method.analysis.Columns.text;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridpanel.core.result.Result;
import org.gridpanel.core.result.Table;
import org.gridpanel.core.text.Display;
import org.gridpanel.method.analysis.Findings;
import org.gridpanel.method.replacement.engine.StationFigures;
import org.gridpanel.method.replacement.lifetime.AgeingTables;
import org.gridpanel.method.replacement.model.Block;
import org.gridpanel.method.replacement.network.BlockSets;
import org.jspecify.annotations.Nullable;

/** The tables about stations. Each row ends with its station. */
public record NetworkTables(List<StationFigures> stations) {
  public static final String BLOCKS = "blocks";
  public static final String PATHS = "paths";
  public static final String CUTS = "cuts";

  static final String SEVERITY_NOTE =
      "Severity, from 1 to 10, is GridPanel's own measure of how many small cuts hold a block.";

  /** As {@code analyze network} gives them. */
  public Findings findings() {
    String headline = stations.size() + " stations were solved.";
    if (stations.size() == 1) {
      StationFigures only = stations.get(0);
      Double unavailability = only.unavailability();
      headline =
          unavailability == null
              ? "Without a column “q” there are paths and cuts, but no unavailability."
              : "The unavailability is " + Display.EN.chance(unavailability) + ".";
    }
    List<String> notes =
        List.of(
            "The unavailability is exact for independent blocks. The cut sum is an upper bound on"
                + " it, close only where every q is small.",
            SEVERITY_NOTE);
    return new Findings(
        new Result(headline, false, List.of(), List.of(), List.of(), cautions(), notes), parts());
  }

  List<String> cautions() {
    return stations.stream()
        .flatMap(
            each ->
                each.cautions().stream()
                    .map(caution -> (stations.size() > 1 ? each.name() + ": " : "") + caution))
        .toList();
  }

  List<Findings.Part> parts() {
    return List.of(
        new Findings.Part("summary", true, this::summary),
        new Findings.Part(BLOCKS, true, this::blocks),
        new Findings.Part(CUTS, true, this::cuts),
        new Findings.Part(PATHS, true, this::paths));
  }

  private Table summary() {
    return table(
        "summary",
        "Stations",
        "With nothing replaced. The frequency needs the blocks' repair times.",
        List.of(
            number("unavailability", "Unavailability").ofChances(),
            number("frequency", "Supply failures a year"),
            number("cut_sum", "Sum over the cuts").ofChances(),
            integer(PATHS, "Minimal paths"),
            integer(CUTS, "Minimal cuts")),
        each ->
            Stream.of(
                Table.Row.of(
                    "",
                    each.unavailability(),
                    each.frequency(),
                    each.cutSum(),
                    count(each.paths()),
                    count(each.cuts()),
                    each.name())));
  }

  private static @Nullable Number count(BlockSets sets) {
    BigInteger count = sets.count();
    if (count == null) {
      return null;
    }
    return count.bitLength() < Integer.SIZE
        ? (Number) count.intValue()
        : AgeingTables.finite(count.doubleValue());
  }

  public Table blocks() {
    return table(
        BLOCKS,
        "Importance of the blocks",
        "Importance is the unavailability with the block down less that with it up. Its share is"
            + " what would go if it never failed. "
            + SEVERITY_NOTE,
        List.of(
            text("block", "Block"),
            number("severity", "Severity"),
            number("q", "Down").ofChances(),
            number("importance", "Importance"),
            share("criticality", "Share"),
            text("breakers", "Breakers")),
        NetworkTables::blockRows);
  }

  private static Stream<Table.Row> blockRows(StationFigures each) {
    Optional<double[]> severities = each.network().severities();
    List<Block> blocks = each.wiring().blocks();
    return IntStream.range(0, blocks.size())
        .mapToObj(
            at ->
                Table.Row.of(
                    "",
                    blocks.get(at).name(),
                    severities.map(all -> all[at]).orElse(null),
                    each.q(at),
                    each.importance(at),
                    each.criticality(at),
                    String.join(" | ", each.wiring().namesInside(at)),
                    each.name()));
  }

  public Table cuts() {
    return sets(
        CUTS,
        "Minimal cuts",
        "The supply fails when all the blocks of any one cut are down.",
        "All down",
        true);
  }

  public Table paths() {
    return sets(
        PATHS,
        "Minimal paths",
        "The supply holds while all the blocks of any one path are up.",
        "All up",
        false);
  }

  private Table sets(String name, String title, String caption, String chance, boolean cuts) {
    return table(
        name,
        title,
        caption,
        List.of(
            text(BLOCKS, "Blocks"),
            integer("order", "Order"),
            number("probability", chance).ofChances()),
        each ->
            (cuts ? each.cuts() : each.paths())
                .listed().stream()
                    .map(
                        set ->
                            Table.Row.of(
                                "",
                                set.stream()
                                    .map(block -> each.wiring().blocks().get(block).name())
                                    .collect(Collectors.joining(" | ")),
                                set.size(),
                                each.chance(set, cuts),
                                each.name())));
  }

  private Table table(
      String name,
      String title,
      String caption,
      List<Table.Column> columns,
      Function<StationFigures, Stream<Table.Row>> rows) {
    return new Table(
        name,
        title,
        caption,
        Table.Use.DETAIL,
        Stream.concat(columns.stream(), Stream.of(text("station", "Station"))).toList(),
        stations.stream().flatMap(rows).toList());
  }
}
