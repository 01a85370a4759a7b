package org.gridpanel.io.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.gridpanel.core.ranking.Zone;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.Chart.Axis;
import org.gridpanel.core.result.Chart.Heading;
import org.gridpanel.core.result.Chart.Span;
import org.gridpanel.core.result.Chart.Tone;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class ChartSvgTest {
  private static final Heading HEADING = new Heading("order", "Ranking", "Best first.", "order");
  private static final Axis FREE = new Axis("Score", null, null, false, null, null, null, null);

  @Test
  void aBarRunsBetweenTheTicksOfItsEnds() throws Exception {
    Element svg =
        page(
            ranges(new Axis("Score", 0.0, 10.0, false, null, null, null, null), span("A", 2, 6)),
            720);
    Element bar = bars(svg).get(0);
    assertThat(number(bar, "x")).isCloseTo(number(text(svg, "2"), "x"), within(0.2));
    assertThat(number(bar, "x") + number(bar, "width"))
        .isCloseTo(number(text(svg, "6"), "x"), within(0.2));
    assertThat(texts(svg)).contains("2 to 6");
  }

  @Test
  void equalRatiosAreEquallyWideOnALogAxis() throws Exception {
    Axis log = new Axis("Rate", null, null, true, null, null, null, null);
    Element svg = page(ranges(log, span("A", 0.001, 0.01), span("B", 10, 100)), 720);
    assertThat(number(bars(svg).get(0), "width"))
        .isCloseTo(number(bars(svg).get(1), "width"), within(0.2));
    assertThat(texts(svg)).contains("0.001", "0.1", "10", "Rate (log scale)");
  }

  @Test
  void aScaleFromOneToTenDoesNotStartAtZero() throws Exception {
    Element svg =
        page(
            ranges(new Axis("Score", 1.0, 10.0, false, null, null, null, null), span("A", 2, 6)),
            720);
    assertThat(texts(svg)).contains("1", "10").doesNotContain("0");
  }

  @Test
  void aRowWithASubjectIsANamedLinkThatScreenReadersReach() throws Exception {
    Chart chart = ranges(FREE, span("A", 1, 2));
    Element svg = parse(ChartSvg.inline(chart, null, 330, 10, id -> "item?a=\"1\"&id=" + id));
    Element link = all(svg, "a").get(0);
    assertThat(link.getAttribute("href")).isEqualTo("item?a=\"1\"&id=A");
    assertThat(link.getAttribute("aria-label")).isEqualTo("A: 1 to 2");
    assertThat(number(all(link, "rect").get(0), "height")).isGreaterThanOrEqualTo(44);
    assertThat(svg.getAttribute("role")).isEqualTo("group");
    assertThat(page(chart, 330).getAttribute("role")).isEqualTo("img");
  }

  @Test
  void labelsLieAboveTheBarsOnlyWhenNarrow() throws Exception {
    Chart chart = ranges(FREE, span("A", 1, 2));
    Element narrow = page(chart, 330);
    Element wide = page(chart, 720);
    assertThat(number(text(narrow, "A"), "y")).isLessThan(number(bars(narrow).get(0), "y"));
    assertThat(number(text(wide, "A"), "y")).isGreaterThan(number(bars(wide).get(0), "y"));
  }

  @Test
  void aPageCountsTheRowsItLeavesOutAndAFileHasThemAll() throws Exception {
    Chart chart =
        ranges(
            FREE, IntStream.range(0, 1000).mapToObj(i -> span("R" + i, i, i)).toArray(Span[]::new));
    assertThat(texts(page(chart, 720))).contains("R19", "and 980 more").doesNotContain("R20");
    assertThat(texts(parse(ChartSvg.file(chart)))).contains("Ranking", "Best first.", "R999");
  }

  @Test
  void theCutLineFollowsItsRowAndZonesSetTheTones() throws Exception {
    ChartCut cut =
        new ChartCut(1, Map.of("A", Zone.IN, "B", Zone.BORDERLINE), false, List.of(), "");
    Chart chart = ranges(FREE, span("A", 3, 4), span("B", 1, 2));
    Element svg = parse(ChartSvg.inline(chart, cut, 720, 10, id -> ""));
    assertThat(number(text(svg, "Cut line"), "y"))
        .isStrictlyBetween(number(text(svg, "A"), "y"), number(text(svg, "B"), "y"));
    assertThat(texts(svg)).contains("Surely in", "Borderline").doesNotContain("Surely out");
    assertThat(bars(svg).stream().map(bar -> bar.getAttribute("fill")))
        .endsWith("#0b5cad", "#f2b134");
    assertThat(
            texts(
                parse(
                    ChartSvg.inline(
                        chart, new ChartCut(2, Map.of(), false, List.of(), ""), 720, 1, id -> ""))))
        .contains("and 1 more", "The cut line follows row 2.");
  }

  @Test
  void markupAndIllegalCharactersInALabelStayText() throws Exception {
    String label = "<script>&\u0000\uD800\uFFFF</script>";
    Heading heading = new Heading("n", label, label, "t");
    Chart chart = new Chart.Ranges(heading, FREE, "", List.of(span(label, 1, 2)));
    Element svg = parse(ChartSvg.file(chart));
    assertThat(all(svg, "script")).isEmpty();
    assertThat(texts(svg)).contains("<script>& </script>");
    assertThat(ChartSvg.inline(chart, null, 720, 5, id -> "x")).doesNotContain("style", " id=");
  }

  @Test
  void aLongLabelIsShortenedAndItsTooltipKeepsTheFigures() throws Exception {
    Element svg = page(ranges(FREE, span("breaker ".repeat(5000), 1, 2)), 330);
    assertThat(texts(svg)).anyMatch(text -> text.endsWith("…")).allMatch(t -> t.length() < 40);
    assertThat(all(svg, "title").get(0).getTextContent()).endsWith(": 1 to 2");
  }

  @Test
  void aPhoneShowsTheMarkersValueAndExplainsTheMarks() throws Exception {
    Span row = new Span("a", "Disconnecting switch", 1, 2, 4, 2.5, Tone.CAUTION);
    assertThat(texts(page(new Chart.Triangles(HEADING, FREE, "Centre", List.of(row)), 330)))
        .contains("Disconnecting switch", "2 (1 to 4)", "2.5")
        .contains("Centre", "Read with caution");
  }

  @Test
  void aChartWithoutRowsSaysSo() throws Exception {
    assertThat(texts(page(ranges(FREE), 330))).containsExactly("There is nothing to draw yet.");
  }

  @Test
  void aMatrixLeavesUndefinedCellsBlankAndSaysWhenColumnsAreMissing() throws Exception {
    List<String> names = IntStream.range(0, 30).mapToObj(i -> "Breaker " + i).toList();
    Double[] cells = new Double[30];
    cells[0] = 0.999;
    cells[29] = 0.42;
    Chart chart = new Chart.Matrix(HEADING, List.of("Row"), names, List.of(Arrays.asList(cells)));
    assertThat(texts(page(chart, 330))).contains("99.9", "1: Breaker 0").doesNotContain("0", "42");
    assertThat(String.join(" ", texts(page(chart, 330)))).containsPattern("shown: \\d of 30");
    assertThat(texts(parse(ChartSvg.file(chart)))).contains("42", "30: Breaker 29");
  }

  @Property(seed = "20", tries = 400)
  void anyValuesAreDrawnInsideTheFrame(
      @ForAll("values") double a,
      @ForAll("values") double b,
      @ForAll("values") double marker,
      @ForAll boolean log,
      @ForAll @IntRange(min = 240, max = 900) int width)
      throws Exception {
    Span row = new Span("", "A", Math.min(a, b), a, Math.max(a, b), marker, Tone.PLAIN);
    Axis axis = new Axis("Score", null, null, log, null, null, null, null);
    Element svg = page(new Chart.Ranges(HEADING, axis, "Classic", List.of(row)), width);
    assertThat(bars(svg)).hasSize(1);
    Element bar = bars(svg).get(0);
    assertThat(number(bar, "x")).isPositive();
    assertThat(number(bar, "width")).isBetween(4.0, width - number(bar, "x"));
    Span striped = new Span("", "A", row.lower(), a, row.upper(), marker, Tone.CAUTION);
    assertThat(ChartSvg.file(new Chart.Triangles(HEADING, axis, "Classic", List.of(striped))))
        .contains("Classic")
        .doesNotContain("NaN", "Infinity");
  }

  @Provide
  Arbitrary<Double> values() {
    return Arbitraries.oneOf(
        Arbitraries.of(0.0, 1.0, Math.nextUp(1.0), -5.0, 1e-299, Double.MIN_VALUE),
        Arbitraries.of(Double.MAX_VALUE, -Double.MAX_VALUE),
        Arbitraries.longs().map(Double::longBitsToDouble).filter(Double::isFinite),
        Arbitraries.doubles().between(-100, 1000));
  }

  private static Span span(String name, double lower, double upper) {
    return new Span(name, name, lower, lower, upper, null, Tone.PLAIN);
  }

  private static Chart ranges(Axis axis, Span... rows) {
    return new Chart.Ranges(HEADING, axis, "", List.of(rows));
  }

  private static Element page(Chart chart, int width) throws Exception {
    return parse(ChartSvg.inline(chart, null, width, 20, id -> ""));
  }

  private static Element parse(String svg) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)))
        .getDocumentElement();
  }

  private static List<Element> all(Element parent, String tag) {
    NodeList nodes = parent.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  private static List<Element> bars(Element svg) {
    return all(svg, "rect").stream().filter(rect -> rect.hasAttribute("stroke")).toList();
  }

  private static List<String> texts(Element svg) {
    return all(svg, "text").stream().map(Element::getTextContent).toList();
  }

  private static Element text(Element svg, String text) {
    return all(svg, "text").get(texts(svg).indexOf(text));
  }

  private static double number(Element element, String attribute) {
    return Double.parseDouble(element.getAttribute(attribute));
  }
}
