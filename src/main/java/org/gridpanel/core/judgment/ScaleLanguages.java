package org.gridpanel.core.judgment;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.core.text.Messages;
import org.gridpanel.core.text.Translator;
import org.jspecify.annotations.Nullable;

/**
 * The built-in scales in the bundles' languages. An answer may be typed in any of them, so its
 * meaning never depends on the browser that sent it.
 */
public final class ScaleLanguages {
  private static final String WORDS = "scale.words.";
  private static final String UNITS = "scale.unit.";
  private static final List<Messages> TRANSLATED =
      Messages.languages().stream().map(Messages::in).filter(each -> !each.isEnglish()).toList();

  /** The key of each built-in scale, by its labels. A model may have turned them round. */
  private static final Map<Set<String>, String> KEYS =
      Messages.ENGLISH.under(WORDS).entrySet().stream()
          .collect(
              Collectors.toMap(
                  each -> Set.copyOf(listed(each.getValue())), each -> WORDS + each.getKey()));

  private static final Map<String, List<String>> UNIT_NAMES =
      Messages.ENGLISH.under(UNITS).entrySet().stream()
          .collect(
              Collectors.toMap(Map.Entry::getValue, each -> everywhere(UNITS + each.getKey())));

  /** What stands between the ends of a range in the other languages, as a word of its own. */
  static final Pattern JOINT =
      Pattern.compile(
          everywhere("typed.to").stream()
              .map(Pattern::quote)
              .collect(Collectors.joining("|", "(?<!\\p{L})(?:", ")(?!\\p{L})")));

  static final List<String> CANNOT_JUDGE = everywhere("typed.cannotJudge");

  private static final Map<String, Map<String, String>> SPELLINGS = new ConcurrentHashMap<>();

  private ScaleLanguages() {}

  /** With its unit and descriptions translated. The labels stay, since answers are sent by them. */
  public static Scale explained(Scale scale, Messages messages) {
    var translator = new Translator(messages);
    List<Word> words = scale.words();
    if (key(scale) != null) {
      words =
          words.stream()
              .map(
                  word ->
                      new Word(
                          word.label(),
                          word.lower(),
                          word.mode(),
                          word.upper(),
                          translator.among("scale.about.", word.description())))
              .toList();
    }
    return new Scale(
        scale.name(),
        scale.low(),
        scale.high(),
        translator.among(UNITS, scale.unit()),
        scale.log(),
        scale.maxWidth(),
        words);
  }

  /** All the labels of a scale as a reader sees them. A user's own stay as they are. */
  public static List<String> shown(List<String> labels, Messages messages) {
    String key = KEYS.get(Set.copyOf(labels));
    if (key == null) {
      return labels;
    }
    List<String> english = listed(Messages.ENGLISH.pattern(key));
    return labels.stream().map(english::indexOf).map(listed(messages.pattern(key))::get).toList();
  }

  /** A stored answer with the words that the page sent for it in the reader's language. */
  public static String shown(Scale scale, String typed, Messages messages) {
    if (messages.isEnglish()) {
      return typed;
    }
    if (typed.equals(Messages.ENGLISH.pattern("typed.cannotJudge"))) {
      return listed(messages.pattern("typed.cannotJudge")).get(0);
    }
    if (typed.contains(" | ")) {
      return Stream.of(typed.split(" \\| ", -1))
          .map(part -> shown(scale, part, messages))
          .collect(Collectors.joining(" | "));
    }
    List<String> labels = labels(scale);
    List<String> shown = shown(labels, messages);
    List<String> ends = labels.contains(typed) ? List.of(typed) : List.of(typed.split(" to ", 2));
    return ends.stream()
        .map(
            end ->
                labels.contains(end)
                    ? shown.get(labels.indexOf(end))
                    : new Translator(messages).figures(end.replaceAll("(?<=\\d)\\h(?=\\d{3})", "")))
        .collect(Collectors.joining(" " + messages.text("typed.to") + " "));
  }

  /** The range with the English word between its ends. */
  public static String joinedInEnglish(String typed) {
    return typed.replaceFirst("(?<=\\s)" + JOINT.pattern() + "(?=\\s)", "to");
  }

  /** By their squeezed labels in the other languages; none unless the scale is built in. */
  static Map<String, Word> translatedWords(Scale scale) {
    Map<String, Word> words = new HashMap<>();
    String key = key(scale);
    if (key != null) {
      Map<String, String> english = SPELLINGS.computeIfAbsent(key, ScaleLanguages::spellings);
      for (Word word : scale.words()) {
        english.forEach(
            (spelt, label) -> {
              if (label.equals(word.label())) {
                words.put(spelt, word);
              }
            });
      }
    }
    return words;
  }

  static List<String> translatedUnits(Scale scale) {
    return UNIT_NAMES.getOrDefault(scale.unit(), List.of());
  }

  /** The English label of each translated one, which may also be typed without its accents. */
  private static Map<String, String> spellings(String key) {
    List<String> english = listed(Messages.ENGLISH.pattern(key));
    Map<String, String> spellings = new HashMap<>();
    for (Messages messages : TRANSLATED) {
      List<String> labels = listed(messages.pattern(key));
      for (int i = 0; i < labels.size(); i++) {
        String bare =
            Normalizer.normalize(labels.get(i), Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replace("ß", "ss");
        spellings.put(AnswerReader.squeeze(labels.get(i)), english.get(i));
        spellings.putIfAbsent(AnswerReader.squeeze(bare), english.get(i));
      }
    }
    return spellings;
  }

  private static @Nullable String key(Scale scale) {
    return scale.words().isEmpty() ? null : KEYS.get(Set.copyOf(labels(scale)));
  }

  private static List<String> labels(Scale scale) {
    return scale.words().stream().map(Word::label).toList();
  }

  private static List<String> everywhere(String key) {
    return TRANSLATED.stream().flatMap(messages -> listed(messages.pattern(key)).stream()).toList();
  }

  private static List<String> listed(String choices) {
    return List.of(choices.split(", "));
  }
}
