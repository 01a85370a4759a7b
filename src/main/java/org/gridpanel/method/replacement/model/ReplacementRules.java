package org.gridpanel.method.replacement.model;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Numbers;
import org.gridpanel.method.model.AnalysisSetting;
import org.gridpanel.method.model.ModelSetting;
import org.gridpanel.method.model.Priced;
import org.gridpanel.method.replacement.lifetime.Fitting;
import org.gridpanel.method.replacement.lifetime.FleetRules;
import org.jspecify.annotations.Nullable;

/** The {@link ReplacementTerms} of a study, as a form. */
public final class ReplacementRules {
  public static final String BUDGET = "budget";

  private static final ModelSetting.Part<ReplacementModel, ReplacementTerms> TERMS =
      new ModelSetting.Part<>(ReplacementModel::terms, ReplacementModel::withTerms);

  private ReplacementRules() {}

  public static List<ModelSetting<ReplacementModel>> all() {
    return Stream.concat(money().stream(), ageing().stream()).toList();
  }

  private static List<ModelSetting<ReplacementModel>> money() {
    return List.of(
        Priced.setting(),
        new ModelSetting<>(
            BUDGET,
            "Budget",
            "The most that replacements may cost, over all stations. It gives the best plan.",
            List.of(),
            model -> text(model.terms().budget()),
            ReplacementModel::withBudget),
        TERMS.text(
            "rate",
            "Discount rate",
            "A year, such as 9 %.",
            terms ->
                Numbers.exact(BigDecimal.valueOf(terms.rate()).movePointRight(2).doubleValue())
                    + " %",
            (terms, text) -> terms.withRate(rate(text))),
        TERMS.text(
            "years",
            "Years to compare",
            "Where breakers have yearly figures, their years count instead.",
            terms -> terms.years().toString(),
            (terms, text) -> terms.withYears(Numbers.parse(text))),
        either(
            "costs",
            "Costs that are left blank",
            new AnalysisSetting.Option("ask", "Ask the panel", "Experts give each as a range."),
            new AnalysisSetting.Option(
                "skip",
                "Do not ask",
                "A failure then counts as 0, and a breaker without a price is in no best plan."),
            ReplacementTerms::ownCosts,
            ReplacementTerms::withOwnCosts),
        TERMS.text(
            "new-q",
            "Failure probability of a new breaker",
            "In a year. The standard, 8.22e-6, is an assumption from one published study.",
            terms -> text(terms.newQ()),
            (terms, text) -> terms.withNewQ(ReplacementTerms.share(text))));
  }

  private static List<ModelSetting<ReplacementModel>> ageing() {
    return List.of(
        either(
            "from-age",
            "Failure probability from an age",
            new AnalysisSetting.Option(
                "year", "Within a year", "For a breaker that is sound at its age."),
            new AnalysisSetting.Option(
                "cumulative", "By that age", "The share of all breakers that have failed by then."),
            ReplacementTerms::cumulative,
            ReplacementTerms::withCumulative),
        either(
            "fit",
            "Fit the fleet's records",
            new AnalysisSetting.Option(
                "mle",
                "By maximum likelihood",
                "Allows for records that begin after installation."),
            new AnalysisSetting.Option(
                "rank", "By ranks", "A line through the probability plot. It ignores entry ages."),
            terms -> terms.fitting() == Fitting.RANK,
            (terms, rank) -> terms.withFit(rank ? Fitting.RANK : Fitting.MLE, terms.fleet())),
        TERMS.text(
            "until",
            "Dated records end on",
            "Such as 2024-12-31. Blank takes their latest date.",
            terms -> Objects.toString(terms.fleet().until(), ""),
            (terms, text) ->
                fleet(
                    terms,
                    text.isEmpty() ? null : FleetRules.date(text),
                    terms.fleet().limit(),
                    terms.fleet().margin())),
        TERMS.text(
            "drop-limit",
            "Maker's limit on the voltage drop",
            "For records that give a drop but no limit of their own.",
            terms -> text(terms.fleet().limit()),
            (terms, text) ->
                fleet(terms, terms.fleet().until(), number(text), terms.fleet().margin())),
        either(
            "margin",
            "A voltage drop is a failure",
            new AnalysisSetting.Option("0", "Above the limit", ""),
            new AnalysisSetting.Option("25", "Above the limit + 25 %", ""),
            terms -> terms.fleet().margin(),
            (terms, margin) -> fleet(terms, terms.fleet().until(), terms.fleet().limit(), margin)));
  }

  private static ReplacementTerms fleet(
      ReplacementTerms terms, @Nullable LocalDate until, @Nullable Double limit, boolean margin) {
    return terms.withFit(terms.fitting(), new FleetRules(until, limit, margin));
  }

  private static double rate(String text) {
    double rate = ReplacementTerms.share(text);
    if (rate >= 1 && !text.contains("%")) {
      throw Refusal.invalid("Write %s %% if you mean percent.".formatted(text));
    }
    return rate;
  }

  private static @Nullable Double number(String text) {
    return text.isEmpty() ? null : Numbers.parse(text);
  }

  private static String text(@Nullable Double number) {
    return number == null ? "" : Numbers.exact(number);
  }

  private static ModelSetting<ReplacementModel> either(
      String key,
      String label,
      AnalysisSetting.Option no,
      AnalysisSetting.Option yes,
      Predicate<ReplacementTerms> value,
      BiFunction<ReplacementTerms, Boolean, ReplacementTerms> change) {
    return new ModelSetting<>(
        key,
        label,
        "",
        List.of(no, yes),
        model -> (value.test(model.terms()) ? yes : no).value(),
        (model, text) -> model.withTerms(change.apply(model.terms(), text.equals(yes.value()))));
  }
}
