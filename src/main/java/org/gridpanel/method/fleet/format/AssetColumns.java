package org.gridpanel.method.fleet.format;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Names;
import org.gridpanel.core.text.Spellings;
import org.gridpanel.io.table.Field;
import org.gridpanel.io.table.ReadOptions;
import org.gridpanel.io.table.Records;
import org.gridpanel.io.table.TableLayout;
import org.gridpanel.io.table.header.ColumnDoubts;
import org.gridpanel.io.table.header.ColumnMapping;
import org.gridpanel.io.table.header.Doubt;
import org.gridpanel.io.table.header.Header;
import org.gridpanel.io.workbook.Sheet;
import org.gridpanel.method.fleet.ConditionInput;
import org.gridpanel.method.fleet.RiskBasis;

/**
 * Finds the columns of assets or inspections, and doubts any other that looks as if it should
 * count.
 */
public final class AssetColumns {
  private static final int OFFERED = 3;

  private final Sheet sheet;
  private final TableLayout layout;
  private final ColumnMapping mapping;
  private final List<Header> headers;
  private final Map<String, List<ConditionInput>> inputs;

  private AssetColumns(Sheet sheet, TableLayout layout, ColumnMapping mapping, RiskBasis basis) {
    this.sheet = sheet;
    this.layout = layout;
    this.mapping = mapping;
    this.headers = Header.of(sheet, mapping);
    this.inputs = AssetFile.inputs(basis);
  }

  /** Follows the user's choices, and guesses the rest. */
  public static ColumnMapping guess(
      Sheet sheet, TableLayout layout, RiskBasis basis, ReadOptions choices) {
    ColumnMapping first = ColumnMapping.guess(sheet, layout, choices);
    List<String> texts = Header.of(sheet, first).stream().map(Header::text).toList();
    ColumnMapping mapping = first;
    // GridPanel's own export: a health that it worked out must not come back as one that was given.
    if (isExport(sheet, first)) {
      Stream<ReadOptions.Choice> workedOut =
          texts.stream()
              .filter(
                  text ->
                      ValueReader.WORDS.occurs("worked-out", text)
                          && !ValueReader.WORDS.is("facts", text))
              .map(
                  text -> new ReadOptions.Choice(ReadOptions.Topic.USE, text, ReadOptions.IGNORED));
      var all =
          new ReadOptions(
              choices.file(), Stream.concat(workedOut, choices.all().stream()).toList());
      ColumnMapping found = ColumnMapping.guess(sheet, layout, all);
      mapping =
          new ColumnMapping(
              found.headerRow(),
              found.headerRows(),
              found.columns(),
              found.others(),
              "",
              choices,
              found.doubts());
    }
    return new AssetColumns(sheet, layout, mapping, basis).doubted();
  }

  /** Whether it is the list of assets as GridPanel exports it. */
  public static boolean isExport(Sheet sheet, ColumnMapping mapping) {
    return Header.of(sheet, mapping).stream()
        .map(Header::text)
        .toList()
        .containsAll(List.of("risk_lower", "risk_upper"));
  }

  /** Whether the table has scores of health that may be on another system's scale. */
  public static boolean needsScale(Sheet sheet, ColumnMapping mapping) {
    int column = mapping.column(AssetFile.HEALTH);
    return column >= 0
        && !ValueReader.WORDS.is("health.ours", Header.of(sheet, mapping).get(column).text())
        && mapping.samples(sheet, column, Integer.MAX_VALUE).stream()
            .anyMatch(ColumnDoubts::isFigure);
  }

  /** GridPanel's own headers, as in its exports, are on its own scale unless they are overruled. */
  static HealthScale scale(Records records, ValueMapping values) {
    if (values.scale() == null && needsScale(records.sheet(), records.mapping())) {
      throw Refusal.invalidAt(
          records.place(),
          "The scale of %s is not known."
                  .formatted(Spellings.quoted(records.header(AssetFile.HEALTH)))
              + Doubt.OPTIONS
              + "--health-scale BEST..WORST, such as 100..0, or 0.5..10 for GridPanel’s own.");
    }
    return Objects.requireNonNullElse(values.scale(), HealthScale.OURS);
  }

  private ColumnMapping doubted() {
    List<Doubt> doubts = new ArrayList<>(mapping.doubts());
    for (int column : mapping.undecided(sheet)) {
      List<String> cells = mapping.samples(sheet, column, ColumnDoubts.SAMPLES);
      String header = headers.get(column).text();
      if (cells.isEmpty()
          || ValueReader.WORDS.occurs("harmless", header)
          || mapping.doubts().stream().anyMatch(doubt -> doubt.column() == column)) {
        continue;
      }
      List<Field> costs =
          isMoney(header, cells) ? open(field -> field.unit().equals("money")) : List.of();
      List<Field> conditions = open(field -> couldHold(field, header, cells));
      if (!costs.isEmpty()) {
        doubts.add(doubt(column, " looks like a cost, but it is not known which.", costs));
      } else if (!conditions.isEmpty()) {
        doubts.add(
            doubt(column, " looks like a condition, but it is not known which.", conditions));
      }
    }
    return mapping.with(mapping.arrangement(), mapping.others(), doubts);
  }

  private static boolean isMoney(String header, List<String> cells) {
    return cells.stream().anyMatch(cell -> cell.matches("\\p{Sc} ?\\d.*|\\d[^\\p{L}]*\\p{Sc}"))
        || ((ValueReader.WORDS.occurs("cost-words", header)
                || header.matches("(?i).*(\\p{Sc}|cost).*"))
            && cells.stream().anyMatch(cell -> Character.isDigit(cell.charAt(0))));
  }

  private boolean couldHold(Field field, String header, List<String> cells) {
    List<ConditionInput> own = inputs.get(field.key());
    if (own == null) {
      return field.key().equals(AssetFile.CONDITION)
          && ValueReader.WORDS.occurs("condition-words", header);
    }
    Set<String> readings =
        ValueReader.readings(own).stream().map(Names::key).collect(Collectors.toSet());
    return 2 * cells.stream().filter(cell -> readings.contains(Names.key(cell))).count()
            > cells.size()
        || Suggestions.likeness(header, field.key()) >= 0.5;
  }

  private List<Field> open(Predicate<Field> fits) {
    return layout.fields().stream()
        .filter(field -> mapping.column(field.key()) < 0)
        .filter(fits)
        .toList();
  }

  private Doubt doubt(int column, String question, List<Field> fields) {
    String header = headers.get(column).text();
    Stream<Doubt.Way> uses =
        fields.stream()
            .sorted(Comparator.comparingDouble(field -> -Suggestions.likeness(header, field.key())))
            .limit(OFFERED)
            .map(
                field ->
                    ColumnDoubts.way(
                        "Read it as “" + field.label() + "”", headers, column, field.key()));
    Doubt.Way leave = ColumnDoubts.way("Leave it out", headers, column, ReadOptions.IGNORED);
    return new Doubt(
        column,
        (header.isEmpty() ? "This column" : Spellings.quoted(header)) + question,
        Stream.concat(uses, Stream.of(leave)).toList());
  }
}
