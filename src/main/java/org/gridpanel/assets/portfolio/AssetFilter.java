package org.gridpanel.assets.portfolio;

import com.google.common.base.Joiner;
import com.google.common.base.Splitter;
import java.io.Serializable;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Spellings;
import org.gridpanel.core.text.Text;
import org.gridpanel.method.fleet.Bands;
import org.gridpanel.method.fleet.HealthCurve;
import org.gridpanel.method.fleet.RiskBasis;
import org.jspecify.annotations.Nullable;

/**
 * Which of a register's assets are meant, and in what order. It travels as an address's query. An
 * empty text or a null narrows nothing.
 *
 * @param search words that must all be in an asset's number, name, station or family
 * @param band of health, from 1
 * @param year the calendar year in which it is in that band, if no work is done
 * @param ids where there are any, only these
 */
public record AssetFilter(
    String search,
    String assetClass,
    String station,
    String family,
    @Nullable Integer band,
    @Nullable Integer criticality,
    @Nullable Integer year,
    State state,
    List<Integer> ids,
    Sort sort,
    boolean descending)
    implements Serializable {
  /** As many as an address has room for. */
  public static final int MOST_IDS = 500;

  /** Those in service, the riskiest first. */
  public static final AssetFilter IN_SERVICE = parse(Map.of());

  /** All but the last two leave out the retired. */
  public enum State {
    IN_SERVICE("In service"),
    SCORED("Scored"),
    UNSCORED("Cannot be scored"),
    INCOMPLETE("Readings missing"),
    OUT_OF_DATE("Readings out of date"),
    RETIRED("Retired"),
    ALL("In service or retired");

    private final String label;

    State(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }

    public String key() {
      return keyOf(this);
    }
  }

  /** Assets that lack the figure come last, whichever way it runs. */
  public enum Sort {
    ASSET("tagKey", false),
    CLASS("assetClass", false),
    STATION("station", false),
    INSTALLED("installed", false),
    INSPECTED("inspected", false),
    HEALTH("health", true),
    CRITICALITY("criticality", true),
    RISK("risk", true),
    LONG_TERM_RISK("longTermRisk", true);

    private final String column;
    private final boolean startsHigh;

    Sort(String column, boolean startsHigh) {
      this.column = column;
      this.startsHigh = startsHigh;
    }

    String column() {
      return column;
    }

    public String key() {
      return keyOf(this);
    }
  }

  public AssetFilter {
    search = Text.optionalName("The search", search);
    assetClass = Text.optionalName("The class", assetClass);
    station = Text.optionalName("The station", station);
    family = Text.optionalName("The family", family);
    requireBand("band", band, Bands.HEALTH.size());
    requireBand("criticality", criticality, Bands.CRITICALITY.size());
    ids = ids.stream().distinct().sorted().toList();
    if (ids.size() > MOST_IDS) {
      throw Refusal.invalid(
          "At most " + MOST_IDS + " assets can be picked singly. Use a filter for more.");
    }
  }

  /** Reads the parameters that {@link #query} writes, and passes over any others. */
  public static AssetFilter parse(Map<String, String> parameters) {
    UnaryOperator<String> text = name -> parameters.getOrDefault(name, "").strip();
    Sort sort = choice("sort", text.apply("sort"), Sort.RISK);
    String order = text.apply("order");
    if (!List.of("", "asc", "desc").contains(order)) {
      throw Refusal.invalid("“order” must be asc or desc.");
    }
    return new AssetFilter(
        text.apply("search"),
        text.apply("class"),
        text.apply("station"),
        text.apply("family"),
        optionalNumber("band", text.apply("band")),
        optionalNumber("criticality", text.apply("criticality")),
        optionalNumber("year", text.apply("year")),
        choice("state", text.apply("state"), State.IN_SERVICE),
        Splitter.on(',')
            .trimResults()
            .omitEmptyStrings()
            .splitToStream(text.apply("assets"))
            .map(id -> number("assets", id))
            .toList(),
        sort,
        order.isEmpty() ? sort.startsHigh : order.equals("desc"));
  }

  /** Those that differ from {@link #IN_SERVICE}. */
  public Map<String, String> parameters() {
    Map<String, String> all = new LinkedHashMap<>();
    all.put("search", search);
    all.put("class", assetClass);
    all.put("station", station);
    all.put("family", family);
    all.put("band", Objects.toString(band, ""));
    all.put("criticality", Objects.toString(criticality, ""));
    all.put("year", Objects.toString(year, ""));
    all.put("state", state == State.IN_SERVICE ? "" : state.key());
    all.put("assets", Joiner.on(',').join(ids));
    all.put("sort", sort == Sort.RISK ? "" : sort.key());
    all.put("order", descending == sort.startsHigh ? "" : descending ? "desc" : "asc");
    all.values().removeIf(String::isEmpty);
    return all;
  }

  /**
   * To be added to an address that has a query already: each parameter starts with an ampersand.
   */
  public String query() {
    return parameters().entrySet().stream()
        .map(
            each ->
                "&"
                    + each.getKey()
                    + "="
                    + URLEncoder.encode(each.getValue(), StandardCharsets.UTF_8))
        .collect(Collectors.joining());
  }

  /** With one parameter set, or taken out by a null or an empty text. */
  public AssetFilter with(String parameter, @Nullable Object value) {
    Map<String, String> changed = parameters();
    changed.put(
        parameter, value instanceof Enum<?> choice ? keyOf(choice) : Objects.toString(value, ""));
    return parse(changed);
  }

  /** Just these assets, in this filter's state and order. */
  public AssetFilter only(Collection<Integer> picked) {
    return new AssetFilter(
        "", "", "", "", null, null, null, state, List.copyOf(picked), sort, descending);
  }

  /** The years from the basis's to this filter's. One that has passed means now. */
  public int yearsAhead(RiskBasis basis) {
    if (year != null && year > basis.year() + HealthCurve.HORIZON) {
      throw Refusal.invalid("The forecast ends in " + (basis.year() + HealthCurve.HORIZON) + ".");
    }
    return year == null ? 0 : Math.max(0, year - basis.year());
  }

  /** In a few words for each parameter that narrows it, by that parameter's name. */
  public Map<String, String> conditions() {
    Map<String, String> words = new LinkedHashMap<>();
    words.put("search", "Matching “" + search + "”");
    words.put("class", assetClass);
    words.put("station", "Station " + station);
    words.put("family", "Family " + family);
    if (band != null) {
      words.put(
          "band", "Health: " + Bands.HEALTH.get(band - 1) + (year == null ? "" : " in " + year));
    }
    if (criticality != null) {
      words.put("criticality", "Criticality: " + Bands.CRITICALITY.get(criticality - 1));
    }
    words.put("state", state.label());
    words.put("assets", ids.size() + " picked");
    words.keySet().retainAll(parameters().keySet());
    return words;
  }

  private static void requireBand(String name, @Nullable Integer value, int most) {
    if (value != null && (value < 1 || value > most)) {
      throw Refusal.invalid("“" + name + "” must be from 1 to " + most + ".");
    }
  }

  private static @Nullable Integer optionalNumber(String name, String text) {
    return text.isEmpty() ? null : number(name, text);
  }

  private static int number(String name, String text) {
    if (!text.matches("\\d{1,9}")) {
      throw Refusal.invalid(
          "“" + name + "” takes whole numbers, not " + Spellings.quoted(text) + ".");
    }
    return Integer.parseInt(text);
  }

  private static <E extends Enum<E>> E choice(String name, String key, E usual) {
    List<E> all = List.of(usual.getDeclaringClass().getEnumConstants());
    return key.isEmpty()
        ? usual
        : all.stream()
            .filter(each -> keyOf(each).equals(key))
            .findFirst()
            .orElseThrow(
                () ->
                    Refusal.invalid(
                        "“%s” must be one of %s."
                            .formatted(
                                name,
                                all.stream()
                                    .map(AssetFilter::keyOf)
                                    .collect(Collectors.joining(", ")))));
  }

  private static String keyOf(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
