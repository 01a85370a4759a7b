package org.gridpanel.method.fleet.edit;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.AmbiguousNumber;
import org.gridpanel.core.text.Numbers;
import org.gridpanel.core.text.Spellings;
import org.gridpanel.core.text.Text;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetBuilder;
import org.gridpanel.method.fleet.AssetClass;
import org.gridpanel.method.fleet.AssetWork;
import org.gridpanel.method.fleet.ConditionInput;
import org.gridpanel.method.fleet.FigureSource;
import org.gridpanel.method.fleet.GivenHealth;
import org.gridpanel.method.fleet.OwnFigures;
import org.gridpanel.method.fleet.RiskBasis;
import org.jspecify.annotations.Nullable;

/** The changes that a person can make to one asset by hand. */
public final class AssetEditor {
  private final RiskBasis basis;
  private final LocalDate today;
  private final List<LostReading> lost = new ArrayList<>();

  public AssetEditor(RiskBasis basis, LocalDate today) {
    this.basis = basis;
    this.today = today;
  }

  public RiskBasis basis() {
    return basis;
  }

  /** The readings for which a change of class has left no place. */
  public List<LostReading> lost() {
    return List.copyOf(lost);
  }

  public Asset add(Map<String, String> typed) {
    var cells = new FormCells(typed, AssetCells::label, basis.currency());
    cells.require("asset", "class");
    cells.refuseIfFaulty();
    return change(
        Asset.builder(cells.text("asset"), classNamed(cells.text("class")).name()).build(), typed);
  }

  /** Types these of {@link AssetCells} over the asset. A blank one clears its fact. */
  public Asset change(Asset asset, Map<String, String> typed) {
    Map<String, String> facts = new HashMap<>(typed);
    facts
        .keySet()
        .removeIf(
            key -> key.startsWith(AssetCells.READING) || key.startsWith(AssetCells.ATTRIBUTE));
    Map<String, String> before = AssetCells.of(asset, basis.currency());
    var cells = new FormCells(FormCells.over(before, facts), AssetCells::label, basis.currency());
    cells.require("asset", "class");
    cells.refuseIfFaulty();
    AssetClass kind = classNamed(cells.text("class"));
    Integer installed = cells.whole("installed");
    if (installed != null && installed > basis.year() && !installed.equals(asset.installed())) {
      cells.reject(
          "installed", "The figures are for " + basis.year() + ", before it was installed.");
    }
    if (!cells.text("judged").isEmpty() && !cells.text("judged").equals(before.get("judged"))) {
      cells.reject(
          "judged",
          "Only a panel can give this. You can withdraw it, or give a health of" + " your own.");
    }
    AssetWork work = AssetWork.of(asset);
    if ((work.end() != null || work.neverServed())
        && !cells.text("retired").equals(before.get("retired"))) {
      cells.reject("retired", "A job has set this. Correct the job, or take its “done” back.");
    }
    LocalDate inspected = day(cells, "inspected", asset.inspected(), installed);
    Map<String, Asset.Reading> readings =
        new HashMap<>(Renames.NONE.carry(asset, kind, lost::add).readings());
    // A corrected date is that of all that the inspection found.
    readings.replaceAll(
        (name, reading) ->
            Objects.equals(reading.date(), asset.inspected())
                ? new Asset.Reading(reading.value(), inspected)
                : reading);
    Map<String, String> attributes = new HashMap<>(asset.attributes());
    typed.forEach(
        (key, value) -> {
          String text = requireNonNullElse(value, "").strip();
          if (key.startsWith(AssetCells.ATTRIBUTE)) {
            attributes.put(
                Text.requiredName("A column’s name", AssetCells.label(key)),
                Text.paragraph(AssetCells.label(key), text));
          } else if (key.startsWith(AssetCells.READING)) {
            correct(readings, kind, AssetCells.label(key), text, inspected);
          }
        });
    attributes.values().removeIf(String::isEmpty);
    Interval health = cells.range("health");
    AssetBuilder after =
        asset.toBuilder()
            .tag(cells.text("asset"))
            .name(cells.text("name"))
            .assetClass(kind.name())
            .station(cells.text("station"))
            .family(cells.text("family"))
            .installed(installed)
            .inspected(inspected)
            .retired(day(cells, "retired", asset.retired(), installed))
            .figures(figures(cells))
            .mustBy(cells.whole("must_by"))
            .notBefore(cells.whole("not_before"))
            .judged(cells.text("judged").isEmpty() ? null : asset.judged())
            .readings(readings)
            .attributes(attributes);
    cells.refuseIfFaulty();
    return after.health(given(after.build(), health)).build();
  }

