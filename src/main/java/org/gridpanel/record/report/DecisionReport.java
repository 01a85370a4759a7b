package org.gridpanel.record.report;

import com.google.common.collect.Iterables;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.gridpanel.core.money.Money;
import org.gridpanel.core.result.CellFormat;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.Opening;
import org.gridpanel.core.result.Table;
import org.gridpanel.core.text.Display;
import org.gridpanel.io.chart.ChartCut;
import org.gridpanel.io.pdf.PdfWording;
import org.gridpanel.io.pdf.TextStyle;
import org.gridpanel.record.report.ReportContent.Decision;
import org.gridpanel.record.report.ReportContent.Dissent;
import org.gridpanel.record.report.ReportContent.Panelist;
import org.gridpanel.record.report.ReportContent.Recommendation;
import org.gridpanel.record.report.ReportTable.Column;
import org.gridpanel.record.report.ReportTable.Row;
import org.jspecify.annotations.Nullable;

/** A decision and its grounds on A4: one page to sign, and the evidence behind it. */
public final class DecisionReport {
  private static final int MAX_ROWS = 200;
  private static final int MAX_DECISIONS = 2000;

  private final ReportContent content;
  private final ReportPages pages;

  private DecisionReport(ReportContent content) {
    this.content = content;
    pages = new ReportPages(content);
  }

  /** The PDF, with its fonts embedded. It needs neither a display nor fonts on the system. */
  public static byte[] pdf(ReportContent content) {
    return new DecisionReport(content).print();
  }

  private byte[] print() {
    Recommendation recommendation = content.recommendation();
    ReportFigure main =
        ReportFigure.main(content.result(), recommendation == null ? null : recommendation.cut());
    ReportFigure lead = lead(main);
    FirstPage.Shown shown = new FirstPage(content, pages).print(lead);
    if (recommendation != null) {
      actions(recommendation, shown.overview());
    }
    new ProvenanceSection(content, pages).print();
    charts(main, shown.chart() && Objects.equals(lead, main));
    tables();
    remarks();
    panelAndMethod();
    if (content.round() > 0) {
      dissent();
    }
    new RecordSection(content, pages).print();
    return pages.finish();
  }

  /** The chart that the result opens with. */
  private @Nullable ReportFigure lead(@Nullable ReportFigure main) {
    Recommendation recommendation = content.recommendation();
    if (recommendation != null && recommendation.chances() != null) {
      return new ReportFigure(recommendation.chances(), recommendation.chancesCut());
    }
    Opening opening = content.result().opening();
    Chart chart = opening == null ? null : opening.chartOf(content.result()).orElse(null);
    return chart == null || (main != null && chart.equals(main.chart()))
        ? main
        : new ReportFigure(chart, null);
  }

  private void actions(Recommendation recommendation, boolean overviewShown) {
    pages.section("Actions");
    if (!recommendation.note().isBlank()) {
      pages.add(
          pages.heading("The submitter's note", "").text(recommendation.note(), TextStyle.BODY));
    }
    ChartCut cut = recommendation.cut();
    if (content.result().opening() != null && cut != null && !cut.basis().isEmpty()) {
      paragraphs(cut.choice() ? "The zones" : "The cut line", List.of(cut.basis()));
    }
    for (Table table : Iterables.skip(recommendation.evidence(), overviewShown ? 1 : 0)) {
      ReportTable.of(pages.typeface(), table, table.rows().size())
          .print(pages, pages.heading(table.title(), table.caption()));
    }
    List<Column> columns = new ArrayList<>(List.of(Column.figures("Rank")));
    columns.addAll(
        Column.texts(
            recommendation.choice() ? "Alternative" : "Item", "Outlook", "Action", "Owner", "Due"));
    boolean costed = recommendation.decisions().stream().anyMatch(line -> line.cost() != null);
    if (costed) {
      columns.add(Column.figures("Cost"));
    }
    new ReportTable(
            pages.typeface(),
            columns,
            recommendation.decisions(),
            MAX_DECISIONS,
            decision -> action(decision, costed, recommendation.choice()))
        .print(pages, pages.heading("What is to be done", recommendation.cutInWords()));
  }

  private static Row action(Decision decision, boolean costed, boolean choice) {
    LocalDate due = decision.due();
    Money cost = decision.cost();
    List<String> cells =
        List.of(
            Integer.toString(decision.rank()),
            decision.name(),
            decision.outlook(),
            decision.action().isBlank() ? (choice ? "Not chosen" : "No action") : decision.action(),
            decision.owner(),
            due == null ? "" : PdfWording.date(due),
            cost == null ? "" : CellFormat.amount(cost.amount(), cost.currency()));
    String reason = decision.reason().isBlank() ? "no reason is given yet." : decision.reason();
    return new Row(
        cells.subList(0, cells.size() - (costed ? 0 : 1)),
        decision.against() ? "Against the ranking: " + reason : decision.reason());
  }

