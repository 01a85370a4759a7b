package org.gridpanel.method.diagram.result;

import java.util.ArrayList;
import java.util.List;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.Table;
import org.gridpanel.method.analysis.Columns;
import org.gridpanel.method.analysis.Placing;
import org.gridpanel.method.analysis.Sentences;
import org.gridpanel.method.analysis.Subject;
import org.gridpanel.method.diagram.engine.FigureRange;
import org.gridpanel.method.diagram.engine.Strategy;
import org.gridpanel.method.diagram.model.Diagram;
import org.gridpanel.method.diagram.model.DiagramNode;
import org.gridpanel.method.diagram.model.RowKey;
import org.jspecify.annotations.Nullable;

/** The tables and charts of a {@link OptionRanking}. */
record RankingTables(DiagramInput setup, OptionRanking ranking) {
  private static final int MOST_LINES = 20_000;
  private static final int MOST_SITUATIONS = 1000;

  String mainName() {
    return setup.isNetwork() ? "states" : "decisions";
  }

  Table main() {
    List<Table.Column> columns = Bounds.columns(Table.Type.NUMBER, ranking.subjectColumn());
    columns.add(Columns.RANK);
    List<Table.Row> rows = new ArrayList<>();
    for (Placing placing : ranking.placings) {
      List<@Nullable Object> cells =
          ranking.bounds.get(placing.index()).cells(placing.subject().name());
      cells.add(placing.rank());
      rows.add(new Table.Row(placing.subject().id(), cells));
    }
    return new Table(
        mainName(),
        setup.isNetwork()
            ? "The states of " + setup.diagram().node(setup.target()).name()
            : "Options",
        setup.outerEnds(),
        Table.Use.MAIN,
        columns,
        rows);
  }

  Chart mainChart() {
    List<Chart.Span> spans = new ArrayList<>();
    for (Placing placing : ranking.placings) {
      spans.add(span(placing, placing.subject().name(), placing.interval()));
    }
    String caption =
        setup.isNetwork()
            ? ""
            : (setup.highIsBest() ? "High" : "Low")
                + " is best. Ranges may overlap"
                + " although one option always wins, since all of them face the same truth.";
    return ranges(new Chart.Heading("ranking", ranking.measure(), caption, mainName()), spans);
  }

  Table experts() {
    List<Table.Row> rows = new ArrayList<>();
    for (Placing placing : ranking.placings) {
      for (int expert = 0; expert < setup.tables().experts.size(); expert++) {
        Bounds bounds = Bounds.of(ranking.ofEach().get(expert).get(placing.index()));
        String name = setup.tables().experts.get(expert).name();
        rows.add(
            new Table.Row(placing.subject().id(), bounds.cells(placing.subject().name(), name)));
      }
    }
    return new Table(
        "experts",
        "By expert",
        "Each expert's own diagram. A row that they skipped takes the pooled row of the others.",
        Table.Use.DETAIL,
        Bounds.columns(Table.Type.NUMBER, ranking.subjectColumn(), Columns.EXPERT),
        rows);
  }

  Chart expertsChart() {
    List<Chart.Span> spans = new ArrayList<>();
    for (Placing placing : ranking.placings) {
      spans.add(span(placing, placing.subject().name(), placing.interval()));
      for (int expert = 0; expert < setup.tables().experts.size(); expert++) {
        Interval own = Bounds.of(ranking.ofEach().get(expert).get(placing.index())).attained();
        String name = setup.tables().experts.get(expert).name();
        spans.add(
            new Chart.Span(
                placing.subject().id(),
                name,
                own.lower(),
                own.midpoint(),
                own.upper(),
                null,
                Chart.Tone.FAINT));
      }
    }
    return ranges(
        new Chart.Heading(
            "experts",
            "By expert",
            "Each combined range, and below it those of the experts.",
            "experts"),
        spans);
  }

