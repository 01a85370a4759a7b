package org.gridpanel.panel.questionnaire;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridpanel.core.judgment.Answer;
import org.gridpanel.core.judgment.AnswerForm;
import org.gridpanel.core.judgment.Scale;
import org.gridpanel.core.text.Names;
import org.gridpanel.method.model.Question;
import org.gridpanel.panel.questionnaire.Questionnaire.Task;
import org.gridpanel.record.replay.GivenAnswer;

/**
 * A questionnaire's tasks in the order and the rows in which the answering page shows them, so that
 * the page can take a few at a time. A task is known by its position in that order.
 */
public final class TaskSheet {
  /** As many as the page's grid shows at once. */
  private static final int ROWS_A_PAGE = 25;

  private static final int MOST_COLUMNS = 12;
  private static final double LEAST_FILLED = 0.4;

  /**
   * What the page must know of all tasks before it has them.
   *
   * @param edition changes whenever a position would mean another question
   * @param states a letter for each task, in upper case where it begins a row: a for answered, t
   *     for answered with tied quantiles, d for a draft, c for carried forward and b for blank
   * @param columns the aspects, where subjects by aspects make a grid; else none, and each task has
   *     a row of its own
   * @param single whether every task takes one estimate
   */
  public record Outline(String edition, String states, List<String> columns, boolean single) {}

  /** What the questions have in common that one answer can be given to at once. */
  private record Kind(String group, String aspect, Scale scale, AnswerForm form) {
    static Kind of(Task task) {
      Question asked = task.question();
      return new Kind(asked.group(), asked.aspect(), asked.scale(), asked.form());
    }
  }

  private final boolean single;
  private final List<String> columns;
  private final List<List<Task>> rows;
  private final List<Task> tasks;
  private final ListMultimap<Kind, Integer> kinds = ArrayListMultimap.create();

  /** With {@code byGroup}, each group is gathered where its first task stands. */
  public TaskSheet(List<Task> asked, boolean byGroup) {
    List<Task> sorted = new ArrayList<>(asked);
    if (byGroup) {
      List<String> groups = asked.stream().map(task -> task.question().group()).distinct().toList();
      sorted.sort(Comparator.comparingInt(task -> groups.indexOf(task.question().group())));
    }
    single = sorted.stream().allMatch(task -> task.question().form().equals(AnswerForm.SINGLE));
    List<String> aspects = aspects(sorted);
    Collection<List<Task>> subjects =
        sorted.stream()
            .collect(
                Collectors.groupingBy(
                    task -> task.question().subjectId(), LinkedHashMap::new, Collectors.toList()))
            .values();
    boolean grid =
        single
            && aspects.size() <= MOST_COLUMNS
            && sorted.size() >= LEAST_FILLED * subjects.size() * aspects.size()
            && subjects.stream().allMatch(row -> aspects(row).size() == row.size());
    columns = grid ? aspects : List.of();
    rows = grid ? List.copyOf(subjects) : Lists.partition(sorted, 1);
    tasks = rows.stream().flatMap(List::stream).toList();
    positions().forEach(at -> kinds.put(Kind.of(tasks.get(at)), at));
  }

  public Outline outline() {
    var states = new StringBuilder();
    for (List<Task> row : rows) {
      states.append(Character.toUpperCase(state(row.get(0))));
      row.stream().skip(1).forEach(task -> states.append(state(task)));
    }
    Hasher edition = Hashing.farmHashFingerprint64().newHasher();
    tasks.forEach(task -> edition.putUnencodedChars(task.question().id()).putChar('\n'));
    return new Outline(edition.hash().toString(), states.toString(), columns, single);
  }

  public Task task(int position) {
    return tasks.get(position);
  }

  /** The page of rows at which the expert goes on; the first, where nothing is left to answer. */
  public List<Integer> opening(boolean open) {
    int resumed =
        IntStream.range(0, rows.size())
            .filter(row -> open && !rows.get(row).stream().allMatch(TaskSheet::isAnswered))
            .findFirst()
            .orElse(0);
    int first = resumed - resumed % ROWS_A_PAGE;
    return IntStream.range(start(first), start(first + ROWS_A_PAGE)).boxed().toList();
  }

  /** Those of these positions and ids that the sheet has, as positions. */
  public List<Integer> among(Set<Integer> positions, Set<String> ids) {
    return positions()
        .filter(at -> positions.contains(at) || ids.contains(tasks.get(at).question().id()))
        .boxed()
        .toList();
  }

  /** The same question about each item of its group, itself included. */
  public List<Integer> alike(int position) {
    Kind kind = Kind.of(tasks.get(position));
    return kind.group().isEmpty() ? List.of(position) : kinds.get(kind);
  }

  /** The numbers of the rows whose group or name holds the text, whatever its case and spaces. */
  public List<Integer> rowsWith(String text) {
    String wanted = squeezed(text);
    return IntStream.range(0, rows.size())
        .filter(row -> squeezed(name(rows.get(row).get(0).question())).contains(wanted))
        .boxed()
        .toList();
  }

  private String name(Question question) {
    String asked = question.aspect().isEmpty() ? question.prompt() : question.aspect();
    return question.group() + question.subject() + (columns.isEmpty() ? asked : "");
  }

  private int start(int row) {
    return rows.stream().limit(row).mapToInt(List::size).sum();
  }

  private IntStream positions() {
    return IntStream.range(0, tasks.size());
  }

  private static String squeezed(String text) {
    return Names.key(text).replace(" ", "").replaceAll("[\\u2010-\\u2015\\u2212]", "-");
  }

  private static List<String> aspects(List<Task> tasks) {
    return tasks.stream().map(task -> task.question().aspect()).distinct().toList();
  }

  private static boolean isAnswered(Task task) {
    return !(task.saved().answer() instanceof Answer.Draft);
  }

  private static char state(Task task) {
    Answer answer = task.saved().answer();
    if (isAnswered(task)) {
      List<Answer.Estimate> parts = answer.estimates();
      boolean tied =
          task.question().form() instanceof AnswerForm.Quantiles
              && parts.stream().map(Answer.Estimate::lower).distinct().count() < parts.size();
      return tied ? 't' : 'a';
    }
    if (!answer.typed().isEmpty() || !task.saved().problem().isEmpty()) {
      return 'd';
    }
    GivenAnswer counting = task.counting();
    GivenAnswer earlier = task.earlier();
    if (counting == null) {
      return 'b';
    }
    return earlier != null && earlier.answer().typed().equals(counting.answer().typed())
        ? 'c'
        : 'd';
  }
}
