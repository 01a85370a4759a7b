package org.gridpanel.method.fleet.format;

import com.google.common.collect.Maps;
import java.io.Serializable;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Names;
import org.gridpanel.core.text.Numbers;
import org.gridpanel.core.text.Spellings;
import org.gridpanel.io.table.header.Doubt;
import org.gridpanel.io.table.header.HeaderWords;
import org.gridpanel.method.fleet.AssetClass;
import org.gridpanel.method.fleet.Bands;
import org.gridpanel.method.fleet.ConditionInput;
import org.gridpanel.method.fleet.RiskBasis;
import org.jspecify.annotations.Nullable;

/** Gives a file's words their meaning, and counts those that have none yet. */
public final class ValueReader {
  static final HeaderWords WORDS = HeaderWords.of("register");

  private static final List<String> OF_ANY_READING =
      List.of(ConditionInput.NOT_APPLICABLE, ValueMapping.BLANK);

  private static final int MOST_UNKNOWN = 300;

  private final Map<String, AssetClass> classes;
  private final Map<ValueMapping.Term, String> rules = new HashMap<>();
  private final Map<ValueMapping.Term, Unknown> unknown = new LinkedHashMap<>();
  private final Map<ValueMapping.Term, Finding> findings = new HashMap<>();
  private int asked;

  /** A term with no meaning, and the number of rows that have it. */
  public record Unknown(ValueMapping.Term term, int rows) implements Serializable {}

  /**
   * What a cell says of an asset's condition: a reading of an input, a band of health, or nothing.
   */
  record Finding(String input, String reading, @Nullable Interval band) {
    static final Finding NOTHING = new Finding("", "", null);
    static final Finding LEFT_OUT = new Finding("", ValueMapping.LEAVE_OUT, null);
  }

  ValueReader(RiskBasis basis, ValueMapping mapping) {
    this.classes = Maps.uniqueIndex(basis.classes(), kind -> Names.key(kind.name()));
    mapping.rules().forEach(rule -> rules.put(rule.term().key(), rule.meaning()));
  }

  /** All that a term can mean, besides that its rows are left out. */
  public static List<String> meanings(RiskBasis basis, ValueMapping.Term term) {
    List<ConditionInput> own = AssetFile.inputs(basis).get(term.field());
    List<ConditionInput> inputs =
        basis.classes().stream()
            .filter(
                kind -> term.assetClass().isEmpty() || Names.same(kind.name(), term.assetClass()))
            .flatMap(kind -> kind.inputs().stream())
            .toList();
    Stream<String> ofAnyInput =
        inputs.stream().flatMap(input -> input.levels().stream().map(level -> spelt(input, level)));
    Stream<String> all;
    if (own != null) {
      all =
          Stream.concat(
              term.assetClass().isEmpty() ? readings(own).stream() : ofAnyInput,
              OF_ANY_READING.stream());
    } else {
      Stream<String> blank = Stream.of(ValueMapping.BLANK);
      all =
          switch (term.field()) {
            case AssetFile.CLASS -> basis.classes().stream().map(AssetClass::name);
            case AssetFile.STATUS -> Stream.of(ValueMapping.IN_SERVICE, ValueMapping.RETIRED);
            case AssetFile.INPUT -> inputs.stream().map(ConditionInput::name);
            case AssetFile.HEALTH -> Stream.concat(Bands.HEALTH.stream(), blank);
            default -> Stream.of(Bands.HEALTH.stream(), ofAnyInput, blank).flatMap(some -> some);
          };
    }
    return all.distinct().toList();
  }

  static List<String> readings(List<ConditionInput> inputs) {
    return inputs.stream()
        .flatMap(input -> input.levels().stream())
        .map(ConditionInput.Level::reading)
        .distinct()
        .toList();
  }

  /** The first few hundred. */
  public List<Unknown> unknown() {
    return List.copyOf(unknown.values());
  }

  /** How many cells were refused for want of a meaning. */
  public int asked() {
    return asked;
  }

  /** Empty where the row is left out. */
  Optional<AssetClass> assetClass(String typed) {
    var term = new ValueMapping.Term(AssetFile.CLASS, "", typed);
    String meaning = meaning(term);
    if (meaning.equals(ValueMapping.LEAVE_OUT)) {
      return Optional.empty();
    }
    AssetClass kind = classes.getOrDefault(Names.key(meaning), classes.get(Names.key(typed)));
    if (kind == null) {
      throw ask(
          term,
          "There is no class %s. There is %s."
              .formatted(
                  Spellings.quoted(typed),
                  Spellings.listed(classes.values().stream().map(AssetClass::name))));
    }
    return Optional.of(kind);
  }

  /** In service, retired or left out. */
  String status(String typed) {
    var term = new ValueMapping.Term(AssetFile.STATUS, "", typed);
    String meaning = meaning(term);
    if (meaning.equals(ValueMapping.LEAVE_OUT)) {
      return meaning;
    }
    if (WORDS.is("values.retired", meaning)) {
      return ValueMapping.RETIRED;
    }
    if (WORDS.is("values.in-service", meaning)) {
      return ValueMapping.IN_SERVICE;
    }
    throw ask(
        term,
        "It is not known whether " + Spellings.quoted(typed) + " means in service or retired.");
  }

