package org.gridpanel.method.lines;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gridpanel.core.judgment.Answer;
import org.gridpanel.core.judgment.Word;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.result.Table;
import org.gridpanel.core.text.Names;
import org.gridpanel.io.table.Field;
import org.gridpanel.io.table.Field.Kind;
import org.gridpanel.io.table.Records;
import org.gridpanel.io.table.Row;
import org.gridpanel.io.table.TableLayout;
import org.gridpanel.method.analysis.Subject;
import org.gridpanel.method.model.Attribute;
import org.gridpanel.method.tables.AssetFields;
import org.gridpanel.method.tables.NamedListTable;
import org.gridpanel.method.tables.RowEdit;
import org.jspecify.annotations.Nullable;

/** The lines of a model as a table. */
public final class LineTable extends NamedListTable<LinesModel, Line> {
  private static final String LINE = "line";
  private static final String LENGTH = "length_km";
  private static final String SHARE = "share";
  private static final String RATE = "rate";
  private static final String START = "f1";
  private static final String END = "f2";
  private static final String FAULT = "l1";
  private static final String NO_FAULT = "l2";
  private static final TableLayout LAYOUT =
      TableLayout.of(
          "Lines",
          Field.required(LINE, "Line", Kind.TEXT).explained("The line's name.", "North 1"),
          Field.required(LENGTH, "Length in km", Kind.NUMBER).explained("Of the whole line.", "42"),
          rating(LineFactor.CONDITION, "0.68"),
          rating(LineFactor.WEATHER, "0.2 to 0.35"),
          rating(LineFactor.STAFF, "Skilled"),
          Field.optional(RATE, "Fault rate", Kind.NUMBER)
              .explained("Per 100 km and year, if it differs from the study's.", "1"),
          Field.optional(SHARE, "Share of faults", Kind.NUMBER)
              .explained(
                  "Of a year's faults in the window, if not from the monthly counts.", "0.282"),
          Field.optional(START, "F(t1)", Kind.NUMBER)
              .explained("In place of the share: that of the year before the window.", "0.121"),
          Field.optional(END, "F(t2)", Kind.NUMBER)
              .explained("With F(t1): the share of the year up to the window's end.", "0.403"),
          Field.optional(FAULT, "Likelihood with a fault", Kind.NUMBER)
              .explained("L1, in place of condition, weather and staff.", "0.395"),
          Field.optional(NO_FAULT, "Likelihood without", Kind.NUMBER)
              .explained("L2, which goes with L1.", "0.675"),
          AssetFields.GROUP,
          AssetFields.COST,
          AssetFields.NOTES);

  public LineTable() {
    super("lines", LINE, LAYOUT, LinesModel.LINES);
  }

  private static Field rating(LineFactor factor, String example) {
    return Field.optional(factor.key(), factor.label(), Kind.ANSWER)
        .explained(factor.ends() + " Blank asks the panel.", example);
  }

  /**
   * Reads lines that must be solvable without a panel, and names the row of any that is not.
   *
   * @param windowed whether the model's window counts, and not the lines' own shares
   */
  public LinesModel readComplete(LinesModel empty, Records records, boolean windowed) {
    Map<String, Line> lines = new LinkedHashMap<>();
    for (Line line : read(empty, records).lines()) {
      Exposure own = line.exposure();
      lines.put(
          Names.key(line.name()),
          windowed ? line.with(new Exposure(own.lengthKm(), null, own.rate())) : line);
    }
    for (Row row : records) {
      Line line = Objects.requireNonNull(lines.get(Names.key(row.text(LINE))));
      line.open()
          .forEach(factor -> row.reject(factor.key(), "The " + factor.key() + " is missing."));
      if (!windowed && line.exposure().share() == null) {
        row.reject(
            SHARE,
            "The share of the year's faults is missing. Give it, or --faults, --from and"
                + " --months.");
      } else if (!empty.gap(line).isEmpty()) {
        row.reject(LENGTH, "“" + line.name() + "” " + empty.gap(line) + " Give --prior poisson.");
      }
    }
    records.refuseIfFaulty();
    return empty.withLines(List.copyOf(lines.values()));
  }

  @Override
  public boolean keepsAttributes() {
    return true;
  }

