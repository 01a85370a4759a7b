package org.gridpanel.method.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridpanel.core.pooling.Pooling;
import org.gridpanel.core.pooling.Revision;
import org.gridpanel.core.result.Result;
import org.gridpanel.method.ExchangesFiles;
import org.gridpanel.method.ModelReader;
import org.gridpanel.method.ModelWriter;
import org.gridpanel.method.OffersTemplates;
import org.gridpanel.method.RanksSubjects;
import org.gridpanel.method.Template;
import org.gridpanel.method.WeighsGaps;
import org.gridpanel.method.analysis.PoolingSettings;
import org.gridpanel.method.analysis.RankComparison;
import org.gridpanel.method.analysis.Ranker;
import org.gridpanel.method.diagram.model.Diagram;
import org.gridpanel.method.diagram.model.DiagramModel;
import org.gridpanel.method.diagram.model.DiagramNode;
import org.gridpanel.method.diagram.model.DiagramNodeTable;
import org.gridpanel.method.diagram.model.DiagramQuestions;
import org.gridpanel.method.diagram.model.DiagramRules;
import org.gridpanel.method.diagram.result.DiagramAnalysis;
import org.gridpanel.method.diagram.result.DiagramInput;
import org.gridpanel.method.diagram.result.OptionRanking;
import org.gridpanel.method.diagram.result.PanelTables;
import org.gridpanel.method.diagram.result.PoolingOrder;
import org.gridpanel.method.diagram.result.Posteriors;
import org.gridpanel.method.model.AnalysisSetting;
import org.gridpanel.method.model.BestEnd;
import org.gridpanel.method.model.Correction;
import org.gridpanel.method.model.ModelSetting;
import org.gridpanel.method.model.Panel;
import org.gridpanel.method.model.Question;
import org.gridpanel.method.tables.ModelTable;

