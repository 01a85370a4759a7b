package org.gridpanel.record.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.gridpanel.core.result.Graph;
import org.gridpanel.core.result.Graph.Node;
import org.gridpanel.core.result.Result;
import org.gridpanel.io.chart.fold.Graphs;
import org.gridpanel.record.report.ReportContent.State;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Reads the figures of large models back with PDFBox. */
class LargeFiguresTest {
  private static Stream<Graph> models() {
    return Stream.of(
        Graphs.tree(
            IntStream.range(2, 128)
                .mapToObj(n -> "gate" + n / 2 + (n < 64 ? ">gate" : ">event") + n)),
        Graphs.tree(IntStream.range(0, 40).mapToObj(n -> "top>event_of_kind_" + n)),
        Graphs.diagram(
            IntStream.range(2, 80)
                .boxed()
                .flatMap(
                    n -> Stream.of("node" + (n - 1) + ">node" + n, "node" + n / 3 + ">node" + n))),
        Graphs.diagram(IntStream.range(0, 40).mapToObj(n -> "cause" + n + ">effect")),
        Graphs.station());
  }

  @ParameterizedTest(name = "model {index}")
  @MethodSource("models")
  void everyNodeIsPrintedAtSevenPointsOrMoreAndNothingOverlaps(Graph graph) throws IOException {
    List<TextPosition> glyphs = new ArrayList<>();
    String text = read(graph, glyphs);
    for (Node node : graph.nodes()) {
      assertThat(text).containsPattern(node.label() + "\\D");
    }
    // The scale is the size on paper, whatever the drawing's own units.
    assertThat(glyphs).isNotEmpty().allMatch(glyph -> glyph.getYScale() >= 7);
    assertThat(text)
        .contains("The model, figure 2 of", "Continues in", "From figure 1")
        .doesNotContain("not drawn");
  }

  @Test
  void aHugeTreeEndsAtSixtyFiguresAndSaysSo() throws IOException {
    Graph huge = Graphs.tree(IntStream.range(0, 1000).mapToObj(n -> "top>event" + n));
    assertThat(read(huge, new ArrayList<>()))
        .contains("figure 60 of 60", "of its 1001 nodes lie past", "not drawn");
  }

  private static String read(Graph graph, List<TextPosition> glyphs) throws IOException {
    Result result =
        new Result("", true, List.of(), List.of(graph), List.of(), List.of(), List.of());
    byte[] pdf =
        DecisionReport.pdf(new SampleReport(8, 3, text -> text).content(State.DRAFT, result));
    PDFTextStripper stripper =
        new PDFTextStripper() {
          private final List<Rectangle2D> inked = new ArrayList<>();

          @Override
          protected void startPage(PDPage page) {
            inked.clear();
          }

          @Override
          protected void processTextPosition(TextPosition glyph) {
            // Its middle half, since the letters of a word may touch.
            Rectangle2D ink =
                new Rectangle2D.Float(
                    glyph.getX() + glyph.getWidth() / 4,
                    glyph.getY() - glyph.getHeight(),
                    glyph.getWidth() / 2,
                    glyph.getHeight());
            assertThat(inked.stream().anyMatch(ink::intersects)).as("overlap at %s", ink).isFalse();
            inked.add(ink);
            glyphs.add(glyph);
            super.processTextPosition(glyph);
          }
        };
    try (PDDocument document = Loader.loadPDF(pdf)) {
      return stripper.getText(document);
    }
  }
}
