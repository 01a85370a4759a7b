package org.gridpanel.method.rpn;

import java.util.List;
import java.util.Optional;
import org.gridpanel.judgment.Numbers;
import org.gridpanel.method.Choice;
import org.gridpanel.method.Rule;

/** How the experts of an RPN study may answer. */
final class RpnRules {
  private static final Rule<RpnModel> ANSWERS =
      new Rule<>(
          "answers",
          "How experts score",
          "Scores run from 1 to 10, and 5 leaves the generic failure rate as it is.",
          List.of(
              new Choice.Option(
                  "words",
                  "Words, numbers or ranges",
                  "Five described words, from “Far less often” to “Far more often”."),
              new Choice.Option("numbers", "Numbers or ranges only", "Such as 6, or 5 to 7.")),
          model -> model.scale().words().isEmpty() ? "numbers" : "words",
          (model, value) ->
              model.withScale(
                  model
                      .scale()
                      .withWords(value.equals("words") ? RpnModel.SCORES.words() : List.of())));

  private static final Rule<RpnModel> MAX_WIDTH =
      new Rule<>(
          "max_width",
          "Width cap",
          "The widest range that an expert may give: 3 allows 4 to 7. Blank allows any.",
          List.of(),
          model -> Optional.ofNullable(model.scale().maxWidth()).map(Numbers::exact).orElse(""),
          (model, value) ->
              model.withScale(
                  model.scale().withMaxWidth(value.isEmpty() ? null : Numbers.parse(value))));

  static final List<Rule<RpnModel>> ALL = List.of(ANSWERS, MAX_WIDTH);

  private RpnRules() {}
}
