package org.gridpanel.method.tree.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.gridpanel.core.judgment.Answer;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.judgment.Scale;
import org.gridpanel.core.judgment.Triangle;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.Opening;
import org.gridpanel.core.result.Result;
import org.gridpanel.core.result.Standing;
import org.gridpanel.method.analysis.Findings;
import org.gridpanel.method.analysis.Placing;
import org.gridpanel.method.analysis.PooledAnswers;
import org.gridpanel.method.analysis.PoolingSettings;
import org.gridpanel.method.analysis.Sensitivity;
import org.gridpanel.method.analysis.Sentences;
import org.gridpanel.method.analysis.Standings;
import org.gridpanel.method.tree.engine.CompiledTree;
import org.gridpanel.method.tree.engine.EventValues;
import org.gridpanel.method.tree.engine.FuzzyEquality;
import org.gridpanel.method.tree.engine.GradedRisk;
import org.gridpanel.method.tree.engine.Scenario;
import org.gridpanel.method.tree.engine.TreeSolution;
import org.gridpanel.method.tree.model.Tree;
import org.gridpanel.method.tree.model.TreeGaps;
import org.gridpanel.method.tree.model.TreeModel;
import org.gridpanel.method.tree.model.TreeNode;
import org.gridpanel.method.tree.model.TreeQuestions;

/** Puts together the result of a tree. Cut sets and single experts wait until they are wanted. */
public final class TreeFindings {
  private final TreeModel model;
  private final PooledAnswers pooled;
  private final TreeSolution solution;
  private final Tree tree;
  private final Scenario scenario;
  private final Importance importance;
  private final List<Placing> placings;
  private final Map<Integer, Double> narrowing;
  private final List<CompiledTree.Bounds> cuts;
  private final List<String> warnings;
  private final List<String> notes;

  private final List<Findings.Part> parts = new ArrayList<>();

  /** Refuses before compiling where an answer is missing. */
  public TreeFindings(
      TreeModel model,
      Map<String, Answer.Estimate> answers,
      PooledAnswers pooled,
      int nodeLimit,
      Runnable watcher) {
    this.pooled = pooled;
    this.model = model;
    tree = model.tree().orElseThrow(() -> Refusal.invalid(TreeGaps.of(model).get(0).cause()));
    EventValues values = new EventValues(model, tree, answers);
    solution = new TreeSolution(new CompiledTree(tree, nodeLimit, watcher), values);
    scenario = new Scenario(solution);
    importance = new Importance(solution);
    placings = importance.ranking(pooled);
    narrowing = importance.narrowing();
    cuts =
        Arrays.stream(NodeTables.ALPHAS)
            .mapToObj(alpha -> alpha == 0 ? solution.support() : solution.cut(alpha))
            .toList();
    warnings = wording().warnings();
    notes = wording().notes();
    notes.addAll(0, Sentences.unanimity(placings));
    addTables();
    addComparison();
  }

  public CompiledTree compiled() {
    return solution.compiled();
  }

  /** Of figures that no panel gave. */
  public Findings withoutPanel() {
    return findings(standings(event -> ""), List.of());
  }

  public Findings of(PoolingSettings treatment) {
    if (pooled.estimates().isEmpty()) {
      return withoutPanel();
    }
    EventValues values = solution.values();
    List<Standing> standings =
        standings(
            event ->
                values.questions(event).stream()
                    .map(pooled::count)
                    .min(Integer::compare)
                    .map(Sentences::flag)
                    .orElse(""));
    warnings.addAll(Sentences.thinPanel(pooled.ratings(), standings));
    notes.addAll(treatment.notes());
    parts.add(new Findings.Part("experts", true, () -> eventTables().experts(pooled)));
    Function<PoolingSettings, List<Placing>> solver =
        other -> {
          PooledAnswers otherwise = pooled.under(other);
          EventValues varied = new EventValues(model, tree, otherwise.estimates());
          return new Importance(new TreeSolution(solution.compiled(), varied)).ranking(otherwise);
        };
    parts.addAll(new Sensitivity(treatment, placings, solver).parts());
    parts.addAll(pooled.parts());
    List<String> askNext =
        TreeCharts.leading(narrowing).stream()
            .flatMap(event -> values.questions(event).stream())
            .distinct()
            .toList();
    return findings(standings, askNext);
  }

