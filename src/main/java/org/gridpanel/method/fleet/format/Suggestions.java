package org.gridpanel.method.fleet.format;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.gridpanel.core.text.Names;
import org.gridpanel.core.text.Typos;
import org.gridpanel.io.table.header.HeaderWords;
import org.gridpanel.method.fleet.Bands;
import org.gridpanel.method.fleet.RiskBasis;

/** Guesses what a file's word means, for a person to confirm. */
public final class Suggestions {
  /** The kinds of word for a condition, from best to worst. */
  private static final List<String> GRADES = List.of("new", "slight", "some", "poor", "severe");

  private Suggestions() {}

  /** One of the term's {@link ValueReader#meanings}; empty where none is likelier than another. */
  public static String of(RiskBasis basis, ValueMapping.Term term) {
    List<String> meanings = ValueReader.meanings(basis, term);
    String value = term.value();
    boolean isInput = AssetFile.inputs(basis).containsKey(term.field());
    if (!isInput && List.of(AssetFile.CLASS, AssetFile.INPUT).contains(term.field())) {
      return likeliest(value, meanings);
    }
    if (!isInput && term.field().equals(AssetFile.STATUS)) {
      return ValueReader.WORDS.occurs("values.retired", value) ? ValueMapping.RETIRED : "";
    }
    if (isInput && !term.assetClass().isEmpty()) {
      return "";
    }
    List<String> steps = isInput ? meanings.subList(0, meanings.size() - 2) : Bands.HEALTH;
    for (String step : steps) {
      if (Names.same(step, value) || Typos.alike(step, value)) {
        return step;
      }
    }
    // The worst word decides, so that a guess errs on the safe side.
    for (int grade = GRADES.size() - 1; grade >= 0; grade--) {
      if (ValueReader.WORDS.occurs("values." + GRADES.get(grade), value)) {
        return steps.get((int) Math.ceil(grade * (steps.size() - 1.0) / (GRADES.size() - 1)));
      }
    }
    return likeliest(value, steps);
  }

  /** From 0 to 1: the share of the name's words that the text has too, but for a slip in each. */
  static double likeness(String text, String name) {
    List<String> given = words(text);
    List<String> wanted = words(name);
    return wanted.stream()
            .filter(word -> given.stream().anyMatch(other -> Typos.alike(word, other)))
            .count()
        / (wanted.size() + 0.0);
  }

  private static String likeliest(String value, List<String> meanings) {
    double best =
        meanings.stream()
            .mapToDouble(each -> likeness(value, each))
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    List<String> leading = meanings.stream().filter(each -> likeness(value, each) == best).toList();
    boolean sure = best >= 0.3 && leading.size() == 1;
    // A 66 kV transformer is no 33 kV transformer.
    List<String> numbers = words(value).stream().filter(word -> word.matches("\\d+")).toList();
    return sure
            && (numbers.isEmpty()
                || words(leading.get(0)).stream()
                    .filter(word -> word.matches("\\d+"))
                    .allMatch(numbers::contains))
        ? leading.get(0)
        : "";
  }

  private static List<String> words(String text) {
    return HeaderWords.split(text.toLowerCase(Locale.ROOT)).stream()
        .map(
            word ->
                Stream.of("breaker", "transformer")
                    .filter(full -> ValueReader.WORDS.is("values." + full, word))
                    .findFirst()
                    .orElse(word))
        .toList();
  }
}
