package org.gridpanel.record.replay;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridpanel.core.json.Json;
import org.gridpanel.core.judgment.Answer;
import org.gridpanel.core.judgment.Scale;
import org.gridpanel.method.JudgesAssets;
import org.gridpanel.method.Method;
import org.gridpanel.method.Methods;
import org.gridpanel.method.Model;
import org.gridpanel.method.SampleStudies;
import org.gridpanel.method.model.Attribute;
import org.gridpanel.method.model.Panel;
import org.gridpanel.method.model.Question;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * After any sequence of edits, undoings and rounds, each answer either counts with its meaning
 * unchanged, or was named before the edit and is named on the result. What an answer means is read
 * here from what the expert saw, not from the product's own idea of it.
 */
class EditPropertyTest {
  private static final Set<String> EXPERTS = Set.of("E0", "E1");

  /** An answer, and the question as it was put. */
  private record Said(GivenAnswer given, Question asked) {}

  private final Map<Integer, QuestionList> rounds = new HashMap<>();
  private final List<Said> said = new ArrayList<>();
  private final Set<Long> named = new HashSet<>();
  private int kept;
  private int lost;

  static Stream<String> methods() {
    // Facts that are copied from a register are edited there.
    return Methods.all().stream().filter(each -> !(each instanceof JudgesAssets)).map(Method::key);
  }

  @ParameterizedTest
  @MethodSource("methods")
  void anAnswerKeepsItsMeaningOrIsNamedBeforeAndAfter(String method) {
    for (int seed = 0; seed < 25; seed++) {
      rounds.clear();
      said.clear();
      named.clear();
      Random random = new Random(seed);
      RandomEdits edits = new RandomEdits(random);
      List<Model<?>> versions = new ArrayList<>(List.of(SampleStudies.model(method, 4)));
      for (int step = 0; step < 16; step++) {
        Model<?> before = versions.get(step);
        if (step % 5 == 0) {
          ask(before, random);
        }
        Model<?> after =
            random.nextInt(6) == 0 ? versions.get(random.nextInt(step + 1)) : edits.next(before);
        versions.add(after);
        check(before, after, method + ", seed " + seed + ", step " + step);
      }
    }
    assertThat(kept).as("answers that came through a change of their question").isGreaterThan(50);
    assertThat(lost).as("answers that stopped counting").isGreaterThan(50);
  }

  /** The questions go through JSON, as a round's do. Some are left unanswered. */
  private void ask(Model<?> model, Random random) {
    int round = rounds.size() + 1;
    QuestionList asked = Json.read(Json.write(model.questions()), QuestionList.class);
    rounds.put(round, asked);
    for (Panel.Judgment each : SampleStudies.panel(model, 2, random.nextLong()).judgments()) {
      if (random.nextInt(3) > 0) {
        var given =
            new GivenAnswer(
                said.size() + 1, round, each.expert(), each.question(), 1, each.answer(), "", "");
        said.add(new Said(given, asked.find(each.question()).orElseThrow()));
      }
    }
  }

  private void check(Model<?> before, Model<?> after, String place) {
    Tally tally = new Tally(Tally.BY_MEANING, rounds, said.stream().map(Said::given).toList());
    QuestionList was = new QuestionList(before.questions());
    QuestionList is = new QuestionList(after.questions());
    Set<Long> warned =
        tally.stopped(is.unlike(was), is, EXPERTS).stream()
            .map(each -> each.given().sequence())
            .collect(toSet());
    named.addAll(warned);
    lost += warned.size();
    Map<Long, GivenAnswer> counted =
        tally.counted(is.all(), EXPERTS).stream().collect(toMap(GivenAnswer::sequence, a -> a));
    assertThat(warned).as("%s: no false alarm", place).noneMatch(counted::containsKey);

    Map<List<String>, Said> latest = new HashMap<>();
    Map<List<String>, Said> due = new HashMap<>();
    for (Said each : said) {
      List<String> key = List.of(each.given().question(), each.given().expert());
      latest.put(key, each);
      is.find(each.asked().id())
          .filter(now -> seen(now).equals(seen(each.asked())))
          .ifPresent(now -> due.put(key, each));
    }
    assertThat(counted.keySet())
        .as("%s: the latest answer to what is asked now counts, and no other", place)
        .isEqualTo(due.values().stream().map(each -> each.given().sequence()).collect(toSet()));
    for (Said each : due.values()) {
      Question now = is.find(each.asked().id()).orElseThrow();
      assertThat(byState(now, counted.get(each.given().sequence())))
          .as("%s: each figure stays with its state", place)
          .isEqualTo(byState(each.asked(), each.given()));
      kept += now.equals(each.asked()) ? 0 : 1;
    }

    List<GivenAnswer> left =
        latest.values().stream()
            .map(Said::given)
            .filter(a -> !counted.containsKey(a.sequence()))
            .toList();
    assertThat(left).as("%s: named beforehand", place).allMatch(a -> named.contains(a.sequence()));
    assertThat(
            Uncounted.of(tally, after, EXPERTS).lines().stream()
                .collect(toMap(Uncounted.Line::question, line -> (long) line.answers())))
        .as("%s: named on the result", place)
        .isEqualTo(left.stream().collect(groupingBy(GivenAnswer::question, counting())));
    if (isRenamingOrReordering(was, is)) {
      assertThat(warned).as("%s: nothing is lost to a name or an order", place).isEmpty();
    }
  }

  private static boolean isRenamingOrReordering(QuestionList was, QuestionList is) {
    return is.all().stream()
        .map(EditPropertyTest::seen)
        .collect(toSet())
        .containsAll(was.all().stream().map(EditPropertyTest::seen).toList());
  }

  /** All that the expert read, but for renamings and the order of states. */
  private static List<Object> seen(Question question) {
    Scale scale = question.scale();
    return List.of(
        plain(question.label()),
        plain(question.prompt()),
        Attribute.valueOf(question.attributes(), "Action taken"),
        List.of(scale.low(), scale.high(), scale.unit(), scale.log(), scale.words()),
        question.form().parts().stream().map(EditPropertyTest::plain).collect(toSet()));
  }

  private static Map<String, Answer.Estimate> byState(Question question, GivenAnswer given) {
    List<String> states = question.form().parts();
    List<Answer.Estimate> figures = given.answer().estimates();
    return IntStream.range(0, figures.size())
        .boxed()
        .collect(toMap(at -> states.isEmpty() ? "" : plain(states.get(at)), figures::get));
  }

  private static String plain(String text) {
    return text.replace(RandomEdits.RENAMED, "");
  }
}
