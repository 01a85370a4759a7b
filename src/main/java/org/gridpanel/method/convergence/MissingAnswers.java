package org.gridpanel.method.convergence;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.gridpanel.method.Model;
import org.gridpanel.method.WeighsGaps;
import org.gridpanel.method.analysis.Sentences;
import org.gridpanel.method.model.Panel;
import org.gridpanel.method.model.Question;

/**
 * The questions that the analysis needs and for which no answer counts.
 *
 * @param fatal whether there can be no result without one of them
 * @param dispensable how many more were asked in vain, which the analysis can do without
 */
public record MissingAnswers(List<Missing> needed, boolean fatal, int dispensable)
    implements Serializable {
  public static final MissingAnswers NONE = new MissingAnswers(List.of(), false, 0);

  /** A question, and whether the round asks it. */
  public record Missing(String question, String label, boolean asked) implements Serializable {}

  /** Of a round that asks these questions. The panel includes earlier rounds' answers. */
  public static <M> MissingAnswers of(Model<M> model, Set<String> asked, Panel panel) {
    Set<String> answered = panel.answered();
    Set<String> spare = Set.of();
    Set<String> vital = Set.of();
    if (model.method() instanceof WeighsGaps<M> role) {
      spare = role.dispensable(model.content());
      vital = role.indispensable(model.content());
    }
    List<Missing> needed = new ArrayList<>();
    boolean fatal = false;
    int dispensable = 0;
    for (Question question : model.questions()) {
      String id = question.id();
      if (answered.contains(id) || !(asked.contains(id) || vital.contains(id))) {
        continue;
      }
      if (spare.contains(id)) {
        dispensable++;
      } else {
        needed.add(new Missing(id, question.label(), asked.contains(id)));
        fatal |= vital.contains(id);
      }
    }
    return new MissingAnswers(List.copyOf(needed), fatal, dispensable);
  }

  /** Names the first few; empty if none is missing. */
  public String warning() {
    if (needed.isEmpty()) {
      return "";
    }
    return "Nobody has answered %s that the analysis needs: %s.%s"
        .formatted(
            needed.size() == 1 ? "1 question" : needed.size() + " questions",
            Sentences.list(needed.stream().map(each -> "“" + each.label() + "”").toList()),
            fatal ? " As it stands, there can be no result." : "");
  }
}
