package org.gridpanel.method.lines;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Numbers;
import org.gridpanel.method.model.AnalysisSetting;
import org.gridpanel.method.model.ModelSetting;
import org.gridpanel.method.model.Priced;
import org.jspecify.annotations.Nullable;

/** The settings of a study of lines as a whole, as one form edits them. */
final class LinesRules {
  private static final Pattern DATED = Pattern.compile("^\\d{4}-(\\d\\d?)(?:-\\d\\d?)?$");
  private static final ModelSetting.Part<LinesModel, Season> SEASON =
      new ModelSetting.Part<>(LinesModel::season, LinesModel::with);
  private static final ModelSetting.Part<LinesModel, FuzzyTerms> TERMS =
      new ModelSetting.Part<>(LinesModel::terms, LinesModel::with);

  private LinesRules() {}

  static List<ModelSetting<LinesModel>> all() {
    return List.of(
        new ModelSetting<>(
            "from",
            "First month of the window",
            "A name, or 1 to 12.",
            List.of(),
            model -> Season.name(model.season().from()),
            (model, typed) ->
                model.with(model.season().withWindow(month(typed), model.season().months()))),
        new ModelSetting<>(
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
        new ModelSetting<>(
            "prior",
            "Prior",
            "",
            List.of(
                new AnalysisSetting.Option(
                    Prior.LINEAR.key(),
                    "Linear",
                    "The expected number of faults, as published. It must stay below 1."),
                new AnalysisSetting.Option(
                    Prior.POISSON.key(),
                    "Poisson",
                    "The chance of at least one fault. Right for long lines and windows too.")),
            model -> model.prior().key(),
            (model, key) -> model.with(Prior.byKey(key))),
        terms(
            "knots",
            "Knots of the terms",
            "Where a factor is fully low, average and high.",
            FuzzyTerms::knotsText,
            (terms, typed) -> FuzzyTerms.parse(typed, terms.faultText(), terms.noFaultText())),
        terms(
            "fault_patterns",
            "Patterns with a fault",
            "For each band of likelihood from very low: the terms of condition, weather and staff,"
                + " from 1 (best) to 3 (worst).",
            FuzzyTerms::faultText,
            (terms, typed) -> FuzzyTerms.parse(terms.knotsText(), typed, terms.noFaultText())),
        terms(
            "no_fault_patterns",
            "Patterns without a fault",
            "The same, for the likelihood that there is no fault.",
            FuzzyTerms::noFaultText,
            (terms, typed) -> FuzzyTerms.parse(terms.knotsText(), terms.faultText(), typed)),
        Priced.setting());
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

  private static ModelSetting<LinesModel> amount(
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
  private static ModelSetting<LinesModel> terms(
      String key,
      String label,
      String hint,
      Function<FuzzyTerms, String> value,
      BiFunction<FuzzyTerms, String, FuzzyTerms> change) {
    return TERMS.text(
        key,
        label,
        hint,
        value,
        (terms, typed) ->
            change.apply(terms, typed.isEmpty() ? value.apply(FuzzyTerms.STANDARD) : typed));
  }
}
