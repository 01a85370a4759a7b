package org.gridpanel.core.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.MessageFormat;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessagesTest {
  private static final Path BUNDLES = Path.of("src/main/resources/org/gridpanel");
  private static final Pattern ARGUMENT = Pattern.compile("\\{(\\d)");

  /** The groups whose texts are found by their English. */
  private static final Pattern RECOGNISED =
      Pattern.compile("(said|asked|scale|quiz|verdict|workbook)\\..*");

  /** The groups that are read as a whole, or by the rest of a key. */
  private static final Pattern SHORTENED =
      Pattern.compile("^(signIn|number|home\\.all|js\\.\\w+)\\.|\\.(one|other|many)$");

  /** Where the code joins a text from pieces. */
  private static final Pattern VARIABLE =
      Pattern.compile(
          "\\{.*?}|[,.?:()]|\\b(?:\\d+|study|experts|" + "comma|point|times|above|health|in)\\b");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "de-CH,de;q=0.9,en;q=0.8 | de-CH | Abmelden",
        "ja,fr;q=0.5,es;q=0.7 | es | Cerrar sesión",
        "en-GB,de;q=0.9 | en-GB | Sign out",
        "de;q=0,ja | en | Sign out",
        "* | en | Sign out",
        "not a header;;; | en | Sign out",
        " | en | Sign out"
      })
  void theBrowsersMostWantedLanguageWithAFileIsTaken(String header, String tag, String words) {
    Messages messages = Messages.accepted(header);
    assertThat(messages.locale().toLanguageTag()).isEqualTo(tag);
    assertThat(messages.text("frame.signOut")).isEqualTo(words);
  }

  @Test
  void numbersAndDatesFollowTheRegion() {
    assertThat(Messages.accepted("de-CH").text("receipt.more", 1500.5))
        .isEqualTo("Und 1’500.5 weitere.");
    assertThat(Messages.accepted("de").text("receipt.more", 1500.5))
        .isEqualTo("Und 1.500,5 weitere.");
    assertThat(Messages.accepted("de").day(LocalDate.of(2027, 5, 3))).isEqualTo("3. Mai 2027");
  }

  @Test
  void aLanguageIsAddedByItsFileAlone(@TempDir Path folder) throws IOException {
    Path file =
        Files.createDirectories(folder.resolve("org/gridpanel")).resolve("messages_sv.properties");
    Files.writeString(file, "frame.home=Första sidan");
    try (var files =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, Messages.class.getClassLoader())) {
      Messages swedish = Messages.accepted("sv-SE,en;q=0.5", files);
      assertThat(swedish.text("frame.home")).isEqualTo("Första sidan");
      assertThat(swedish.text("frame.signOut")).isEqualTo("Sign out");
      assertThat(Messages.languages(files))
          .map(Locale::toLanguageTag)
          .containsSubsequence("en", "de", "es", "fr", "sv");
    }
  }

  @Test
  void everyFileIsMarkedAndHasEveryKeyOnceWithTheSameArguments() throws IOException {
    Map<String, String> english = Messages.ENGLISH.under("");
    for (Locale language : Messages.languages()) {
      boolean translated = !language.equals(Locale.ENGLISH);
      List<String> lines =
          Files.readAllLines(
              BUNDLES.resolve("messages" + (translated ? "_" + language : "") + ".properties"));
      assertThat(lines.get(0).contains("Model-translated")).isEqualTo(translated);
      assertThat(
              lines.stream()
                  .filter(line -> line.matches("[^# ]+=.*"))
                  .map(line -> line.substring(0, line.indexOf('='))))
          .containsExactlyInAnyOrderElementsOf(english.keySet());
      Messages.in(language)
          .under("")
          .forEach(
              (key, pattern) -> {
                assertThatCode(() -> new MessageFormat(pattern)).as(key).doesNotThrowAnyException();
                if (!key.equals("mail.foot") && !key.startsWith("said.holds")) {
                  assertThat(arguments(pattern))
                      .as(key + " in " + language)
                      .isEqualTo(arguments(english.get(key)));
                }
                if (!key.contains("date.")) {
                  assertThat(pattern.replace("''", ""))
                      .as(key + " in " + language)
                      .doesNotContain("'");
                }
              });
    }
  }

  /** It also fails when the code rewords a text and so would leave it untranslated. */
  @Test
  void everyKeyIsUsed() throws IOException {
    String source =
        source().replaceAll("\"\\s*\\+\\s*\"", "").replace("\\\"", "\"").replace("%%", "%");
    List<String> unused = new ArrayList<>();
    Messages.ENGLISH
        .under("")
        .forEach(
            (key, english) -> {
              Stream<String> traces =
                  RECOGNISED.matcher(key).matches()
                      ? Stream.of(VARIABLE.split(english.replace("''", "'"))).map(String::strip)
                      : Stream.of(SHORTENED.matcher(key).replaceAll(""));
              traces
                  .filter(trace -> !source.contains(trace))
                  .forEach(trace -> unused.add(key + ": " + trace));
            });
    assertThat(unused).isEmpty();
  }

  private static String source() throws IOException {
    var all = new StringBuilder();
    for (String root : List.of("src/main/java", "webapp", "realm-config/theme")) {
      try (Stream<Path> files = Files.walk(Path.of(root))) {
        for (Path file :
            files
                .filter(each -> each.toString().matches(".*\\.(java|xhtml|js|properties)"))
                .toList()) {
          all.append(Files.readString(file));
        }
      }
    }
    // A card spells the starting conditions as words.
    String conditions =
        Files.readString(Path.of("examples/register-conditions.csv")).replace('_', ' ');
    all.append(
        Pattern.compile(",[a-z]")
            .matcher(conditions)
            .replaceAll(first -> first.group().toUpperCase(Locale.ROOT)));
    return all.toString();
  }

  private static Set<String> arguments(String pattern) {
    return ARGUMENT
        .matcher(pattern)
        .results()
        .map(found -> found.group(1))
        .collect(Collectors.toSet());
  }
}