  private Chart ranges(Chart.Heading heading, List<Chart.Span> spans) {
    return new Chart.Ranges(
        heading,
        new Chart.Axis(ranking.measure(), ranking.unit(), null, null, false),
        "",
        List.copyOf(spans.subList(0, Math.min(spans.size(), Sentences.CHARTED))));
  }

  private static Chart.Span span(Placing placing, String label, Interval range) {
    Chart.Tone tone = placing.rank() == 1 ? Chart.Tone.STRONG : Chart.Tone.PLAIN;
    return new Chart.Span(
        placing.subject().id(), label, range.lower(), range.midpoint(), range.upper(), null, tone);
  }

  Table policy() {
    Diagram diagram = setup.diagram();
    List<Table.Row> rows = new ArrayList<>();
    boolean cut = false;
    for (Strategy.Policy policy : ranking.pooled.strategy.policies()) {
      DiagramNode decision = diagram.node(policy.decision());
      cut |= policy.options().size() > MOST_SITUATIONS;
      for (int i = 0; i < Math.min(MOST_SITUATIONS, policy.options().size()); i++) {
        String option = decision.states().get(policy.options().get(i)).name();
        rows.add(Table.Row.of("", decision.name(), diagram.given(policy.given(), i), option));
      }
    }
    return new Table(
        "policy",
        "The best policy",
        "What to choose in each situation, when every row is at its centre."
            + (cut ? " Each decision's first " + MOST_SITUATIONS + " situations are shown." : ""),
        Table.Use.DETAIL,
        List.of(
            Columns.text("decision", "Decision"),
            Columns.text("given", "Given"),
            Columns.text("option", "Choose")),
        rows);
  }

  /** The tables behind the attained ends: each expert's where those are pooled, else the pooled. */
  Table witnesses() {
    List<Table.Row> rows = new ArrayList<>();
    List<RowKey> keys = setup.tables().rows(key -> true);
    for (Placing placing : ranking.placings) {
      if (!setup.expertsApart()) {
        addWitnesses(rows, placing.subject(), "", ranking.ranges.get(placing.index()), keys);
      }
      for (int i = 0; setup.expertsApart() && i < setup.tables().experts.size(); i++) {
        FigureRange range = ranking.ofEach().get(i).get(placing.index());
        addWitnesses(rows, placing.subject(), setup.tables().experts.get(i).name(), range, keys);
      }
    }
    return new Table(
        "witnesses",
        "Tables that reach the ends",
        "Put these numbers into any exact solver to get the lower and the upper end."
            + (rows.size() >= MOST_LINES
                ? " Only the first " + rows.size() + " entries are kept."
                : ""),
        Table.Use.WORKING,
        List.of(
            ranking.subjectColumn(),
            Columns.EXPERT,
            Columns.text("node", "Node"),
            Columns.text("given", "Given"),
            Columns.text("entry", "Entry"),
            Columns.number("at_lower", "At the lower end"),
            Columns.number("at_upper", "At the upper end")),
        rows);
  }

  private void addWitnesses(
      List<Table.Row> rows, Subject subject, String expert, FigureRange range, List<RowKey> keys) {
    double[] low = {};
    double[] high = {};
    for (int k = 0; k < keys.size() && rows.size() < MOST_LINES; k++) {
      RowKey key = keys.get(k);
      DiagramNode node = setup.diagram().node(key.node());
      if (key.row() == 0) {
        low = range.low().witness().table(key.node());
        high = range.high().witness().table(key.node());
      }
      for (int state = 0; state < node.width(); state++) {
        int at = key.row() * node.width() + state;
        String entry = node.states().isEmpty() ? "" : node.states().get(state).name();
        String given = setup.diagram().given(key);
        rows.add(
            Table.Row.of(
                subject.id(),
                subject.name(),
                expert,
                node.name(),
                given,
                entry,
                low[at],
                high[at]));
      }
    }
  }
}
