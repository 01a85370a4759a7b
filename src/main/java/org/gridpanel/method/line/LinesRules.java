package org.gridpanel.method.line;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.gridpanel.judgment.Numbers;
import org.gridpanel.method.Choice;
import org.gridpanel.method.Rule;
import org.gridpanel.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** The settings of a study of lines as a whole, as one form edits them. */
final class LinesRules {
  private static final Pattern DATED = Pattern.compile("^\\d{4}-(\\d\\d?)(?:-\\d\\d?)?$");
  private static final Rule.Part<LinesModel, Season> SEASON =
      new Rule.Part<>(LinesModel::season, LinesModel::with);
  private static final Rule.Part<LinesModel, Terms> TERMS =
      new Rule.Part<>(LinesModel::terms, LinesModel::with);

  private LinesRules() {}

  static List<Rule<LinesModel>> all() {
    return List.of(
        new Rule<>(
            "from",
            "First month of the window",
            "A name, or 1 to 12.",
            List.of(),
            model -> Season.name(model.season().from()),
            (model, typed) ->
                model.with(model.season().withWindow(month(typed), model.season().months()))),
        new Rule<>(
            "months",
            "Months in the window",
            "It may run over New Year, or be longer than a year.",
            List.of(),
            model -> String.valueOf(model.season().months()),
            (model, typed) ->
                model.with(model.season().withWindow(model.season().from(), whole(typed)))),
        amount(
            "rate",
            "Fault rate",
            "Per 100 km and year. If blank, it follows from the next two, or else is 1.",
            Season::rate,
            (season, rate) -> season.withRate(rate, season.networkKm(), season.years())),
        amount(
            "network_km",
            "Length of the network in km",
            "In which the faults were counted.",
            Season::networkKm,
            (season, km) -> season.withRate(season.rate(), km, season.years())),
        amount(
            "years",
            "Years counted",
            "How many years the faults cover.",
            Season::years,
            (season, years) -> season.withRate(season.rate(), season.networkKm(), years)),
        new Rule<>(
            "prior",
            "Prior",
            "",
            List.of(
                new Choice.Option(
                    Prior.LINEAR.key(),
                    "Linear",
                    "The expected number of faults, as published. It must stay below 1."),
                new Choice.Option(
                    Prior.POISSON.key(),
                    "Poisson",
                    "The chance of at least one fault. Right for long lines and windows too.")),
            model -> model.prior().key(),
            (model, key) -> model.with(Prior.byKey(key))),
        terms(
            "knots",
            "Knots of the terms",
            "Where a factor is fully low, average and high.",
            Terms::knotsText,
            (terms, typed) -> Terms.parse(typed, terms.faultText(), terms.noFaultText())),
        terms(
            "fault_patterns",
            "Patterns with a fault",
            "For each band of likelihood from very low: the terms of condition, weather and staff,"
                + " from 1 (best) to 3 (worst).",
            Terms::faultText,
            (terms, typed) -> Terms.parse(terms.knotsText(), typed, terms.noFaultText())),
        terms(
            "no_fault_patterns",
            "Patterns without a fault",
            "The same, for the likelihood that there is no fault.",
            Terms::noFaultText,
            (terms, typed) -> Terms.parse(terms.knotsText(), terms.faultText(), typed)));
  }

  private static int month(String typed) {
    return Objects.requireNonNullElse(Season.month(DATED.matcher(typed).replaceFirst("$1")), 0);
  }

  private static int whole(String typed) {
    double number = Numbers.parse(typed);
    if (number != Math.rint(number)) {
      throw Refusal.invalid("This must be a whole number.");
    }
    return (int) number;
  }

  private static Rule<LinesModel> amount(
      String key,
      String label,
      String hint,
      Function<Season, @Nullable Double> value,
      BiFunction<Season, @Nullable Double, Season> change) {
    return SEASON.text(
        key,
        label,
        hint,
        season -> Optional.ofNullable(value.apply(season)).map(Numbers::exact).orElse(""),
        (season, typed) ->
            change.apply(season, typed.isEmpty() ? null : Double.valueOf(Numbers.parse(typed))));
  }

  /** A blank gives the standard back. */
  private static Rule<LinesModel> terms(
      String key,
      String label,
      String hint,
      Function<Terms, String> value,
      BiFunction<Terms, String, Terms> change) {
    return TERMS.text(
        key,
        label,
        hint,
        value,
        (terms, typed) ->
            change.apply(terms, typed.isEmpty() ? value.apply(Terms.STANDARD) : typed));
  }
}
