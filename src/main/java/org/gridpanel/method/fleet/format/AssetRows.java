package org.gridpanel.method.fleet.format;

import static java.util.Objects.requireNonNull;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Maps;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridpanel.core.judgment.Answer;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.judgment.Scale;
import org.gridpanel.io.table.Records;
import org.gridpanel.io.table.Row;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetBuilder;
import org.gridpanel.method.fleet.AssetClass;
import org.gridpanel.method.fleet.ConditionInput;
import org.gridpanel.method.fleet.FigureLimits;
import org.gridpanel.method.fleet.FigureSource;
import org.gridpanel.method.fleet.GivenHealth;
import org.gridpanel.method.fleet.HealthCurve;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.method.fleet.work.StaleRows;
import org.gridpanel.method.model.Attribute;
import org.jspecify.annotations.Nullable;

/**
 * Lays the rows of a table of assets or of inspections over what is known already. A column that
 * the table lacks leaves its facts alone, and no reading gives way to a blank or to an older one.
 */
public final class AssetRows {
  private static final Pattern YEAR =
      Pattern.compile("([12][., ]?\\d{3})(?:[.,]0+)?|\\d\\d?[-/.]\\d\\d?[-/.](\\d{4})(?: .*)?");
  private static final CharMatcher DIGITS = CharMatcher.inRange('0', '9');
  private static final Pattern NO_DATE = Pattern.compile("[0./-]+|9999.*|31.12.9999");

  private final Records records;
  private final RiskBasis basis;
  private final LocalDate today;
  private final HealthScale scale;
  private final ValueReader values;
  private final Map<String, AssetClass> classes;
  private final List<String> conditionColumns;
  private final Set<String> further;
  private final Map<String, Boolean> noDates = new HashMap<>();
  private final boolean hasStatus;
  private final boolean inWords;

  /** Refuses amounts in another currency, and a column of health on a scale that nobody named. */
  public AssetRows(Records records, RiskBasis basis, ValueMapping mapping, LocalDate today) {
    this.records = records.in(basis.currency());
    this.basis = basis;
    this.today = today;
    this.values = new ValueReader(basis, mapping);
    this.classes = Maps.uniqueIndex(basis.classes(), AssetClass::name);
    this.scale = AssetColumns.scale(records, mapping);
    Set<String> inputs = AssetFile.inputs(basis).keySet();
    this.conditionColumns =
        Stream.concat(Stream.of(AssetFile.CONDITION), inputs.stream())
            .distinct()
            .filter(records::has)
            .toList();
    this.hasStatus = records.has(AssetFile.STATUS) && !inputs.contains(AssetFile.STATUS);
    this.inWords = records.has(AssetFile.CONDITION) && !inputs.contains(AssetFile.CONDITION);
    this.further =
        Set.copyOf(records.otherHeaders().stream().limit(Attribute.MAX_PER_ITEM).toList());
  }

  public ValueReader values() {
    return values;
  }

  /** The asset after a row of a table of assets; empty where the row is left out or faulty. */
  public Optional<Asset> asset(Row row, @Nullable Asset known) {
    String status = hasStatus ? row.read(AssetFile.STATUS, values::status) : null;
    if (ValueMapping.LEAVE_OUT.equals(status)) {
      return Optional.empty();
    }
    Optional<AssetClass> found = row.read(AssetFile.CLASS, values::assetClass);
    if (found != null && found.isEmpty()) {
      return Optional.empty();
    }
    String tag = row.text(AssetFile.ASSET);
    if (found == null || tag.isEmpty()) {
      row.text(AssetFile.CLASS);
      return Optional.empty();
    }
    AssetClass kind = found.get();
    Integer installed = year(row, "installed");
    Asset before =
        known == null ? Asset.builder(tag, kind.name()).build() : since(installed, known);
    AssetBuilder after = before.toBuilder().assetClass(kind.name());
    if (!inspect(row, kind, before, after, false)) {
      return Optional.empty();
    }

    if (installed != null && installed > basis.year() && !installed.equals(before.installed())) {
      row.reject("installed", "The figures are for " + basis.year() + ", before it was installed.");
    }
    row.read("currency", records::expectCurrency);
    after
        .name(cell("name", row::text, before.name()))
        .station(cell("station", row::text, before.station()))
        .family(cell("family", row::text, before.family()))
        .installed(installed == null ? before.installed() : installed)
        .retired(retired(row, status, before.retired()))
        .figures(new OwnFigureCells(records, row).over(before.figures()))
        .mustBy(records.has("must_by") ? year(row, "must_by") : before.mustBy())
        .notBefore(records.has("not_before") ? year(row, "not_before") : before.notBefore())
        .attributes(attributes(row, before));
    return row.isFaulty()
        ? Optional.empty()
        : Optional.of(current(row, before, after.build(), installed));
  }