  private void charts(@Nullable ReportFigure main, boolean shownWhole) {
    pages.section("Appendix: Charts");
    if (main != null && !shownWhole) {
      main.print(pages);
    }
    for (Chart chart : content.result().charts()) {
      if (main == null || !chart.equals(main.chart())) {
        new ReportFigure(chart, null).print(pages);
      }
    }
  }

  private void tables() {
    pages.section("Appendix: Figures");
    for (Table table : content.result().tables()) {
      if (table.use() == Table.Use.MAIN) {
        ReportTable.of(pages.typeface(), table, MAX_ROWS)
            .print(pages, pages.heading(table.title(), table.caption()));
      }
    }
  }

  private void remarks() {
    pages.section("Appendix: Warnings and notes");
    String headline = content.result().headline();
    Opening opening = content.result().opening();
    // Beside an opening, the first page has neither of these.
    inFull("The finding", headline, opening == null ? FirstPage.HEADLINE_LENGTH : 0);
    inFull(
        "The robustness",
        content.result().robustness(),
        opening == null ? FirstPage.ROBUSTNESS_LENGTH : 0);
    if (opening != null) {
      inFull("The answer", opening.action(), FirstPage.ANSWER_LENGTH);
      opening.lines().forEach(line -> inFull(line.label(), line.text(), FirstPage.ANSWER_LENGTH));
    }
    paragraphs("What weakens the result", content.result().warnings());
    paragraphs("How to read it", content.result().notes());
  }

  private void paragraphs(String title, List<String> texts) {
    for (int i = 0; i < Math.min(MAX_ROWS, texts.size()); i++) {
      pages.add(
          (i == 0 ? pages.heading(title, "") : pages.block(0)).text(texts.get(i), TextStyle.BODY));
    }
    if (texts.size() > MAX_ROWS) {
      pages.add(
          pages.block(0).text("and " + (texts.size() - MAX_ROWS) + " more", TextStyle.CAPTION));
    }
  }

  private void inFull(String title, String text, int lengthOnFirstPage) {
    paragraphs(title + " in full", text.length() > lengthOnFirstPage ? List.of(text) : List.of());
  }

  private void panelAndMethod() {
    pages.section("Appendix: Panel and method");
    inFull("The study's title", content.study(), FirstPage.TITLE_LENGTH);
    inFull("The question", content.question(), FirstPage.QUESTION_LENGTH);
    ReportContent.Method method = content.method();
    TextBlock heading = pages.heading(method.title(), "").text(method.purpose(), TextStyle.BODY);
    List<Row> settings =
        method.settings().stream().map(s -> new Row(List.of(s.label(), s.value()), "")).toList();
    if (settings.isEmpty()) {
      pages.add(heading);
    }
    ReportTable.ofFacts(pages.typeface(), settings).print(pages, heading);
    List<Column> columns =
        List.of(Column.text("Expert"), Column.figures("Weight"), Column.figures("Answers counted"));
    new ReportTable(pages.typeface(), columns, content.panel(), MAX_ROWS, DecisionReport::panelist)
        .print(pages, pages.heading("The panel", ""));
  }

  private static Row panelist(Panelist expert) {
    return new Row(
        List.of(
            expert.name(),
            Display.EN.significant(4).of(expert.weight()),
            Integer.toString(expert.answers())),
        "");
  }

  private void dissent() {
    pages.section("Appendix: Dissent");
    if (content.dissent().isEmpty()) {
      pages.add(pages.block(2).text("No dissenting reason was recorded.", TextStyle.BODY));
    }
    List<Column> columns = Column.texts("Item", "Aspect", "Expert", "Answer", "Others' mean");
    String caption =
        "Answers that lie apart from the other experts', with the reasons that were given.";
    new ReportTable(
            pages.typeface(), columns, content.dissent(), MAX_ROWS, DecisionReport::dissenting)
        .print(pages, pages.block(2).text(caption, TextStyle.CAPTION));
  }

  private static Row dissenting(Dissent d) {
    return new Row(
        List.of(d.item(), d.aspect(), d.expert(), d.answer(), d.others()),
        d.reason().isBlank() ? "" : "“" + d.reason().strip() + "”");
  }
}
