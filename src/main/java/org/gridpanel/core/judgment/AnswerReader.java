package org.gridpanel.core.judgment;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Figures;
import org.gridpanel.core.text.Names;
import org.gridpanel.core.text.Numbers;
import org.gridpanel.core.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Reads typed answers on one scale. A word of the scale comes before any other reading. Dashes also
 * serve as minus signs and inside words, so each place where the text could split is tried.
 */
public final class AnswerReader {
  private static final int MAX_LENGTH = 2 * Text.NAME + 20;
  private static final Pattern DASHES = Pattern.compile("[\\u2010-\\u2015\\u2212]");
  private static final Pattern NUMERIC = Pattern.compile("[-+.,\\d]+");
  private static final Pattern JOINT = Pattern.compile("\\.{2,}|[-;~\\u2026]|to");
  private static final Pattern JOINT_IN_BRACKETS = Pattern.compile(JOINT.pattern() + "|,");
  private static final Set<String> NO_ANSWER =
      Set.of(
          "cannotjudge",
          "can'tjudge",
          "cantjudge",
          "cannot-judge",
          "cannotsay",
          "can'tsay",
          "don'tknow",
          "dontknow",
          "donotknow",
          "unknown",
          "noanswer",
          "noopinion",
          "notapplicable",
          "n/a",
          "n.a",
          "na",
          "?",
          "??",
          "???",
          "-",
          "--");

  private static final Set<String> NO_ANSWER_TRANSLATED =
      ScaleLanguages.CANNOT_JUDGE.stream().map(AnswerReader::squeeze).collect(Collectors.toSet());

  private final Scale scale;
  private final boolean numericWords;
  private final Map<String, Word> words = new HashMap<>();

  /** For many answers on one scale; {@link Scale#read} serves for one. */
  public AnswerReader(Scale scale) {
    this.scale = scale;
    words.putAll(ScaleLanguages.translatedWords(scale));
    scale.words().forEach(word -> words.put(squeeze(word.label()), word));
    this.numericWords = words.keySet().stream().anyMatch(label -> NUMERIC.matcher(label).matches());
  }

  /** Whether {@link #read} would take these two numbers as they are, so that it can be skipped. */
  public boolean accepts(double lower, double upper) {
    return !numericWords && scale.accepts(lower, upper);
  }

  /** A label without its case and spaces, and with one kind of dash and apostrophe. */
  static String squeeze(String text) {
    return plain(text).replace(" ", "");
  }

  private static String plain(String text) {
    // The compatibility form would turn ten with a raised 2 into 102.
    return DASHES
        .matcher(Names.key(Numbers.narrow(text), Normalizer.Form.NFC))
        .replaceAll("-")
        .replace('\u2019', '\'');
  }

  /** See {@link Scale#read}. */
  public Answer read(String typed) {
    if (typed.length() > MAX_LENGTH) {
      throw Refusal.invalid("This answer is too long. " + hint());
    }
    String text = plain(typed);
    if (text.isEmpty()) {
      return new Answer.Draft(typed);
    }
    Word word = word(text);
    if (word != null) {
      return new Answer.Estimate(typed, word.lower(), word.mode(), word.upper());
    }
    String squeezed = text.replace(" ", "");
    if (NO_ANSWER.contains(squeezed) || NO_ANSWER_TRANSLATED.contains(squeezed)) {
      return new Answer.CannotJudge(typed);
    }
    Ends ends = ends(typed, text);
    double divisor = text.contains("%") && takesFractions() ? 100 : 1;
    Answer.Estimate first = end(ends.first(), divisor);
    Answer.Estimate second = end(ends.second(), divisor);
    if (first.mode() > second.mode()) {
      throw backwards(first.typed(), second.typed());
    }
    check(first.lower(), second.upper());
    return new Answer.Estimate(
        typed, first.lower(), scale.middle(first.mode(), second.mode()), second.upper());
  }

  private record Ends(String first, String second) {}

