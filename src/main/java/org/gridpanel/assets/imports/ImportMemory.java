package org.gridpanel.assets.imports;

import com.google.common.collect.Maps;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Display;
import org.gridpanel.core.text.Names;
import org.gridpanel.core.text.Spellings;
import org.gridpanel.io.table.ReadOptions;
import org.gridpanel.io.table.TableLayout;
import org.gridpanel.io.table.header.ColumnMapping;
import org.gridpanel.io.table.header.Header;
import org.gridpanel.io.workbook.Sheet;
import org.gridpanel.method.fleet.format.AssetColumns;
import org.gridpanel.method.fleet.format.AssetFile;
import org.gridpanel.method.fleet.format.HealthScale;
import org.gridpanel.method.fleet.format.ValueMapping;

/**
 * What a register has been told about its files, so that the next import asks only about what is
 * new. It does not hold for GridPanel's own export, where “Some” or “health” has GridPanel's
 * meaning.
 *
 * @param columns by header, so that they hold wherever the column moves
 * @param scales by the header of the column of health
 */
public record ImportMemory(
    List<ColumnRule> columns, List<ValueMapping.Rule> values, Map<String, HealthScale> scales)
    implements Serializable {
  static final ImportMemory EMPTY = new ImportMemory(List.of(), List.of(), Map.of());

  /** The use or the unit of a column, in one kind of table. */
  public record ColumnRule(ImportKind kind, ReadOptions.Choice choice) implements Serializable {
    String key() {
      return String.join(":", kind.name(), choice.topic().name(), Names.key(choice.header()))
          .toLowerCase(Locale.ROOT);
    }
  }

  /**
   * One thing that is remembered, in words.
   *
   * @param key by which it can be forgotten
   */
  public record Item(String key, String what, String meaning) implements Serializable {}

  public List<Item> items() {
    List<Item> items = new ArrayList<>();
    for (ColumnRule rule : columns) {
      String of =
          rule.choice().topic() == ReadOptions.Topic.UNIT
              ? "The unit of the column "
              : "The column ";
      items.add(
          new Item(
              rule.key(), of + Spellings.quoted(rule.choice().header()), rule.choice().value()));
    }
    for (ValueMapping.Rule rule : values) {
      ValueMapping.Term term = rule.term();
      String of = term.assetClass().isEmpty() ? "" : " of a " + term.assetClass();
      items.add(
          new Item(
              key(term),
              Spellings.quoted(term.value()) + " as " + term.field() + of,
              rule.meaning()));
    }
    scales.forEach(
        (header, scale) ->
            items.add(
                new Item(
                    "scale:" + header,
                    "The scale of " + Spellings.quoted(header),
                    Display.EN.full(scale.best())
                        + " (best) to "
                        + Display.EN.full(scale.worst())
                        + " (worst)")));
    return items;
  }

  /** The choices that fit the sheet's headers, and the fields that there are now. */
  public ReadOptions columnsFor(
      ImportKind kind, Sheet sheet, TableLayout layout, ReadOptions said) {
    List<ReadOptions.Choice> kept =
        columns.stream().filter(rule -> rule.kind() == kind).map(ColumnRule::choice).toList();
    if (kept.isEmpty()) {
      return said;
    }
    ColumnMapping guess = ColumnMapping.guess(sheet, layout, said);
    if (AssetColumns.isExport(sheet, guess)) {
      return said;
    }
    List<Header> headers = Header.of(sheet, guess);
    Stream<ReadOptions.Choice> fitting =
        kept.stream()
            .filter(
                choice ->
                    headers.stream()
                            .filter(header -> Names.same(header.text(), choice.header()))
                            .count()
                        == 1)
            .filter(
                choice ->
                    choice.topic() == ReadOptions.Topic.UNIT
                        || layout.named(choice.value()) != null
                        || List.of(ReadOptions.IGNORED, ReadOptions.ATTRIBUTE)
                            .contains(choice.value()));
    return new ReadOptions("", Stream.concat(fitting, said.all().stream()).toList());
  }

  public ValueMapping valuesFor(Sheet sheet, ColumnMapping mapping, ValueMapping said) {
    ValueMapping known =
        AssetColumns.isExport(sheet, mapping)
            ? ValueMapping.NONE
            : new ValueMapping(values, scales.get(healthHeader(sheet, mapping)));
    return known.with(said);
  }

  /** With what held for one more table. */
  ImportMemory learning(ImportKind kind, Sheet sheet, ColumnMapping mapping, ValueMapping used) {
    if (AssetColumns.isExport(sheet, mapping)) {
      return this;
    }
    List<Header> headers = Header.of(sheet, mapping);
    Map<String, ColumnRule> all = new LinkedHashMap<>();
    columns.forEach(rule -> all.put(rule.key(), rule));
    for (ReadOptions.Choice choice : mapping.choices().all()) {
      for (int column :
          choice.header().isEmpty()
              ? List.<Integer>of()
              : ReadOptions.find(headers, choice.header())) {
        String header = ReadOptions.nameOf(headers, column);
        String value =
            choice.topic() == ReadOptions.Topic.USE ? mapping.use(column) : choice.value();
        if (!header.equals(ReadOptions.byLetter(column))) {
          var rule = new ColumnRule(kind, new ReadOptions.Choice(choice.topic(), header, value));
          all.put(rule.key(), rule);
        }
      }
    }
    Map<String, HealthScale> known = new TreeMap<>(scales);
    if (used.scale() != null && mapping.column(AssetFile.HEALTH) >= 0) {
      known.put(healthHeader(sheet, mapping), used.scale());
    }
    return new ImportMemory(List.copyOf(all.values()), used.rules(), known);
  }

  /** Lets the column of an input that no class has any more feed the one that it has become. */
  ImportMemory moving(String oldKey, String newKey, UnaryOperator<String> reading) {
    Map<String, ColumnRule> all = new LinkedHashMap<>();
    Stream.concat(
            Arrays.stream(ImportKind.values())
                .map(
                    kind ->
                        new ColumnRule(
                            kind, new ReadOptions.Choice(ReadOptions.Topic.USE, oldKey, oldKey))),
            columns.stream())
        .map(
            rule ->
                rule.choice().topic() == ReadOptions.Topic.USE
                        && rule.choice().value().equals(oldKey)
                    ? new ColumnRule(
                        rule.kind(),
                        new ReadOptions.Choice(
                            ReadOptions.Topic.USE, rule.choice().header(), newKey))
                    : rule)
        .forEach(rule -> all.put(rule.key(), rule));
    List<ValueMapping.Rule> moved =
        values.stream()
            .map(
                rule ->
                    rule.term().field().equals(oldKey)
                        ? new ValueMapping.Rule(
                            new ValueMapping.Term(
                                newKey, rule.term().assetClass(), rule.term().value()),
                            reading.apply(rule.meaning()))
                        : rule)
            .toList();
    return new ImportMemory(List.copyOf(all.values()), moved, scales);
  }

  ImportMemory without(String key) {
    if (items().stream().noneMatch(item -> item.key().equals(key))) {
      throw Refusal.notFound("Nothing is remembered under " + Spellings.quoted(key) + ".");
    }
    return new ImportMemory(
        columns.stream().filter(rule -> !rule.key().equals(key)).toList(),
        values.stream().filter(rule -> !key(rule.term()).equals(key)).toList(),
        new TreeMap<>(Maps.filterKeys(scales, header -> !key.equals("scale:" + header))));
  }

  private static String key(ValueMapping.Term term) {
    return String.join(":", "value", term.field(), term.assetClass(), term.value());
  }

  private static String healthHeader(Sheet sheet, ColumnMapping mapping) {
    int column = mapping.column(AssetFile.HEALTH);
    return column < 0 ? "" : Names.key(Header.of(sheet, mapping).get(column).text());
  }
}