  /** A unit that was put in under the number of an old one does not inherit its condition. */
  private Asset since(@Nullable Integer installed, Asset known) {
    if (installed == null || known.installed() == null || installed <= known.installed()) {
      return known;
    }
    Predicate<@Nullable LocalDate> older = day -> day != null && day.getYear() < installed;
    Asset rest =
        known.toBuilder()
            .readings(Maps.filterValues(known.readings(), reading -> !older.test(reading.date())))
            .inspected(older.test(known.inspected()) ? null : known.inspected())
            .health(
                known.health() != null && known.health().year() < installed ? null : known.health())
            .judged(
                known.judged() != null && known.judged().year() < installed ? null : known.judged())
            .build();
    if (!rest.equals(known)) {
      records.note(
          "readings and healths from before an asset’s new year of installation are dropped.");
    }
    return rest;
  }

  /** The asset after a row of a table of inspections; empty where the row is left out or faulty. */
  public Optional<Asset> inspected(Row row, Asset before) {
    AssetBuilder after = before.toBuilder();
    boolean kept =
        inspect(row, requireNonNull(classes.get(before.assetClass())), before, after, true);
    return kept && !row.isFaulty()
        ? Optional.of(current(row, before, after.build(), null))
        : Optional.empty();
  }

  /** A row that is older than a finished job does not undo it. */
  private Asset current(Row row, Asset before, Asset read, @Nullable Integer installed) {
    return before.work() == null
        ? read
        : StaleRows.without(
            before,
            read,
            new StaleRows.Dates(
                installed, date(row, AssetFile.INSPECTED), year(row, "health_year")),
            records::note);
  }

  /**
   * Takes the row's readings and health; false where one of them leaves the row out.
   *
   * @param visit whether every reading is of the row's date; a list of assets may show older ones
   */
  private boolean inspect(
      Row row, AssetClass kind, Asset before, AssetBuilder after, boolean visit) {
    List<ValueReader.Finding> findings = findings(row, kind);
    if (findings.contains(ValueReader.Finding.LEFT_OUT)) {
      return false;
    }
    LocalDate day = visit ? row.roughDate(AssetFile.INSPECTED) : date(row, AssetFile.INSPECTED);
    if (day != null && day.getYear() > Math.max(basis.year(), today.getYear() + 1)) {
      row.reject(
          AssetFile.INSPECTED, "The figures are for " + basis.year() + ", before this inspection.");
    }
    Map<String, Asset.Reading> readings = new HashMap<>(before.readings());
    if (!kind.name().equals(before.assetClass())) {
      readings.entrySet().removeIf(each -> !kind.knows(each.getKey(), each.getValue().value()));
    }
    if (readings.size() < before.readings().size()) {
      records.note("an asset that changes its class loses the readings that this class lacks.");
    }
    // A list that knows of no later inspection than the register shows readings that may be older.
    boolean repeated =
        !visit
            && (day == null
                ? before.inspected() == null
                : before.inspected() != null && !day.isAfter(before.inspected()));
    Map<String, String> inRow = new HashMap<>();
    Interval band = null;
    for (ValueReader.Finding found : findings) {
      band = found.band() == null ? band : found.band();
      if (!found.input().isEmpty()) {
        // The condition in words may be about an input that has a column too.
        inRow.merge(
            found.input(),
            found.reading(),
            (one, other) ->
                place(kind, found.input(), one) > place(kind, found.input(), other) ? one : other);
      }
    }
    inRow.forEach(
        (input, value) ->
            readings.merge(
                input,
                new Asset.Reading(value, day),
                (old, next) ->
                    replaces(kind.input(input).orElseThrow(), old, next, repeated) ? next : old));
    GivenHealth health = before.health();
    if (day == null && isJudged(before) && hasWorsened(kind, before, inRow)) {
      records.note(
          "a reading that has got worse, though it has no date, ends the panel’s judgement.");
      after.judged(null);
      health = null;
    }
    if (band != null) {
      health = banded(collared(band, kind, inRow), day, repeated, health);
    } else if (health != null
        && health.date().equals(day)
        && inWords
        && !row.isBlank(AssetFile.CONDITION)) {
      // The same words were taken for a band before, and that mapping has been corrected.
      health = null;
    }
    LocalDate latest =
        day == null || (before.inspected() != null && before.inspected().isAfter(day))
            ? before.inspected()
            : day;
    after
        .readings(readings)
        .health(visit ? health : scored(row, kind, latest, health))
        .inspected(latest);
    return true;
  }

