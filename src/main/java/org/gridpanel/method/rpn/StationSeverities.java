package org.gridpanel.method.rpn;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.result.CellFormat;
import org.gridpanel.core.result.Result;
import org.gridpanel.core.result.Table;
import org.gridpanel.core.text.Names;
import org.gridpanel.method.Borrowing;
import org.gridpanel.method.analysis.Columns;
import org.gridpanel.method.analysis.Findings;
import org.gridpanel.method.analysis.Sentences;
import org.gridpanel.method.analysis.TableCells;
import org.gridpanel.method.model.Origin;

/** Takes severities from the cut sets of a replacement study's stations. */
final class StationSeverities {
  static final Borrowing<RpnModel> BORROWING =
      new Borrowing<>(
          "severities",
          "Take severities from a station's cut sets",
          "Each item that is named like a block, or like a breaker in one, gets that block's"
              + " severity. An empty list is filled with the blocks. The formula is GridPanel's"
              + " own.",
          "replacement",
          false,
          (model, source, subject, origin) -> take(model, source, origin));

  private record Block(String name, String station, double severity) {}

  private StationSeverities() {}

  private static RpnModel take(RpnModel present, Result source, Origin origin) {
    Table table =
        source
            .table("blocks")
            .orElseThrow(() -> Refusal.invalid("There is no station in " + origin.inWords() + "."));
    TableCells cells = new TableCells(table);
    List<Block> blocks = new ArrayList<>();
    Map<String, Set<Block>> byName = new HashMap<>();
    for (Table.Row row : table.rows()) {
      Double severity = cells.number(row, "severity");
      if (severity != null) {
        var block = new Block(cells.text(row, "block"), cells.text(row, "station"), severity);
        blocks.add(block);
        Stream.concat(
                Stream.of(block.name, fullName(block)),
                CellFormat.list(cells.text(row, "breakers")).stream())
            .forEach(
                name -> byName.computeIfAbsent(Names.key(name), k -> new HashSet<>()).add(block));
      }
    }
    RpnModel model = present.equipment().isEmpty() ? listing(present, blocks) : present;
    List<Equipment> equipment = new ArrayList<>();
    List<TakenSeverity> taken = new ArrayList<>();
    for (Equipment item : model.equipment()) {
      Optional<Block> block = match(item, byName.getOrDefault(Names.key(item.name()), Set.of()));
      equipment.add(block.map(found -> item.withSeverity(found.severity)).orElse(item));
      block.ifPresent(b -> taken.add(new TakenSeverity(item.id(), b.severity, b.name, origin)));
    }
    if (taken.isEmpty()) {
      throw Refusal.invalid(
          "No item is named like a block, or a breaker in a block, of " + origin.inWords() + ".");
    }
    return model.withEquipment(equipment).withTaken(taken);
  }

  private static String fullName(Block block) {
    return block.station + " " + block.name;
  }

  private static RpnModel listing(RpnModel empty, List<Block> blocks) {
    boolean several = blocks.stream().map(Block::station).distinct().count() > 1;
    List<Equipment> equipment = new ArrayList<>();
    for (Block block : blocks) {
      String name = several ? fullName(block) : block.name;
      equipment.add(
          new Equipment("", name, block.station, "", List.of(), null, null, null, null, null));
    }
    return empty.withEquipment(equipment);
  }

  private static Optional<Block> match(Equipment item, Set<Block> named) {
    if (named.size() < 2) {
      return named.stream().findFirst();
    }
    List<Block> here =
        named.stream().filter(each -> Names.same(each.station, item.group())).toList();
    if (here.size() != 1) {
      throw Refusal.invalid(
          "“" + item.name() + "” could be one of several blocks. Give its station as its group.");
    }
    return Optional.of(here.get(0));
  }

  /** The findings, with the origin of each severity that was taken. */
  static Findings credited(Findings findings, RpnModel model) {
    if (model.takenSeverities().isEmpty()) {
      return findings;
    }
    Map<String, String> names =
        model.equipment().stream().collect(Collectors.toMap(Equipment::id, Equipment::name));
    Map<Origin, List<String>> byOrigin = new LinkedHashMap<>();
    List<Table.Row> rows = new ArrayList<>();
    for (TakenSeverity each : model.takenSeverities()) {
      String name = requireNonNull(names.get(each.equipment()));
      Origin origin = each.origin();
      byOrigin.computeIfAbsent(origin, key -> new ArrayList<>()).add(name);
      rows.add(
          Table.Row.of(
              each.equipment(),
              name,
              each.severity(),
              each.block(),
              origin.inWords(),
              origin.hash()));
    }
    List<String> notes = new ArrayList<>(findings.summary().notes());
    byOrigin.forEach(
        (origin, items) ->
            notes.add(
                "The severity of %s comes from the cut sets in %s, by GridPanel's own formula."
                    .formatted(Sentences.list(items), origin.inWords())));
    Table origins =
        new Table(
            "origins",
            "Where severities come from",
            "",
            Table.Use.DETAIL,
            List.of(
                Columns.ITEM,
                Columns.number("severity", "Severity"),
                Columns.text("block", "Block"),
                Columns.text("origin", "Origin"),
                Columns.text("hash", "Hash of that result")),
            rows);
    Result was = findings.summary();
    return new Findings(
        new Result(
                was.headline(),
                was.highFirst(),
                was.standings(),
                was.charts(),
                was.tables(),
                was.warnings(),
                notes,
                was.askNext())
            .withOpening(was.answer()),
        Stream.concat(
                findings.parts().stream(),
                Stream.of(new Findings.Part("origins", true, () -> origins)))
            .toList());
  }
}