  private void addTables() {
    NodeTables nodes = new NodeTables(solution, scenario, LossUnit.of(model));
    EventTables events = eventTables();
    CutSetTables cutSets = new CutSetTables(solution);
    parts.add(new Findings.Part("nodes", true, nodes::nodes));
    parts.add(new Findings.Part("cut_sets", true, cutSets::likeliest));
    parts.add(new Findings.Part("summary", true, cutSets::summary));
    parts.add(new Findings.Part("scenario", true, nodes::worstScenario));
    parts.add(new Findings.Part("importance", true, () -> events.importance(narrowing)));
    parts.add(new Findings.Part("ranking", false, () -> events.ranking(placings)));
    if (solution.anyLoss()) {
      parts.add(new Findings.Part("risks", false, nodes::risks));
    }
    if (GradedRisk.levels(tree, model.settings()) > 0) {
      parts.add(
          new Findings.Part("graded", true, () -> GradedRisk.table(solution, model.settings())));
    }
    if (!solution.values().inferences().isEmpty()) {
      parts.add(new Findings.Part("rules", true, events::rules));
    }
    parts.add(new Findings.Part("alpha_cuts", false, () -> nodes.alphaCuts(cuts)));
    parts.add(new Findings.Part("structure", false, nodes::structure));
  }

  private void addComparison() {
    TreeNode top = tree.node(Tree.TOP);
    Scale scale = model.words().probability(top);
    Triangle said = solution.values().answer(TreeQuestions.overall(top));
    if (said != null && !scale.words().isEmpty()) {
      FuzzyEquality equality = FuzzyEquality.of(scale, solution.top().mode(), said.mode());
      (equality.degree() < 0.5 ? warnings : notes).add(wording().comparison(said, equality));

      parts.add(new Findings.Part("equality", true, () -> eventTables().equality(said, equality)));
    }
  }

  private List<Standing> standings(IntFunction<String> flag) {
    List<Standing> standings =
        Standings.unanimous(
            placings,
            true,
            importance.profiles(pooled),
            each ->
                each.subject().standing(each.interval(), each.rank(), flag.apply(each.index())));
    // Risks add up. What events add to the top does not, as they share its cut sets.
    return importance.byRisk() ? Standings.addingUp(placings, standings) : standings;
  }

  private Findings findings(List<Standing> standings, List<String> askNext) {
    Opening opening =
        new TreeOpening(model, solution, importance, placings, narrowing)
            .opening(!pooled.estimates().isEmpty());
    return new Findings(
        new Result(
                opening.summary(),
                true,
                standings,
                charts(standings),
                List.of(),
                warnings,
                notes,
                askNext)
            .withOpening(opening),
        parts);
  }

  private List<Chart> charts(List<Standing> standings) {
    List<Chart> charts = new ArrayList<>();
    charts.add(
        TreeCharts.tree(solution, scenario, placings.isEmpty() ? -1 : placings.get(0).index()));
    if (!solution.top().crisp()) {
      List<Interval> ofTop = cuts.stream().map(cut -> NodeTables.cut(cut, Tree.TOP)).toList();
      TreeNode top = tree.node(Tree.TOP);
      charts.add(
          TreeCharts.outline(
              top.name(), ofTop, solution.values().answer(TreeQuestions.overall(top))));
    }
    if (!placings.isEmpty()) {
      charts.add(TreeCharts.ranking(importance, placings, standings, LossUnit.of(model)));
    }
    Map<Integer, Double> shares = new LinkedHashMap<>();
    tree.events()
        .forEach(e -> shares.put(e, Objects.requireNonNullElse(importance.fussellVesely(e), 0.0)));
    TreeCharts.shares(
            new Chart.Heading(
                "importance",
                "What to prevent",
                "How much of the chance of “%s” goes if the event is prevented."
                    .formatted(tree.node(Tree.TOP).name()),
                "importance"),
            tree,
            shares)
        .ifPresent(charts::add);
    TreeCharts.shares(
            new Chart.Heading(
                "narrowing",
                "What to find out",
                "The share of the top's range that would go if the event's probability were known"
                    + " exactly.",
                "importance"),
            tree,
            narrowing)
        .ifPresent(charts::add);
    return charts;
  }

  private TreeWording wording() {
    return new TreeWording(model, solution, scenario);
  }

  private EventTables eventTables() {
    return new EventTables(model, solution, importance);
  }
}
