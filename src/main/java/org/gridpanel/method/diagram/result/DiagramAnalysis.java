package org.gridpanel.method.diagram.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.Opening;
import org.gridpanel.core.result.Result;
import org.gridpanel.core.result.Standing;
import org.gridpanel.core.result.Table;
import org.gridpanel.method.analysis.Findings;
import org.gridpanel.method.diagram.engine.SearchBudget;
import org.gridpanel.method.diagram.engine.Strategy;
import org.gridpanel.method.diagram.format.IntervalTables;
import org.gridpanel.method.diagram.model.Condition;
import org.gridpanel.method.diagram.model.Diagram;
import org.gridpanel.method.diagram.model.DiagramNode;
import org.gridpanel.method.diagram.model.RowKey;

/** All that can be found of a diagram. Each part is worked out once, when it is first asked for. */
public final class DiagramAnalysis {
  private static final int MOST_NODES_DRAWN = 1000;

  private final DiagramInput setup;
  private final boolean queried;
  private final Runnable heartbeat;
  private final Supplier<OptionRanking> ranking;
  private final Supplier<Dominance> dominance;
  private final Supplier<Posteriors> beliefs;
  private final Supplier<WidthSweep> sweep;
  private final Supplier<Histogram> histogram;
  private final Supplier<NextQuestions> next;
  private final boolean hasDecision;
  private final boolean hasRivals;
  private final boolean hasEvidence;

  /**
   * Sets an analysis up.
   *
   * @param queries the nodes whose marginals are wanted; none means every chance node
   * @param heartbeat is run now and then during long work, and cancels it by throwing
   */
  public DiagramAnalysis(
      DiagramInput setup, List<Integer> queries, List<Condition> evidence, Runnable heartbeat) {
    this.setup = setup;
    this.heartbeat = heartbeat;
    queried = !queries.isEmpty();
    hasEvidence = !evidence.isEmpty();
    Diagram diagram = setup.diagram();
    List<Integer> decisions = Strategy.inOrder(diagram.network(key -> anyRow(diagram, key)));
    hasDecision = !decisions.isEmpty();
    hasRivals = hasDecision && diagram.node(decisions.get(0)).width() > 1;
    List<Integer> nodes =
        queried ? queries : Arrays.stream(diagram.all(DiagramNode.Kind.CHANCE)).boxed().toList();
    ranking = once(() -> new OptionRanking(setup, heartbeat));
    dominance = once(() -> new Dominance(ranking.get(), this::effort));
    beliefs = once(() -> new Posteriors(setup, nodes, evidence, heartbeat));
    sweep = once(() -> new WidthSweep(setup, ranking.get(), effort()));
    histogram = once(() -> new Histogram(ranking.get(), effort()));
    next = once(() -> new NextQuestions(diagram, ranking.get(), closestRival(), effort()));
  }

  private static List<Interval> anyRow(Diagram diagram, RowKey key) {
    return Collections.nCopies(diagram.node(key.node()).width(), new Interval(0, 1));
  }

  /** The ranking alone, which costs least. */
  public List<Standing> standings() {
    return ranking.get().standings();
  }

  /** For the command line, where the sweep is given only on request and nothing is drawn. */
  public Findings findings(boolean withSweep) {
    List<Findings.Part> parts = parts(withSweep);
    if (setup.isNetwork() || queried) {
      parts.sort(Comparator.comparing(part -> !part.name().equals("marginals")));
    }
    if (setup.isNetwork()) {
      return new Findings(summary(networkHeadline(), List.of(), List.of(), List.of()), parts);
    }
    Opening opening = withSweep ? opening().unless(tipping()) : opening();
    return new Findings(
        summary(opening.summary(), List.of(), List.of(), List.of()).withOpening(opening), parts);
  }