  /** The column that a long table's row would have in a wide one, or that it is left out. */
  String input(AssetClass kind, String typed) {
    var general = new ValueMapping.Term(AssetFile.INPUT, "", typed);
    var own = new ValueMapping.Term(AssetFile.INPUT, kind.name(), typed);
    String meaning = rules.getOrDefault(own.key(), meaning(general));
    if (meaning.equals(ValueMapping.LEAVE_OUT)) {
      return meaning;
    }
    return kind.inputs().stream()
        .filter(input -> Spellings.bare(input.name()).equals(Spellings.bare(meaning)))
        .map(input -> AssetFile.keyOf(input.name()))
        .findFirst()
        .orElseThrow(
            () ->
                ask(
                    rules.containsKey(general.key()) ? own : general,
                    "The class “%s” has no input %s."
                        .formatted(kind.name(), Spellings.quoted(typed))));
  }

  /** What a cell of an input's column, or of condition or health in words, says. */
  Finding finding(AssetClass kind, String field, String typed) {
    var own = new ValueMapping.Term(field, kind.name(), typed);
    Finding known = findings.get(own);
    if (known == null) {
      known = find(kind, own);
      if (findings.size() < 100_000) {
        findings.put(own, known);
      }
    }
    return known;
  }

  private Finding find(AssetClass kind, ValueMapping.Term own) {
    String field = own.field();
    var general = new ValueMapping.Term(field, "", own.value());
    ConditionInput input =
        kind.inputs().stream()
            .filter(each -> AssetFile.keyOf(each.name()).equals(field))
            .findFirst()
            .orElse(null);
    boolean inWords =
        input == null && List.of(AssetFile.CONDITION, AssetFile.HEALTH).contains(field);
    for (ValueMapping.Term term : List.of(own, general)) {
      String meaning = rules.get(term.key());
      Finding found = meaning == null ? null : meant(kind, input, meaning, inWords);
      if (found != null) {
        return found;
      }
    }
    // Another system's "Good" need not be ours, so only a column of health is taken at its word.
    Finding plain = meant(kind, input, own.value(), field.equals(AssetFile.HEALTH));
    if (plain != null) {
      return plain;
    }
    String quoted = Spellings.quoted(own.value());
    ValueMapping.Term open =
        rules.containsKey(general.key()) || (input == null && !inWords) ? own : general;
    if (input != null) {
      throw ask(
          open,
          "%s is no reading here. Use one of %s."
              .formatted(quoted, Spellings.listed(readings(List.of(input)).stream())));
    }
    throw ask(
        open,
        inWords
            ? "It is not known what %s means: a band such as “Poor”, or a reading."
                .formatted(quoted)
            : "The class “%s” has no input “%s”, so %s would not count."
                .formatted(kind.name(), field, quoted));
  }

  private static @Nullable Finding meant(
      AssetClass kind, @Nullable ConditionInput input, String text, boolean bands) {
    if (text.equals(ValueMapping.LEAVE_OUT)) {
      return Finding.LEFT_OUT;
    }
    for (ConditionInput each : kind.inputs()) {
      for (ConditionInput.Level level : each.levels()) {
        if ((each.equals(input) && Names.same(level.reading(), text))
            || Names.same(spelt(each, level), text)) {
          return new Finding(each.name(), level.reading(), null);
        }
      }
    }
    for (int band = 0; bands && band < Bands.HEALTH.size(); band++) {
      if (Names.same(Bands.HEALTH.get(band), text)) {
        return new Finding(
            "", "", new Interval(Bands.HEALTH_EDGES.get(band), Bands.HEALTH_EDGES.get(band + 1)));
      }
    }
    if (WORDS.is("values.not-applicable", text)) {
      return input == null
          ? Finding.NOTHING
          : new Finding(input.name(), ConditionInput.NOT_APPLICABLE, null);
    }
    if (saysNothing(text)) {
      return Finding.NOTHING;
    }
    // A laboratory writes "<5" for less than it can detect.
    String number = text.replaceFirst("^[<≤]=? ?", "");
    return input != null
            && input.isMeasured()
            && input.placeOf(number) >= 0
            && Numbers.looksLikeNumber(number)
        ? new Finding(input.name(), Numbers.exact(Numbers.parse(number)), null)
        : null;
  }

  /** Whether it is one of the ways in which people and systems write that they do not know. */
  static boolean saysNothing(String text) {
    return text.equals(ValueMapping.BLANK)
        || text.matches("[-–—?]+")
        || WORDS.is("values.unknown", text);
  }

  private static String spelt(ConditionInput input, ConditionInput.Level level) {
    return input.name() + ": " + level.reading();
  }

  private String meaning(ValueMapping.Term term) {
    return rules.isEmpty() ? term.value() : rules.getOrDefault(term.key(), term.value());
  }

  private Refusal ask(ValueMapping.Term term, String cause) {
    if (unknown.size() < MOST_UNKNOWN || unknown.containsKey(term.key())) {
      unknown.merge(
          term.key(),
          new Unknown(term, 1),
          (first, next) -> new Unknown(first.term(), first.rows() + 1));
    }
    asked++;
    String field = term.field() + (term.assetClass().isEmpty() ? "" : "@" + term.assetClass());
    return Refusal.invalid(
        cause
            + Doubt.OPTIONS
            + "--value "
            + Spellings.quoted(field + ":" + term.value() + "=…").replaceAll("[“”]", "\"")
            + ".");
  }
}