/** Influence diagrams: the panel gives tables of chances as ranges, and each option is bounded. */
public record DiagramMethod()
    implements WeighsGaps<DiagramModel>,
        RanksSubjects<DiagramModel>,
        OffersTemplates<DiagramModel>,
        ExchangesFiles<DiagramModel> {
  private static final int MOST_QUESTIONS = 2000;
  private static final int THOROUGH = 10;

  private static final AnalysisSetting POOL =
      new PoolingSettings(Pooling.ROUGH, Revision.NONE).asChoices().get(0);
  private static final AnalysisSetting ORDER =
      new AnalysisSetting(
          "order",
          "Combine",
          PoolingOrder.SOLVE_THEN_POOL.key(),
          List.of(
              new AnalysisSetting.Option(
                  PoolingOrder.SOLVE_THEN_POOL.key(),
                  "Solve, then pool",
                  "Each expert's diagram is solved, and the ranges are pooled."),
              new AnalysisSetting.Option(
                  PoolingOrder.POOL_THEN_SOLVE.key(),
                  "Pool, then solve",
                  "Each chance is pooled, and the diagram is solved once.")));
  private static final AnalysisSetting BUDGET =
      new AnalysisSetting(
          "budget",
          "Search",
          "standard",
          List.of(
              new AnalysisSetting.Option(
                  "standard", "Standard", "Enough to make most bounds exact."),
              new AnalysisSetting.Option(
                  "thorough",
                  "Thorough",
                  "At least ten times the work, for bounds that did not meet.")));

  @Override
  public String key() {
    return "diagram";
  }

  @Override
  public String title() {
    return "Influence diagram";
  }

  @Override
  public String purpose() {
    return "Choose between options, such as kinds of maintenance, when the chances of what follows"
        + " are known only as ranges. You learn whether one option wins whatever the truth is.";
  }

  @Override
  public List<Correction> corrections() {
    return List.of(
        Correction.of(
            "A panel's guaranteed ends now hold for every expert, and no option is surely"
                + " better without ranges or against an expert's own.",
            "decisions.outer_lower",
            "decisions.outer_upper",
            "states.outer_lower",
            "states.outer_upper",
            "marginals.outer_lower",
            "marginals.outer_upper",
            "dominance.always_wins",
            Correction.ALTERNATIVES),
        RankComparison.unanimity(
            "decisions.rank",
            "states.rank",
            "dominance",
            "sweep",
            "ask_next",
            "histogram",
            Correction.orderOf("experts"),
            Correction.orderOf("witnesses")));
  }

  @Override
  public Class<DiagramModel> modelType() {
    return DiagramModel.class;
  }

  @Override
  public DiagramModel emptyModel() {
    return new DiagramModel(List.of(), BestEnd.LOW, 0.0, "", DiagramModel.CHANCES, 0);
  }

  @Override
  public List<String> gaps(DiagramModel model) {
    Diagram diagram = model.diagram();
    List<String> gaps = new ArrayList<>();
    if (diagram.all(DiagramNode.Kind.CHANCE).length == 0) {
      gaps.add("Add a chance node: something that is uncertain.");
    }
    int[] values = diagram.all(DiagramNode.Kind.VALUE);
    if (values.length == 0 && diagram.all(DiagramNode.Kind.DECISION).length > 0) {
      gaps.add("Add a value node, such as risk or cost, by which the options are judged.");
    }
    for (int node : values) {
      if (diagram.rows(node).stream()
          .anyMatch(key -> diagram.node(node).row(key.row()).isEmpty())) {
        gaps.add("Fill in the values of " + diagram.node(node).name() + ".");
      }
    }
    int questions = DiagramQuestions.rows(diagram).size();
    if (questions > MOST_QUESTIONS) {
      gaps.add(
          "Send fewer tables to the panel: they have %s rows, and %s is the limit."
              .formatted(questions, MOST_QUESTIONS));
    }
    return gaps;
  }

  /** The rows for which the model has numbers of its own. */
  @Override
  public Set<String> dispensable(DiagramModel model) {
    Diagram diagram = model.diagram();
    return DiagramQuestions.rows(diagram).stream()
        .filter(key -> !diagram.node(key.node()).row(key.row()).isEmpty())
        .map(key -> DiagramQuestions.id(diagram, key))
        .collect(Collectors.toSet());
  }

  @Override
  public List<Question> questions(DiagramModel model) {
    Diagram diagram = model.diagram();
    return DiagramQuestions.rows(diagram).stream()
        .map(key -> DiagramQuestions.question(diagram, key, model.scale()))
        .toList();
  }

  @Override
  public List<ModelTable<DiagramModel>> tables() {
    return List.of(new DiagramNodeTable());
  }

  @Override
  public List<ModelSetting<DiagramModel>> rules() {
    return DiagramRules.ALL;
  }

  @Override
  public List<Template<DiagramModel>> templates() {
    return List.of(DiagramFiles.TEMPLATE);
  }

  @Override
  public List<ModelReader<DiagramModel>> readers() {
    return DiagramFiles.READERS;
  }

  @Override
  public List<ModelWriter<DiagramModel>> writers() {
    return DiagramFiles.WRITERS;
  }

  @Override
  public List<AnalysisSetting> choices() {
    return List.of(POOL, ORDER, BUDGET);
  }

  @Override
  public Result solve(
      DiagramModel model, Panel panel, Map<String, String> settings, DoubleConsumer progress) {
    double[] share = {0};
    Runnable heartbeat = () -> progress.accept(share[0]);
    DiagramInput setup = setup(model, panel, settings);
    return new DiagramAnalysis(setup, Posteriors.everyNode(setup.diagram()), List.of(), heartbeat)
        .complete(
            done -> {
              share[0] = done;
              heartbeat.run();
            });
  }

  @Override
  public Ranker ranker(
      DiagramModel model, Panel panel, Map<String, String> settings, Runnable watcher) {
    Diagram diagram = model.diagram();
    long rows = IntStream.range(0, diagram.nodes().size()).map(at -> diagram.rows(at).size()).sum();
    return new Ranker(
        1000 * rows * (panel.experts().size() + 1),
        (answers, treatment) -> {
          DiagramInput full = setup(model, answers.panel(), treatment.in(settings));
          // The order rests on the attained bounds, which come long before their proof.
          return new OptionRanking(full.withBudget(DiagramInput.STEPS / 20), watcher).placings;
        });
  }

  /** What a result of these inputs was solved from. */
  public static DiagramInput setup(DiagramModel model, Panel panel, Map<String, String> settings) {
    Diagram diagram = model.diagram();
    Pooling pooling = Pooling.byKey(settings.getOrDefault(POOL.key(), POOL.standard()));
    boolean thorough = "thorough".equals(settings.get(BUDGET.key()));
    return new DiagramInput(
        new PanelTables(diagram, DiagramQuestions.tables(diagram, panel), pooling, panel.spared()),
        model.best() == BestEnd.HIGH,
        model.widening(),
        PoolingOrder.byKey(settings.getOrDefault(ORDER.key(), ORDER.standard())),
        model.targetNumber(),
        thorough ? Long.valueOf(THOROUGH * DiagramInput.STEPS) : null);
  }
}
