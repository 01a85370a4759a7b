package org.gridpanel.core.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * All that a method found. Pages, the API, the command line and reports render this and compute
 * nothing.
 *
 * @param headline what leads and how sure that is, in a plain sentence or two
 * @param highFirst whether a higher value ranks ahead
 * @param standings the ranked subjects, best first, on which decisions are taken
 * @param warnings what weakens the result, such as items that few answered
 * @param notes how to read it
 * @param askNext the ids of the questions whose answers would settle most, if the method can tell
 * @param robustness how the leading ranks depend on single experts and on the settings; or empty
 * @param currency of its costs, where it is known
 * @param alternatives null unless just one of the standings is to be chosen
 * @param opening the answer in plain words; results of the first release have none
 */
public record Result(
    String headline,
    boolean highFirst,
    List<Standing> standings,
    List<Chart> charts,
    List<Table> tables,
    List<String> warnings,
    List<String> notes,
    List<String> askNext,
    String robustness,
    @Nullable Alternatives alternatives,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String currency,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Opening opening)
    implements Serializable {
  public Result {
    standings = List.copyOf(standings);
    charts = List.copyOf(charts);
    tables = List.copyOf(tables);
    warnings = List.copyOf(warnings);
    notes = List.copyOf(notes);
    askNext = List.copyOf(askNext);
    robustness = Objects.requireNonNullElse(robustness, "");
  }

  /** A result that names no currency. */
  public Result(
      String headline,
      boolean highFirst,
      List<Standing> standings,
      List<Chart> charts,
      List<Table> tables,
      List<String> warnings,
      List<String> notes,
      List<String> askNext,
      String robustness,
      @Nullable Alternatives alternatives) {
    this(
        headline,
        highFirst,
        standings,
        charts,
        tables,
        warnings,
        notes,
        askNext,
        robustness,
        alternatives,
        null,
        null);
  }

  /** A method's own result, before its robustness is known. */
  public Result(
      String headline,
      boolean highFirst,
      List<Standing> standings,
      List<Chart> charts,
      List<Table> tables,
      List<String> warnings,
      List<String> notes,
      List<String> askNext) {
    this(
        headline, highFirst, standings, charts, tables, warnings, notes, askNext, "", null, null,
        null);
  }

  /** A result with no advice on what to ask next. */
  public Result(
      String headline,
      boolean highFirst,
      List<Standing> standings,
      List<Chart> charts,
      List<Table> tables,
      List<String> warnings,
      List<String> notes) {
    this(headline, highFirst, standings, charts, tables, warnings, notes, List.of());
  }

  public Optional<Table> table(String name) {
    return tables.stream().filter(table -> table.name().equals(name)).findFirst();
  }

  public Result withRobustness(List<Table> allTables, String sentence) {
    return new Result(
        headline,
        highFirst,
        standings,
        charts,
        allTables,
        warnings,
        notes,
        askNext,
        sentence,
        alternatives,
        currency,
        opening);
  }

  public Result withAlternatives(@Nullable Alternatives proved) {
    return new Result(
        headline,
        highFirst,
        standings,
        charts,
        tables,
        warnings,
        notes,
        askNext,
        robustness,
        proved,
        currency,
        opening);
  }

  public Result withOpening(Opening answer) {
    return new Result(
        headline,
        highFirst,
        standings,
        charts,
        tables,
        warnings,
        notes,
        askNext,
        robustness,
        alternatives,
        currency,
        answer);
  }

  /** Its opening, or else its headline in that form. */
  public Opening answer() {
    return opening == null
        ? new Opening(headline, "", Opening.Firmness.UNKNOWN, "", robustness)
        : opening;
  }

  /** What lists say of it. The check of the trail compares this with the stored text. */
  public String gist() {
    return opening == null ? headline : opening.summary();
  }

  public Result withHeadline(String other) {
    return new Result(
        other,
        highFirst,
        standings,
        charts,
        tables,
        warnings,
        notes,
        askNext,
        robustness,
        alternatives,
        currency,
        opening);
  }

  public Result showing(List<Chart> otherCharts, List<Table> otherTables) {
    return new Result(
        headline,
        highFirst,
        standings,
        otherCharts,
        otherTables,
        warnings,
        notes,
        askNext,
        robustness,
        alternatives,
        currency,
        opening);
  }

  /** With its costs in that currency, if it is not empty. */
  public Result in(String code) {
    return code.isEmpty()
        ? this
        : new Result(
            headline,
            highFirst,
            standings,
            charts,
            tables,
            warnings,
            notes,
            askNext,
            robustness,
            alternatives,
            code,
            opening);
  }

  /** Its currency, or empty. */
  public String currencyCode() {
    return Objects.requireNonNullElse(currency, "");
  }
}