  private List<ValueReader.Finding> findings(Row row, AssetClass kind) {
    List<ValueReader.Finding> findings = new ArrayList<>();
    for (String key : conditionColumns) {
      if (kind.inputs().isEmpty() && !key.equals(AssetFile.CONDITION)) {
        if (!row.isBlank(key)) {
          records.note(
              "the class “" + kind.name() + "” has no conditions, so its readings were not used.");
        }
      } else {
        findings.add(row.read(key, typed -> values.finding(kind, key, typed)));
      }
    }
    if (records.has(AssetFile.INPUT)) {
      String key = row.read(AssetFile.INPUT, typed -> values.input(kind, typed));
      if (ValueMapping.LEAVE_OUT.equals(key)) {
        findings.add(ValueReader.Finding.LEFT_OUT);
      } else if (key != null) {
        findings.add(row.read(AssetFile.READING, typed -> values.finding(kind, key, typed)));
      } else if (row.isBlank(AssetFile.INPUT) && !row.isBlank(AssetFile.READING)) {
        row.reject(AssetFile.INPUT, "This must be filled in.");
      }
    }
    findings.removeIf(Objects::isNull);
    return findings;
  }

  private static boolean isJudged(Asset asset) {
    return asset.judged() != null && asset.givenHealth().equals(Optional.of(asset.judged()));
  }

  private static boolean hasWorsened(AssetClass kind, Asset before, Map<String, String> found) {
    return kind.name().equals(before.assetClass())
        && found.entrySet().stream()
            .anyMatch(
                each -> {
                  Asset.Reading old = before.readings().get(each.getKey());
                  return old != null
                      && place(kind, each.getKey(), each.getValue())
                          > Math.max(0, place(kind, each.getKey(), old.value()));
                });
  }

  private static int place(AssetClass kind, String input, String reading) {
    return kind.input(input).orElseThrow().placeOf(reading);
  }

  /** An overall “Good” must not hide a failing part that the same inspection found. */
  private static Interval collared(Interval band, AssetClass kind, Map<String, String> readings) {
    double collar = HealthCurve.NEW;
    for (ConditionInput input : kind.inputs()) {
      int place = input.placeOf(readings.getOrDefault(input.name(), ConditionInput.NOT_APPLICABLE));
      collar = place < 0 ? collar : Math.max(collar, input.levels().get(place).collar());
    }
    return new Interval(Math.max(band.lower(), collar), Math.max(band.upper(), collar));
  }

  /** Nobody knows whether a reading without a date is the newer, so the worse one counts. */
  private static boolean replaces(
      ConditionInput input, Asset.Reading old, Asset.Reading next, boolean repeated) {
    if (repeated && old.value().equals(next.value())) {
      return false;
    }
    if (old.date() == null) {
      return true;
    }
    return next.date() == null
        ? input.placeOf(next.value()) > input.placeOf(old.value())
        : !next.date().isBefore(old.date());
  }

  /** A condition in words is as old as its inspection. */
  private GivenHealth banded(
      Interval band, @Nullable LocalDate day, boolean repeated, @Nullable GivenHealth old) {
    if (old != null
        && (((repeated || day == null) && old.range().equals(band))
            || (day != null && day.isBefore(old.date())))) {
      return old;
    }
    return day == null
        ? new GivenHealth(band, basis.year(), today, FigureSource.UTILITY)
        : new GivenHealth(band, Math.min(day.getYear(), basis.year()), day, FigureSource.UTILITY);
  }

