package org.gridpanel.method.diagram.result;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.ranking.RatingProfile;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.Standing;
import org.gridpanel.core.result.Table;
import org.gridpanel.method.analysis.Columns;
import org.gridpanel.method.analysis.Placing;
import org.gridpanel.method.analysis.RankComparison;
import org.gridpanel.method.analysis.Subject;
import org.gridpanel.method.diagram.engine.FigureRange;
import org.gridpanel.method.diagram.engine.Goal;
import org.gridpanel.method.diagram.engine.Solver;
import org.gridpanel.method.diagram.model.DiagramNode;
import org.jspecify.annotations.Nullable;

/** The contenders' ranges, for each expert and combined, and their order. */
public final class OptionRanking {
  final Contenders pooled;
  final List<Subject> subjects;

  /** Under the pooled tables. */
  final List<FigureRange> ranges;

  /** Combined in the chosen order. */
  final List<Bounds> bounds;

  public final List<Placing> placings;

  final DiagramInput setup;
  private final Runnable heartbeat;
  private @Nullable List<List<FigureRange>> ofEach;

  public OptionRanking(DiagramInput setup, Runnable heartbeat) {
    this.setup = setup;
    this.heartbeat = heartbeat;
    pooled = new Contenders(setup, setup.tables().pooled(setup.halfWidth()));
    subjects = pooled.subjects();
    ranges = Solver.ranges(pooled.goals, setup.effort(DiagramInput.STEPS, heartbeat));
    bounds = IntStream.range(0, subjects.size()).mapToObj(this::combined).toList();
    List<@Nullable Interval> intervals = new ArrayList<>();
    bounds.forEach(each -> intervals.add(each.attained()));
    placings = RankComparison.place(subjects, intervals, highFirst(), this::describe);
  }

  /** Where the experts' own results are pooled, those are all that a range rests on. */
  private void describe(int subject, RatingProfile profile) {
    for (int expert = 0; setup.expertsApart() && expert < ofEach().size(); expert++) {
      Bounds own = Bounds.of(ofEach().get(expert).get(subject));
      profile.answer(expert, own.lower(), own.upper());
    }
  }

  /** What each expert's own tables rank. */
  List<Contenders> ofExperts() {
    return setup.tables().ofEach(setup.halfWidth()).stream()
        .map(tables -> new Contenders(setup, tables))
        .toList();
  }

  private Bounds combined(int subject) {
    Bounds combined =
        setup.expertsApart()
            ? setup
                .tables()
                .pool(ofEach().stream().map(own -> Bounds.of(own.get(subject))).toList())
            : Bounds.of(ranges.get(subject));
    return setup.isNetwork() ? combined.asChance() : combined;
  }

  /** By expert, and then by contender. */
  List<List<FigureRange>> ofEach() {
    if (ofEach == null) {
      List<Goal> goals = ofExperts().stream().flatMap(own -> own.goals.stream()).toList();
      List<FigureRange> all = Solver.ranges(goals, setup.effort(DiagramInput.STEPS, heartbeat));
      int count = subjects.size();
      ofEach =
          IntStream.range(0, all.size() / count)
              .mapToObj(expert -> all.subList(expert * count, (expert + 1) * count))
              .toList();
    }
    return ofEach;
  }

  /** The likeliest state leads in a plain network. */
  boolean highFirst() {
    return setup.isNetwork() || setup.highIsBest();
  }

  int leader() {
    return placings.get(0).index();
  }

  String name(int subject) {
    return subjects.get(subject).name();
  }

  String id(int subject) {
    return subjects.get(subject).id();
  }

  /** What the figures are, as an axis calls them. */
  String measure() {
    if (setup.isNetwork()) {
      return "Probability";
    }
    int[] values = setup.diagram().all(DiagramNode.Kind.VALUE);
    return "Expected " + (values.length == 1 ? setup.diagram().node(values[0]).name() : "value");
  }

  String unit() {
    return setup.isNetwork() ? Chart.Axis.CHANCE : "in the diagram’s units of value";
  }

  Table.Column subjectColumn() {
    return setup.isNetwork() ? Columns.text("state", "State") : Columns.text("option", "Option");
  }

  List<Standing> standings() {

    return placings.stream().map(p -> p.subject().standing(p.interval(), p.rank(), "")).toList();
  }
}
