package org.gridpanel.method.rpn;

import java.util.List;
import java.util.Optional;
import org.gridpanel.core.text.Numbers;
import org.gridpanel.method.analysis.RateFactor;
import org.gridpanel.method.model.AnalysisSetting;
import org.gridpanel.method.model.ModelSetting;
import org.gridpanel.method.model.Priced;

/** How the experts of an RPN study may answer. */
final class RpnRules {
  private static final ModelSetting<RpnModel> ANSWERS =
      new ModelSetting<>(
          "answers",
          "How experts score",
          "Scores run from 1 to 10, and 5 leaves the generic failure rate as it is.",
          List.of(
              new AnalysisSetting.Option(
                  "words",
                  "Words, numbers or ranges",
                  "Five described words, from “Far less often” to “Far more often”."),
              new AnalysisSetting.Option(
                  "numbers", "Numbers or ranges only", "Such as 6, or 5 to 7.")),
          model -> model.scale().words().isEmpty() ? "numbers" : "words",
          (model, value) ->
              model.withScale(
                  model
                      .scale()
                      .withWords(value.equals("words") ? RateFactor.SCORES.words() : List.of())));

  private static final ModelSetting<RpnModel> MAX_WIDTH =
      new ModelSetting<>(
          "max_width",
          "Width cap",
          "The widest range that an expert may give: 3 allows 4 to 7. Blank allows any.",
          List.of(),
          model -> Optional.ofNullable(model.scale().maxWidth()).map(Numbers::exact).orElse(""),
          (model, value) ->
              model.withScale(
                  model.scale().withMaxWidth(value.isEmpty() ? null : Numbers.parse(value))));

  static final List<ModelSetting<RpnModel>> ALL = List.of(ANSWERS, MAX_WIDTH, Priced.setting());

  private RpnRules() {}
}