  /** A score that is merely repeated keeps its date, so that it overrules no later judgement. */
  private @Nullable GivenHealth scored(
      Row row, AssetClass kind, @Nullable LocalDate day, @Nullable GivenHealth old) {
    Optional<Interval> score = row.read(AssetFile.HEALTH, typed -> score(kind, typed));
    Integer year = year(row, "health_year");
    if (score == null || score.isEmpty()) {
      return old;
    }
    if (year != null && year > basis.year() && (old == null || year != old.year())) {
      row.reject(
          "health_year", "The figures are for " + basis.year() + ", before this health was given.");
    }
    if (old != null
        && ((year == null || year == old.year())
            ? old.range().equals(score.get())
            : year < old.year())) {
      return old;
    }
    LocalDate given = day != null && day.isAfter(today) ? day : today;
    boolean earlier = year != null && year < given.getYear();
    return new GivenHealth(
        score.get(),
        year == null ? basis.year() : year,
        earlier ? LocalDate.of(requireNonNull(year), 12, 31) : given,
        FigureSource.UTILITY);
  }

  private Optional<Interval> score(AssetClass kind, String typed) {
    if (typed.chars().noneMatch(Character::isDigit)) {
      return Optional.ofNullable(values.finding(kind, AssetFile.HEALTH, typed).band());
    }
    return Scale.unbounded().read(typed.replace("%", "")) instanceof Answer.Estimate given
        ? Optional.of(scale.health(new Interval(given.lower(), given.upper())))
        : Optional.empty();
  }

  private @Nullable LocalDate retired(Row row, @Nullable String status, @Nullable LocalDate old) {
    String typed = row.raw("retired");
    boolean gone = ValueMapping.RETIRED.equals(status);
    boolean back = ValueMapping.IN_SERVICE.equals(status);
    if (typed.length() > 1 && typed.chars().anyMatch(Character::isDigit)) {
      LocalDate day = date(row, "retired");
      // A later year is an intention.
      if (day != null && day.getYear() <= basis.year()) {
        return day;
      }
    } else if (!typed.isEmpty()
        && !ValueReader.saysNothing(typed)
        && !ValueReader.WORDS.is("values.not-applicable", typed)) {
      back = !ValueReader.WORDS.is("values.retired", typed) && !row.yes("retired");
      gone |= !back;
    }
    if (gone) {
      return old == null ? today : old;
    }
    return back ? null : old;
  }

  private String cell(String key, Function<String, String> reader, String old) {
    return records.has(key) ? reader.apply(key) : old;
  }

  private Map<String, String> attributes(Row row, Asset before) {
    if (further.isEmpty()) {
      return before.attributes();
    }
    Map<String, String> all = new HashMap<>(row.others());
    all.keySet().retainAll(further);
    before
        .attributes()
        .forEach(
            (name, value) -> {
              if (!further.contains(name) && all.size() < Attribute.MAX_PER_ITEM) {
                all.put(name, value);
              }
            });
    return all;
  }

  /** A date's year needs no knowing whether the day or the month comes first. */
  private @Nullable Integer year(Row row, String key) {
    String typed = row.raw(key);
    if (typed.isEmpty() || isNoDate(typed)) {
      return null;
    }
    if (typed.matches("\\d\\d?")) {
      row.reject(key, "Write the year with four digits, such as 1979.");
      return null;
    }
    Matcher plain = YEAR.matcher(typed);
    if (plain.matches()) {
      return checked(
          row,
          key,
          Integer.parseInt(DIGITS.retainFrom(plain.group(plain.group(1) == null ? 2 : 1))));
    }
    LocalDate day = row.roughDate(key);
    return day == null ? null : checked(row, key, day.getYear());
  }

  private static @Nullable Integer checked(Row row, String key, int year) {
    return row.read(
        key,
        typed -> {
          FigureLimits.year("The year", year);
          return year;
        });
  }

  private @Nullable LocalDate date(Row row, String key) {
    return row.isBlank(key) || isNoDate(row.raw(key)) ? null : row.roughDate(key);
  }

  private boolean isNoDate(String typed) {
    return noDates.computeIfAbsent(
        typed, text -> NO_DATE.matcher(text).matches() || isNoValue(text));
  }

  static boolean isNoValue(String typed) {
    return !typed.isEmpty()
        && !Character.isDigit(typed.charAt(typed.length() - 1))
        && (ValueReader.saysNothing(typed) || ValueReader.WORDS.is("values.not-applicable", typed));
  }
}