  @Override
  public List<String> suggestions(LinesModel model, String field) {
    if (field.equals(AssetFields.GROUP.key())) {
      return distinct(model.lines().stream().map(Line::group));
    }
    return Arrays.stream(LineFactor.values())
        .filter(factor -> factor.key().equals(field))
        .flatMap(factor -> factor.scale().words().stream().map(Word::label))
        .toList();
  }

  @Override
  protected List<Line> things(LinesModel model) {
    return model.lines();
  }

  @Override
  protected LinesModel with(LinesModel model, List<Line> lines) {
    return model.withLines(lines);
  }

  @Override
  protected Line blank(String name) {
    return new Line("", name, Exposure.UNKNOWN, Map.of(), null, "", null, "", List.of());
  }

  @Override
  protected Line edited(Line line, String name, RowEdit edit) {
    Map<String, String> ratings = new HashMap<>(line.ratings());
    for (LineFactor factor : LineFactor.values()) {
      if (edit.has(factor.key())) {
        ratings.remove(factor.key());
        if (edit.row().read(factor.key(), factor.scale()::read) instanceof Answer.Estimate given) {
          ratings.put(factor.key(), given.typed());
        }
      }
    }
    return new Line(
        line.id(),
        name,
        exposure(line.exposure(), edit),
        ratings,
        evidence(line.evidence(), edit),
        edit.name(AssetFields.GROUP.key(), line.group()),
        edit.amount(AssetFields.COST.key(), line.cost(), Subject::checkCost),
        edit.text(AssetFields.NOTES.key(), line.notes()),
        edit.attributes(line.attributes()));
  }

  private static Exposure exposure(Exposure present, RowEdit edit) {
    if (edit.has(LENGTH) && !edit.filled(LENGTH)) {
      edit.row().reject(LENGTH, "A number is needed here.");
    }
    Double share = edit.number(SHARE, present.share(), x -> Season.checkAmount(x, "A share"));
    Double start = edit.number(START, null, LineTable::checkShare);
    Double end = edit.number(END, null, LineTable::checkShare);
    if (start != null && end != null) {
      if (end < start) {
        edit.row().reject(END, "F(t2) is below F(t1). For a window over New Year, give its share.");
      } else if (edit.filled(SHARE)) {
        edit.row().reject(SHARE, "Give either the share, or F(t1) and F(t2).");
      } else {
        share = BigDecimal.valueOf(end).subtract(BigDecimal.valueOf(start)).doubleValue();
      }
    } else if (edit.filled(START) != edit.filled(END)) {
      edit.row().reject(edit.filled(START) ? END : START, "F(t1) and F(t2) go together.");
    }
    return new Exposure(
        edit.number(LENGTH, present.lengthKm(), x -> Season.checkAmount(x, "A length")),
        share,
        edit.number(RATE, present.rate(), x -> Season.checkAmount(x, "A fault rate")));
  }

  private static void checkShare(double share) {
    if (share < 0 || share > 1) {
      throw Refusal.invalid("This lies between 0 and 1.");
    }
  }

  private static @Nullable Evidence evidence(@Nullable Evidence present, RowEdit edit) {
    Double fault =
        edit.number(FAULT, present == null ? null : present.fault(), LineTable::checkShare);
    Double noFault =
        edit.number(NO_FAULT, present == null ? null : present.noFault(), LineTable::checkShare);
    if ((fault == null) != (noFault == null) && !edit.row().isFaulty()) {
      edit.row().reject(fault == null ? FAULT : NO_FAULT, "The two likelihoods go together.");
    }
    return fault == null || noFault == null ? null : new Evidence(fault, noFault);
  }

  @Override
  protected List<@Nullable Object> cells(Line line) {
    Evidence evidence = line.evidence();
    return Table.Row.of(
            "",
            line.name(),
            line.exposure().lengthKm(),
            line.ratings().getOrDefault(LineFactor.CONDITION.key(), ""),
            line.ratings().getOrDefault(LineFactor.WEATHER.key(), ""),
            line.ratings().getOrDefault(LineFactor.STAFF.key(), ""),
            line.exposure().rate(),
            line.exposure().share(),
            null,
            null,
            evidence == null ? null : Double.valueOf(evidence.fault()),
            evidence == null ? null : Double.valueOf(evidence.noFault()),
            line.group(),
            line.cost(),
            line.notes())
        .cells();
  }

  @Override
  protected List<Attribute> attributes(Line line) {
    return line.attributes();
  }
}
