package org.gridpanel.app.web.register.imports;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.assets.imports.ImportMemory;
import org.gridpanel.io.table.header.ColumnDoubts;
import org.gridpanel.io.table.header.ColumnMapping;
import org.gridpanel.io.table.header.Header;
import org.gridpanel.io.workbook.Sheet;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.method.fleet.format.AssetColumns;
import org.gridpanel.method.fleet.format.AssetFile;
import org.gridpanel.method.fleet.format.HealthScale;
import org.gridpanel.method.fleet.format.Suggestions;
import org.gridpanel.method.fleet.format.ValueMapping;
import org.gridpanel.method.fleet.format.ValueReader;
import org.jspecify.annotations.Nullable;

/** The step in which a file's own words, and its scale of health, get their meaning. */
public class ValueStep implements Serializable {
  private static final long serialVersionUID = 1L;

  private final List<ValueUse> asked = new ArrayList<>();
  private final List<ValueUse> remembered;
  private boolean scaled;
  private @Nullable Double best;
  private @Nullable Double worst;
  private String healthColumn = "";

  ValueStep(RiskBasis basis, ImportMemory memory) {
    remembered =
        new ArrayList<>(
            memory.values().stream()
                .map(rule -> new ValueUse(basis, rule.term(), 0, rule.meaning(), true))
                .filter(
                    each ->
                        each.getOptions().stream()
                            .anyMatch(option -> option.value().equals(each.getMeaning())))
                .toList());
  }

  /** Starts from what is known of the scale whenever another column becomes the health. */
  void followHealth(Sheet sheet, ColumnMapping mapping, ImportMemory memory) {
    int column = mapping.column(AssetFile.HEALTH);
    scaled =
        column >= 0
            && mapping.samples(sheet, column, Integer.MAX_VALUE).stream()
                .anyMatch(ColumnDoubts::isFigure);
    String header = column < 0 ? "" : Header.of(sheet, mapping).get(column).text();
    if (!header.equals(healthColumn)) {
      healthColumn = header;
      HealthScale scale = memory.valuesFor(sheet, mapping, ValueMapping.NONE).scale();
      if (scale == null && !AssetColumns.needsScale(sheet, mapping)) {
        scale = HealthScale.OURS;
      }
      best = scale == null ? null : scale.best();
      worst = scale == null ? null : scale.worst();
    }
  }

  /** Keeps what was answered in its place, drops what no longer occurs, and adds what is new. */
  void ask(RiskBasis basis, List<ValueReader.Unknown> unknown) {
    Set<ValueMapping.Term> open =
        unknown.stream().map(ValueReader.Unknown::term).collect(Collectors.toSet());
    asked.removeIf(each -> !each.isConfirmed() && !open.contains(each.getTerm()));
    asked.forEach(each -> each.recount(unknown));
    remembered.removeIf(each -> open.contains(each.getTerm()));
    Stream.concat(asked.stream(), remembered.stream()).forEach(each -> open.remove(each.getTerm()));
    unknown.stream()
        .filter(each -> open.contains(each.term()))
        .sorted(Comparator.comparing(each -> each.term().field()))
        .forEach(
            each ->
                asked.add(
                    new ValueUse(
                        basis,
                        each.term(),
                        each.rows(),
                        Suggestions.of(basis, each.term()),
                        false)));
  }

  void acceptSuggestions() {
    asked.forEach(ValueUse::confirm);
  }

  ValueMapping mapping() {
    return new ValueMapping(
        Stream.concat(remembered.stream(), asked.stream().filter(ValueUse::isConfirmed))
            .map(ValueUse::rule)
            .toList(),
        !scaled || best == null || worst == null ? null : new HealthScale(best, worst));
  }

  public boolean isScaleOpen() {
    return scaled && (best == null || worst == null);
  }

  public long getSuggestions() {
    return asked.stream().filter(ValueUse::isSuggested).count();
  }

  public List<ValueUse> getAsked() {
    return asked;
  }

  public List<ValueUse> getRemembered() {
    return remembered;
  }

  public boolean isScaled() {
    return scaled;
  }

  public String getHealthColumn() {
    return healthColumn;
  }

  public @Nullable Double getBest() {
    return best;
  }

  public void setBest(@Nullable Double best) {
    this.best = best;
  }

  public @Nullable Double getWorst() {
    return worst;
  }

  public void setWorst(@Nullable Double worst) {
    this.worst = worst;
  }
}