  /** For a study: every table and chart. It tells of each stage as it starts. */
  public Result complete(DoubleConsumer progress) {
    // The marginals come first, since they are what a large diagram is refused for.
    List<Supplier<?>> stages = List.of(beliefs, ranking, this::opening, sweep, next, histogram);
    for (int stage = 0; stage < stages.size(); stage++) {
      progress.accept((stage + 0.5) / (stages.size() + 1));
      Objects.requireNonNull(stages.get(stage).get());
    }
    List<Chart> charts = new ArrayList<>(List.of(tables().mainChart()));
    if (setup.diagram().nodes().size() <= MOST_NODES_DRAWN) {
      charts.add(beliefs.get().graph());
    }
    if (setup.tables().experts.size() > 1) {
      charts.add(tables().expertsChart());
    }
    if (hasRivals) {
      charts.add(sweep.get().advantageChart());
    }
    charts.add(sweep.get().chart());
    if (ranking.get().ranges.get(ranking.get().leader()).width() > Dominance.noise(ranking.get())) {
      charts.add(histogram.get().chart());
    }
    Opening opening = opening().unless(tipping()).unless(next.get().inWords());
    Result summary =
        summary(opening.summary(), standings(), charts, next.get().questionIds())
            .withOpening(opening)
            .withAlternatives(hasRivals ? dominance.get().alternatives() : null);
    return new Findings(summary, parts(true)).complete(share -> progress.accept(0.9 + share / 10));
  }

  private List<Findings.Part> parts(boolean withSweep) {
    List<Findings.Part> parts = new ArrayList<>();
    boolean ranked = !setup.isNetwork();
    parts.add(new Findings.Part(ranked ? "decisions" : "states", ranked, () -> tables().main()));
    if (hasRivals) {
      parts.add(new Findings.Part("dominance", true, () -> dominance.get().table()));
      parts.add(new Findings.Part("tipping", withSweep, () -> sweep.get().tippingTable()));
      parts.add(new Findings.Part("sweep_advantage", false, () -> sweep.get().advantageTable()));
    }
    if (hasDecision) {
      parts.add(new Findings.Part("policy", true, () -> tables().policy()));
    }
    parts.add(new Findings.Part("marginals", true, () -> beliefs.get().table()));
    parts.add(new Findings.Part("sweep", withSweep, () -> sweep.get().table()));
    parts.add(new Findings.Part("ask_next", false, () -> next.get().table()));
    if (!setup.tables().experts.isEmpty()) {
      parts.add(new Findings.Part("experts", ranked, () -> tables().experts()));
      parts.add(new Findings.Part("tables", false, this::pooledTables));
    }
    parts.add(new Findings.Part("histogram", false, () -> histogram.get().table()));
    parts.add(new Findings.Part("witnesses", false, () -> tables().witnesses()));
    return parts;
  }

  private Table pooledTables() {
    PanelTables panel = setup.tables();
    return IntervalTables.write(
        setup.diagram(),
        panel.rows(panel::answered),
        key -> panel.pooledRow(key, setup.halfWidth()),
        "The rows that experts gave, each narrowed to what can sum to 1 and pooled entry by"
            + " entry.");
  }

  private Opening opening() {
    var words = new DiagramOpening(setup, ranking.get());
    return hasRivals ? words.ofChoice(dominance.get()) : words.ofOutlook();
  }

  private String tipping() {
    return hasRivals ? sweep.get().tippingInWords() : "";
  }

  private String networkHeadline() {
    String given = hasEvidence ? " given " + beliefs.get().evidenceInWords() : "";
    return "This network has no decision. These are its probabilities" + given + ".";
  }

  private Result summary(
      String headline, List<Standing> standings, List<Chart> charts, List<String> askNext) {
    DiagramWarnings cautions = new DiagramWarnings(setup);
    if (!setup.isNetwork() || !standings.isEmpty()) {
      cautions.ofRanking(ranking.get(), hasRivals ? dominance.get() : null, hasEvidence);
    }
    cautions.ofBeliefs(beliefs.get());
    boolean highFirst = setup.isNetwork() || setup.highIsBest();
    return new Result(
        headline,
        highFirst,
        standings,
        charts,
        List.of(),
        cautions.warnings(),
        cautions.notes(),
        askNext);
  }

  private OptionalInt closestRival() {
    return hasRivals ? OptionalInt.of(dominance.get().closestRival()) : OptionalInt.empty();
  }

  private RankingTables tables() {
    return new RankingTables(setup, ranking.get());
  }

  private SearchBudget effort() {
    return setup.effort(DiagramInput.STEPS, heartbeat);
  }

  private static <T> Supplier<T> once(Supplier<T> work) {
    List<T> done = new ArrayList<>();
    return () -> {
      if (done.isEmpty()) {
        done.add(work.get());
      }
      return done.get(0);
    };
  }
}
