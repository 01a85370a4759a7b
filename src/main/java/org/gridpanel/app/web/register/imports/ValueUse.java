package org.gridpanel.app.web.register.imports;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.gridpanel.app.web.imports.ImportSteps.Use;
import org.gridpanel.assets.imports.ImportRequest;
import org.gridpanel.assets.portfolio.AssetFacts;
import org.gridpanel.method.fleet.Bands;
import org.gridpanel.method.fleet.ConditionInput;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.method.fleet.format.AssetFile;
import org.gridpanel.method.fleet.format.ValueMapping;
import org.gridpanel.method.fleet.format.ValueReader;
import org.jspecify.annotations.Nullable;

/** A value of the file, and what it is taken to mean. */
public class ValueUse implements Serializable {
  private static final long serialVersionUID = 1L;

  private final ValueMapping.Term term;
  private int rows;
  private final List<Use> options;
  private String meaning;
  private boolean confirmed;

  /** Until it is confirmed, the meaning is a suggestion. */
  ValueUse(RiskBasis basis, ValueMapping.Term term, int rows, String meaning, boolean confirmed) {
    this.term = term;
    this.rows = rows;
    this.meaning = meaning;
    this.confirmed = confirmed;
    List<Use> all = new ArrayList<>(confirmed ? List.of() : List.of(new Use("", "Choose…")));
    ValueReader.meanings(basis, term).forEach(each -> all.add(new Use(each, label(each))));
    if (term.field().equals(AssetFile.CLASS)) {
      basis
          .classes()
          .forEach(
              kind ->
                  all.add(
                      new Use(
                          ImportRequest.COPY_OF + kind.name(),
                          "A new class, copied from " + kind.name())));
    }
    if (!term.field().equals(AssetFile.HEALTH)) {
      all.add(new Use(ValueMapping.LEAVE_OUT, "Leave these rows out"));
    }
    this.options = all;
  }

  private String label(String option) {
    return switch (option) {
      case ValueMapping.BLANK -> "Not known";
      case ConditionInput.NOT_APPLICABLE -> "Does not apply";
      default ->
          Bands.HEALTH.contains(option)
                  && List.of(AssetFile.CONDITION, AssetFile.HEALTH).contains(term.field())
              ? "Health: " + option
              : AssetFacts.label(option);
    };
  }

  ValueMapping.Rule rule() {
    return new ValueMapping.Rule(term, meaning);
  }

  /**
   * A row's condition is read only once its class is known, so the count grows with the answers.
   */
  void recount(List<ValueReader.Unknown> unknown) {
    unknown.stream().filter(each -> each.term().equals(term)).forEach(each -> rows = each.rows());
  }

  void confirm() {
    confirmed = !meaning.isEmpty();
  }

  public ValueMapping.Term getTerm() {
    return term;
  }

  public String getField() {
    return AssetFacts.label(term.field())
        + (term.assetClass().isEmpty() ? "" : ", " + term.assetClass());
  }

  /** 0 where it is remembered, and need not be in this file. */
  public int getRows() {
    return rows;
  }

  public List<Use> getOptions() {
    return options;
  }

  public boolean isConfirmed() {
    return confirmed;
  }

  public boolean isSuggested() {
    return !confirmed && !meaning.isEmpty();
  }

  public String getMeaning() {
    return meaning;
  }

  /** A menu posts its empty choice as null. */
  public void setMeaning(@Nullable String meaning) {
    this.meaning = Objects.requireNonNullElse(meaning, "");
  }
}
