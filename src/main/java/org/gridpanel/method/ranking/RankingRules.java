package org.gridpanel.method.ranking;

import java.util.List;
import java.util.Locale;
import org.gridpanel.core.judgment.Scale;
import org.gridpanel.core.judgment.Scales;
import org.gridpanel.method.model.AnalysisSetting;
import org.gridpanel.method.model.BestEnd;
import org.gridpanel.method.model.ModelSetting;
import org.gridpanel.method.model.Priced;

/** The settings of a ranking as a whole. */
final class RankingRules {
  private static final String PANEL = "panel";
  private static final String COORDINATOR = "coordinator";

  private static final ModelSetting<RankingModel> BEST =
      new ModelSetting<>(
          "best",
          "What ranks first",
          "",
          List.of(
              new AnalysisSetting.Option(
                  "high",
                  "The highest score",
                  "Such as the most urgent breaker or the best option."),
              new AnalysisSetting.Option(
                  "low", "The lowest score", "Such as the least risk or cost.")),
          model -> key(model.best()),
          (model, value) ->
              model.withRules(BestEnd.valueOf(value.toUpperCase(Locale.ROOT)), model.combine()));

  private static final ModelSetting<RankingModel> COMBINE =
      new ModelSetting<>(
          "combine",
          "How the criteria combine",
          "",
          List.of(
              new AnalysisSetting.Option(
                  "average",
                  "Weighted average",
                  "A good rating on one criterion makes up for a poor one on another."),
              new AnalysisSetting.Option(
                  "product", "Product", "As in risk = probability × consequence.")),
          model -> key(model.combine()),
          (model, value) ->
              model.withRules(model.best(), Combination.valueOf(value.toUpperCase(Locale.ROOT))));

  private static final ModelSetting<RankingModel> IMPORTANCE =
      new ModelSetting<>(
          "importance",
          "Who weighs the criteria",
          "This counts in an average of two or more criteria.",
          List.of(
              new AnalysisSetting.Option(
                  COORDINATOR, "The coordinator", "Each criterion has an importance."),
              new AnalysisSetting.Option(
                  PANEL, "The panel", "Every expert gets one more question for each criterion.")),
          model -> model.panelRatesImportance() ? PANEL : COORDINATOR,
          (model, value) -> model.withImportance(value.equals(PANEL), model.importanceScale()));

  /** For a scale that only the model's JSON can give, which choosing this leaves as it is. */
  private static final String OWN_SCALE = "own";

  private static final List<Scale> IMPORTANCE_SCALES =
      List.of(Scales.FIVE_WORDS, Scales.ONE_TO_TEN, Scales.PERCENT);

  private static final ModelSetting<RankingModel> IMPORTANCE_SCALE =
      new ModelSetting<>(
          "importance_scale",
          "The panel’s scale for importance",
          "",
          List.of(
              new AnalysisSetting.Option(
                  "five-words", "Five words, from very low to very high", ""),
              new AnalysisSetting.Option("one-to-ten", "1 to 10", ""),
              new AnalysisSetting.Option("percent", "Percent", "")),
          model ->
              IMPORTANCE_SCALES.contains(model.importanceScale())
                  ? Scales.byName(model.importanceScale().name()).key()
                  : OWN_SCALE,
          (model, value) -> model.withImportance(model.panelRatesImportance(), Scale.named(value)));

  private static final String BY_SCALES = "auto";

  private static final ModelSetting<RankingModel> SCORES =
      new ModelSetting<>(
          "scores",
          "Whether scores add up",
          "This counts when a budget draws the line, and the highest score ranks first.",
          List.of(
              new AnalysisSetting.Option(
                  BY_SCALES,
                  "Go by the scales",
                  "Money, energy or a rate adds up, also times a chance. Grades do not."),
              new AnalysisSetting.Option(
                  "amounts", "They are amounts", "A budget funds the set with the highest total."),
              new AnalysisSetting.Option(
                  "grades", "They are grades", "A budget is spent from rank 1 down.")),
          model -> model.scores() == null ? BY_SCALES : key(model.scores()),
          (model, value) ->
              model.withScores(
                  value.equals(BY_SCALES) ? null : Scores.valueOf(value.toUpperCase(Locale.ROOT))));

  static final List<ModelSetting<RankingModel>> ALL =
      List.of(BEST, COMBINE, IMPORTANCE, IMPORTANCE_SCALE, SCORES, Priced.setting());

  private RankingRules() {}

  private static String key(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }
}
