package org.gridpanel.app.web.study;

import java.util.List;
import java.util.Locale;
import org.gridpanel.method.Methods;

/** The questions that people come with, and the situations that lead from each to a method. */
public enum StartingQuestion {
  FUND(
      "What do I fund?",
      "There is more to replace or repair than the budget allows.",
      new Situation(
          "ranking",
          "I have a list of candidates, and money for some",
          "the ones to fund, and how sure each place is",
          "about 5 minutes for 30 ratings, one for each item and criterion"),
      new Situation(
          "plan",
          "I have an asset register, and a budget for each year",
          "what to replace or refurbish in which year",
          "none at first, and then only where the plan is in doubt"),
      new Situation(
          "replacement",
          "I have the ages of breakers, and a station’s layout",
          "the breakers that buy the most reliability for the money",
          "none is needed if you have records of failures")),
  BEST(
      "Which option is best?",
      "There are a few ways to go, and one must be chosen.",
      new Situation(
          "ranking",
          "I have options, and criteria to judge them by",
          "the options in order, and how firm that order is",
          "about 5 minutes for 30 ratings, one for each option and criterion"),
      new Situation(
          "diagram",
          "I have options whose outcomes hang on uncertain events",
          "the option that does best, and what could overturn it",
          "about 5 minutes for 30 chances that you do not know")),
  WRONG(
      "What could go wrong?",
      "Find the failures, accidents or assets that need attention first.",
      new Situation(
          "fmea",
          "I have a worksheet of failure modes, or will make one",
          "the failure modes that most need action",
          "about 5 minutes for 10 failure modes"),
      new Situation(
          "tree",
          "I have one accident in mind, and know its causes",
          "how likely it is, and which causes drive it",
          "about 5 minutes for 30 ratings of causes"),
      new Situation(
          "rpn",
          "I have equipment with generic failure rates",
          "the equipment in order of risk",
          "about 5 minutes for 30 ratings of equipment"),
      new Situation(
          "lines",
          "I have overhead lines, and records of their faults",
          "the lines most likely to have a short circuit",
          "about 5 minutes for 30 ratings of lines"),
      new Situation(
          "health",
          "I have an asset register, but doubt some assets’ health",
          "a range of health for each, taken back into the register",
          "about 10 minutes for 20 assets or families")),
  TRUST(
      "Whom do I trust?",
      "Experts differ, and some should count for more than others.",
      new Situation(
          "calibration",
          "I have ten or so questions whose true answers I know",
          "a weight for each expert, to use in other studies",
          "about 10 minutes for 10 questions"));

  /** What someone has, what the method gives them, and how long it takes each expert. */
  public record Situation(String value, String have, String gives, String time) {
    public String kind() {
      return Methods.byKey(value).title();
    }

    /** A radio button's label can only be one string. */
    public String markup() {
      return ("<strong>%s</strong> <span><b>You get</b> %s.</span>"
              + " <span><b>Each expert’s time:</b> %s.</span> <span class=\"kind\">%s</span>")
          .formatted(have, gives, time, kind());
    }
  }

  private final String text;
  private final String hint;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
  private final List<Situation> situations;

  StartingQuestion(String text, String hint, Situation... situations) {
    this.text = text;
    this.hint = hint;
    this.situations = List.of(situations);
  }

  public String getKey() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String getText() {
    return text;
  }

  public String getHint() {
    return hint;
  }

  public List<Situation> getSituations() {
    return situations;
  }

  public List<String> getKinds() {
    return situations.stream().map(Situation::kind).toList();
  }
}
