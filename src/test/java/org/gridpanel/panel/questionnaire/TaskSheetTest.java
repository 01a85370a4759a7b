package org.gridpanel.panel.questionnaire;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.gridpanel.core.judgment.Answer;
import org.gridpanel.core.judgment.Scale;
import org.gridpanel.method.model.Question;
import org.gridpanel.panel.questionnaire.Questionnaire.Task;
import org.gridpanel.panel.round.SavedAnswer;
import org.junit.jupiter.api.Test;

class TaskSheetTest {
  @Test
  void itemsByCriteriaMakeAGridWhoseOutlineTellsEachState() {
    var sheet =
        new TaskSheet(
            List.of(
                task("A", "Risk", "", "3"),
                task("B", "Risk", "", ""),
                task("A", "Cost", "", "eleven"),
                task("B", "Cost", "", "?")),
            false);

    assertThat(sheet.outline().columns()).containsExactly("Risk", "Cost");
    assertThat(sheet.outline().states()).isEqualTo("AdBa");
    assertThat(sheet.among(Set.of(0, -1, 4), Set.of("B/Risk", "gone"))).containsExactly(0, 2);
  }

  @Test
  void aRegistersAssetsAreSortedByClassAndKeepTheirOrderWithinIt() {
    List<Task> mixed =
        List.of(
            task("T2", "Health", "Transformer", ""),
            task("CB9", "Health", "breaker", ""),
            task("T1", "Health", "Transformer", ""),
            task("CB1", "Health", "breaker", ""));
    var sheet = new TaskSheet(mixed, true);

    assertThat(sheet.opening(true))
        .map(at -> sheet.task(at).question().subject())
        .containsExactly("T2", "T1", "CB9", "CB1");
    assertThat(sheet.alike(3)).containsExactly(2, 3);
    assertThat(sheet.rowsWith("BREAKER cb 1")).containsExactly(3);
    assertThat(sheet.outline().edition())
        .isNotEqualTo(new TaskSheet(mixed, false).outline().edition());
  }

  @Test
  void anOpenRoundResumesAtThePageOfTheFirstUnansweredQuestion() {
    var sheet =
        new TaskSheet(
            IntStream.range(0, 60)
                .mapToObj(i -> task("CB" + i, "Risk", "", i < 52 ? "3" : ""))
                .toList(),
            false);

    assertThat(sheet.opening(true)).hasSize(10).startsWith(50);
    assertThat(sheet.opening(false)).hasSize(25).startsWith(0);
    assertThat(new TaskSheet(List.of(), false).opening(true)).isEmpty();
  }

  private static Task task(String item, String aspect, String group, String typed) {
    var question =
        new Question(
            item + "/" + aspect,
            item,
            item,
            aspect,
            group,
            "How much?",
            List.of(),
            "",
            Scale.of(1, 10));
    Answer answer = typed.equals("eleven") ? new Answer.Draft(typed) : question.read(typed);
    return new Task(
        question, new SavedAnswer(question.id(), 1, answer, "", ""), null, null, null, null);
  }
}
