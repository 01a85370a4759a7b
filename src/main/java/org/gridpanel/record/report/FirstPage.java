package org.gridpanel.record.report;

import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gridpanel.core.ranking.Zone;
import org.gridpanel.core.result.Opening;
import org.gridpanel.core.result.Standing;
import org.gridpanel.core.result.Table;
import org.gridpanel.io.chart.ChartCut;
import org.gridpanel.io.chart.Palette;
import org.gridpanel.io.pdf.PdfWording;
import org.gridpanel.io.pdf.TextStyle;
import org.gridpanel.record.report.ReportContent.Approval;
import org.gridpanel.record.report.ReportContent.Decision;
import org.gridpanel.record.report.ReportContent.Recommendation;
import org.gridpanel.record.report.ReportContent.State;
import org.jspecify.annotations.Nullable;

/** All that a manager needs in order to sign. What is shortened here follows in full later. */
record FirstPage(ReportContent content, ReportPages pages) {
  static final int TITLE_LENGTH = 120;
  static final int QUESTION_LENGTH = 300;
  static final int HEADLINE_LENGTH = 500;
  static final int ROBUSTNESS_LENGTH = 300;

  static final int ANSWER_LENGTH = 300;
  private static final int MOST_ACTIONS = 3;
  private static final float HEADING_HEIGHT = 45;

  /** What found room: the whole of the main chart, and the first table of evidence. */
  record Shown(boolean chart, boolean overview) {}

  Shown print(@Nullable ReportFigure main) {
    title();
    pages.space(8);
    pages.add(recommendation().tinted());
    pages.add(content.result().opening() == null ? firmness() : cautions(pages.block(2)));
    TextBlock approval = approval();
    PdfPTable signature = signature();
    float below = approval.table().getTotalHeight() + signature.getTotalHeight();
    ProvenanceSection provenance = new ProvenanceSection(content, pages);
    int lines = (int) ((pages.room() - below - HEADING_HEIGHT) / TextStyle.BODY.leading());
    pages.add(provenance.inShort(lines));
    boolean overview = overview(below);
    boolean whole = main == null || main.printStart(pages, below);
    pages.add(approval, signature.getTotalHeight());
    pages.add(signature);
    pages.newPage();
    return new Shown(whole, overview);
  }

  /** A plan's years, which a board needs more than the chart. */
  private boolean overview(float free) {
    Recommendation recommendation = content.recommendation();
    if (recommendation == null || recommendation.evidence().isEmpty()) {
      return false;
    }
    Table first = recommendation.evidence().get(0);
    ReportTable table = ReportTable.of(pages.typeface(), first, first.rows().size());
    boolean fits = table.height() + HEADING_HEIGHT + free < pages.room();
    if (fits) {
      table.print(pages, pages.heading(first.title(), ""));
    }
    return fits;
  }

  private void title() {
    String panel =
        content.panel().isEmpty() ? "" : " · " + PdfWording.count(content.panel().size(), "expert");
    TextStyle size = content.study().length() > 80 ? TextStyle.SECTION : TextStyle.TITLE;
    String method = PdfWording.shortened(content.method().title(), 60);
    pages.add(
        pages
            .block(2)
            .text(PdfWording.shortened(content.study(), TITLE_LENGTH), size)
            .text(method + " · " + content.origin() + panel, TextStyle.CAPTION));
    if (!content.question().isBlank()) {
      String question = PdfWording.shortened(content.question(), QUESTION_LENGTH);
      pages.add(pages.heading("The question", "").text(question, TextStyle.LEAD));
    }
  }

  private TextBlock recommendation() {
    TextBlock block = pages.block(5).text("Recommendation", TextStyle.HEADING);
    Recommendation recommendation = content.recommendation();
    Opening opening = content.result().opening();
    if (opening != null) {
      block.text(PdfWording.shortened(opening.action(), ANSWER_LENGTH), TextStyle.VERDICT);
      opening
          .lines()
          .forEach(
              line ->
                  block.text(
                      line.label() + ": " + PdfWording.shortened(line.text(), ANSWER_LENGTH),
                      TextStyle.BODY));
    }
    TextStyle style = opening == null ? TextStyle.VERDICT : TextStyle.BODY;
    if (recommendation == null
        || (recommendation.cutInWords().isBlank() && recommendation.decisions().isEmpty())) {
      return block.text("No cut line or action has been recorded.", style);
    }
    if (opening == null || !opening.action().equals(recommendation.cutInWords())) {
      block.text(
          (opening == null ? "" : "Decision: ")
              + PdfWording.shortened(recommendation.cutInWords(), 200),
          style);
    }
    recommendation.points().forEach(point -> block.text(point, TextStyle.BODY));
    Map<String, List<String>> byAction = new LinkedHashMap<>();
    for (Decision decision : recommendation.decisions()) {
      if (!decision.action().isBlank()) {
        byAction.computeIfAbsent(decision.action(), a -> new ArrayList<>()).add(decision.name());
      }
    }
    byAction.entrySet().stream()
        .limit(MOST_ACTIONS)
        .map(
            action ->
                PdfWording.shortened(action.getKey(), 50)
                    + ": "
                    + PdfWording.some(action.getValue()))
        .forEach(line -> block.text(line, TextStyle.BODY));
    long against = recommendation.decisions().stream().filter(Decision::against).count();
    String more = byAction.size() > MOST_ACTIONS ? "More actions follow on the next page. " : "";
    String reasons =
        PdfWording.count(against, "decision")
            + (against == 1 ? " goes" : " go")
            + " against the ranking; see Actions for why.";
    return block.text(more + (against > 0 ? reasons : ""), TextStyle.CAPTION);
  }