  /** Records what an inspection found, by input. Inputs that it left out keep their readings. */
  public Asset inspect(Asset asset, LocalDate day, Map<String, String> found) {
    var cells =
        new FormCells(
            Map.of("day", day.toString()), key -> "The day of the inspection", basis.currency());
    day(cells, "day", null, asset.installed());
    cells.refuseIfFaulty();
    AssetClass kind = classNamed(asset.assetClass());
    Map<String, Asset.Reading> readings = new HashMap<>(asset.readings());
    Map<String, String> filled = new TreeMap<>(found);
    filled.values().removeIf(value -> value == null || value.isBlank());
    if (filled.isEmpty() && !kind.inputs().isEmpty()) {
      throw Refusal.invalid("Give at least one reading that the inspection found.");
    }
    filled.forEach(
        (name, value) -> {
          ConditionInput input = input(kind, name);
          Asset.Reading old =
              readings.put(input.name(), new Asset.Reading(reading(input, value), day));
          if (old != null && old.date() != null && old.date().isAfter(day)) {
            throw Refusal.invalidAt(
                input.name(),
                "It has a later reading, of "
                    + old.date()
                    + ". Leave it out, or correct that one.");
          }
        });
    LocalDate last = asset.inspected();
    return asset.toBuilder()
        .readings(readings)
        .inspected(last != null && last.isAfter(day) ? last : day)
        .build();
  }

  private static OwnFigures figures(FormCells cells) {
    return new OwnFigures(
        cells.number("life_factor"),
        cells.number("reliability"),
        cells.number("customers"),
        cells.range("expected_life"),
        cells.amounts("failure_cost"),
        cells.amounts("cost_per_customer"),
        cells.amount("replace_cost"),
        cells.amount("refurbish_cost"));
  }

  /** A new one is dated so that it goes before all that is known, until a later inspection. */
  private @Nullable GivenHealth given(Asset asset, @Nullable Interval range) {
    if (range == null) {
      return null;
    }
    if (asset.health() != null && asset.health().range().equals(range)) {
      return asset.health();
    }
    List<LocalDate> days = new ArrayList<>(List.of(Collections.min(List.of(today, endOfYear()))));
    asset.readings().values().stream()
        .map(Asset.Reading::date)
        .filter(Objects::nonNull)
        .forEach(days::add);
    if (asset.judged() != null) {
      days.add(asset.judged().date().plusDays(1));
    }
    return new GivenHealth(range, basis.year(), Collections.max(days), FigureSource.UTILITY);
  }

  private static void correct(
      Map<String, Asset.Reading> readings,
      AssetClass kind,
      String name,
      String value,
      @Nullable LocalDate inspected) {
    ConditionInput input = input(kind, name);
    Asset.Reading old = readings.remove(input.name());
    if (!value.isEmpty()) {
      readings.put(
          input.name(),
          new Asset.Reading(reading(input, value), old == null ? inspected : old.date()));
    }
  }

  private static ConditionInput input(AssetClass kind, String name) {
    return Renames.inputNamed(kind, name)
        .orElseThrow(
            () ->
                Refusal.invalid(
                    "The class “%s” has no input %s."
                        .formatted(kind.name(), Spellings.quoted(name))));
  }

  private static String reading(ConditionInput input, String typed) {
    String value = typed.strip();
    if (input.isMeasured() && Numbers.looksLikeNumber(value)) {
      value = Numbers.exact(AmbiguousNumber.parse(value));
    }
    return Renames.spelling(input, value)
        .orElseThrow(
            () ->
                Refusal.invalidAt(
                    input.name(),
                    "%s is no reading here. Use one of %s."
                        .formatted(
                            Spellings.quoted(typed),
                            Spellings.listed(
                                input.levels().stream().map(ConditionInput.Level::reading)))));
  }

  private @Nullable LocalDate day(
      FormCells cells, String key, @Nullable LocalDate present, @Nullable Integer installed) {
    LocalDate day = cells.day(key);
    // It is tomorrow somewhere, and a register may be kept for a coming year.
    LocalDate latest = basis.year() > today.getYear() ? endOfYear() : today.plusDays(1);
    if (day != null && !day.equals(present)) {
      if (day.isAfter(latest)) {
        cells.reject(key, day + " is in the future.");
      } else if (day.getYear() < requireNonNullElse(installed, 1850)) {
        cells.reject(key, day + " is before it was installed.");
      }
    }
    return day;
  }

  private LocalDate endOfYear() {
    return LocalDate.of(basis.year(), 12, 31);
  }

  private AssetClass classNamed(String name) {
    return basis
        .named(name)
        .orElseThrow(
            () -> Refusal.invalidAt("Class", "There is no class " + Spellings.quoted(name) + "."));
  }
}