  private Ends ends(String typed, String text) {
    String bare = withoutUnit(text);
    boolean bracketed = bare.matches("\\[.*]|\\(.*\\)");
    List<Ends> readings =
        bracketed
            ? readings(bare.substring(1, bare.length() - 1), JOINT_IN_BRACKETS)
            : readings(text, JOINT);
    if (readings.isEmpty()) {
      // Only now, since the Spanish "a" is also the unit in 3A-5A.
      readings = readings(text, ScaleLanguages.JOINT);
    }
    if (readings.size() == 1) {
      return readings.get(0);
    }
    String quoted = "\"" + Names.tidy(typed) + "\"";
    throw Refusal.invalid(
        readings.isEmpty()
            ? quoted + " is not an answer on this scale. " + hint()
            : quoted + " can be read in two ways. Put a semicolon between its two ends.");
  }

  private List<Ends> readings(String text, Pattern joints) {
    List<Ends> readings = new ArrayList<>();
    Matcher joint = joints.matcher(text);
    while (joint.find()) {
      Ends ends = new Ends(text.substring(0, joint.start()), text.substring(joint.end()));
      if (isEnd(ends.first()) && isEnd(ends.second())) {
        readings.add(ends);
      }
    }
    return readings.isEmpty() && isEnd(text) ? List.of(new Ends(text, text)) : readings;
  }

  private boolean isEnd(String text) {
    return word(text) != null || Numbers.looksLikeNumber(withoutUnit(text));
  }

  private Answer.Estimate end(String text, double divisor) {
    Word word = word(text);
    if (word != null) {
      return new Answer.Estimate(word.label(), word.lower(), word.mode(), word.upper());
    }
    double value = Numbers.parse(withoutUnit(text)) / divisor + 0.0;
    return new Answer.Estimate(text.strip(), value, value, value);
  }

  private @Nullable Word word(String text) {
    return words.isEmpty() ? null : words.get(text.replace(" ", ""));
  }

  private String withoutUnit(String text) {
    String bare = text.strip();
    String unit = scale.unit().isEmpty() ? "" : plain(scale.unit());
    if (!unit.isEmpty() && bare.endsWith(unit)) {
      return bare.substring(0, bare.length() - unit.length()).strip();
    }
    for (String translated : ScaleLanguages.translatedUnits(scale)) {
      if (bare.endsWith(plain(translated))) {
        return bare.substring(0, bare.length() - plain(translated).length()).strip();
      }
    }
    boolean percent =
        unit.isEmpty()
            ? takesFractions() || scale.high() > 10
            : unit.contains("%") || unit.replace(" ", "").startsWith("percent");
    return percent && bare.endsWith("%") ? bare.substring(0, bare.length() - 1).strip() : bare;
  }

  /** On a plain scale that ends at 1 or below, 30% means 0.3. */
  private boolean takesFractions() {
    return scale.unit().isEmpty() && scale.high() <= 1;
  }

  private void check(double lower, double upper) {
    if (lower < scale.low() || upper > scale.high()) {
      double off = lower < scale.low() ? lower : upper;
      throw Refusal.invalid(
          Numbers.exact(off) + " is off the scale, which runs from " + scale.range() + ".");
    }
    Double cap = scale.maxWidth();
    if (cap != null && !scale.withinCap(lower, upper)) {
      throw Refusal.invalid(
          "%s is too wide. Narrow it so that the upper end is at most %s %s the lower end."
              .formatted(
                  Figures.exact(lower, upper),
                  Numbers.exact(cap),
                  scale.log() ? "times" : "above"));
    }
  }

  private static Refusal backwards(String first, String second) {
    return Refusal.invalid(
        "This runs backwards, from %s down to %s. Put the lower end first."
            .formatted(first, second));
  }

  private String hint() {
    String numbers =
        scale.bounded()
            ? "Type a number or a range within " + scale.range()
            : "Type a number, or a range such as 3 to 5";
    if (words.isEmpty()) {
      return numbers + ", or \"cannot judge\".";
    }
    String labels = scale.words().stream().map(Word::label).collect(Collectors.joining(", "));
    return numbers + ", or one of: " + labels + ".";
  }
}