  /** For a result that has no opening. */
  private TextBlock firmness() {
    TextBlock block = pages.heading("How firm it is", "");
    block.text(PdfWording.shortened(content.result().headline(), HEADLINE_LENGTH), TextStyle.BODY);
    if (!content.result().robustness().isEmpty()) {
      block.text(
          PdfWording.shortened(content.result().robustness(), ROBUSTNESS_LENGTH), TextStyle.BODY);
    }
    Recommendation recommendation = content.recommendation();
    ChartCut cut = recommendation == null ? null : recommendation.cut();
    if (cut != null && !cut.choice() && !cut.zones().isEmpty()) {
      block.text(zones(cut), TextStyle.BODY);
    }

    if (cut != null && !cut.basis().isEmpty()) {
      block.text(PdfWording.shortened(cut.basis(), HEADLINE_LENGTH), TextStyle.CAPTION);
    }
    return cautions(block);
  }

  private TextBlock cautions(TextBlock block) {
    List<String> warnings = content.result().warnings();
    if (!warnings.isEmpty()) {
      String more = warnings.size() > 1 ? " More under Warnings and notes." : "";
      block.text("Warning: " + PdfWording.shortened(warnings.get(0), 200) + more, TextStyle.BODY);
    }
    return block;
  }

  private String zones(ChartCut cut) {
    List<String> borderline =
        content.result().standings().stream()
            .filter(standing -> cut.zones().get(standing.subjectId()) == Zone.BORDERLINE)
            .map(Standing::name)
            .toList();
    int in = Collections.frequency(cut.zones().values(), Zone.IN);
    int out = Collections.frequency(cut.zones().values(), Zone.OUT);
    String sure =
        (in == 0 ? "No item is" : PdfWording.count(in, "item") + (in == 1 ? " is" : " are"))
            + " surely in and "
            + (out == 0 ? "none" : out)
            + " surely out. ";
    return sure
        + (borderline.isEmpty()
            ? "None is borderline."
            : borderline.size()
                + " could fall on either side of the line: "
                + PdfWording.some(borderline)
                + ".");
  }

  private TextBlock approval() {
    TextBlock block = pages.heading("Approval", "").text(standing(content.state()), TextStyle.BODY);
    List<Approval> steps = content.approvals();
    for (Approval step : steps.subList(Math.max(0, steps.size() - 2), steps.size())) {
      String reason =
          step.reason().isBlank() ? "" : ": “" + PdfWording.shortened(step.reason(), 150) + "”";
      String who =
          PdfWording.shortened(step.what(), 30) + " by " + PdfWording.shortened(step.who(), 60);
      block.text(who + " on " + PdfWording.time(step.when()) + reason, TextStyle.BODY);
    }
    return block;
  }

  private static String standing(State state) {
    return switch (state) {
      case DRAFT -> "This result has not been submitted for approval. It may still change.";
      case WAITING -> "This result is waiting for approval. It is not yet a decision.";
      case REJECTED -> "This result was rejected. Do not act on it.";
      case APPROVED -> "This result is approved and can no longer change.";
      case SUPERSEDED -> "This result was approved, but a later one has superseded it.";
    };
  }

  /** Lines to sign on, unless the result is no longer to be acted on. */
  private PdfPTable signature() {
    float gap = 20;
    float line = (ReportPages.WIDTH - 2 * gap) / 5;
    PdfPTable table = TextBlock.columns(2 * line, gap, line, gap, 2 * line);
    if (content.state() == State.REJECTED || content.state() == State.SUPERSEDED) {
      return table;
    }
    PdfPCell room = TextBlock.bare(new PdfPCell());
    room.setColspan(5);
    room.setFixedHeight(32);
    table.addCell(room);
    for (String label : List.of("Name and position", "", "Date", "", "Signature")) {
      PdfPCell cell = TextBlock.bare(new PdfPCell());
      cell.addElement(pages.typeface().paragraph(label, TextStyle.FOOTER));
      cell.setPaddingBottom(3);
      table.addCell(label.isEmpty() ? cell : TextBlock.ruled(cell, Rectangle.TOP, Palette.MUTED));
    }
    return table;
  }
}
