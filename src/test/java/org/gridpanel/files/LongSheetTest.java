package org.gridpanel.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Past 65,535 different texts a column is stored in another way, which must not show. */
class LongSheetTest {
  private static final int ROWS = 70_000;

  @Test
  void everyCellKeepsItsText() {
    IntFunction<String> distinct = row -> row + "x".repeat(row > 66_000 ? 300 - row % 300 : 0);
    Sheet sheet = read(lines(row -> distinct.apply(row) + "\tStation " + row / 3), Limits.UPLOAD);
    assertThat(sheet.rowCount()).isEqualTo(ROWS);
    assertThat(IntStream.range(0, ROWS))
        .allMatch(row -> sheet.text(row, 0).equals(distinct.apply(row)))
        .allMatch(row -> sheet.text(row, 1).equals("Station " + row / 3));
  }

  @Test
  void lateCellsAreCleanedLikeEarlyOnes() {
    String late = " a\tx\nb \tx\n'=c\tx\n'd\tx\ne\u0301\tx\nf\u0007g\tx\n \tx\n";
    Sheet sheet = read(lines(row -> row + "\tx") + late, Limits.UPLOAD);
    assertThat(IntStream.range(ROWS, sheet.rowCount()).mapToObj(row -> sheet.text(row, 0)))
        .containsExactly("a", "b", "=c", "'d", "\u00E9", "fg", "");
  }

  @Test
  void aLateCellIsHeldToTheLimit() {
    var limits = new Limits(1 << 24, 1 << 24, 2 * ROWS, 10, 10 * ROWS, 10);
    assertThatThrownBy(() -> read(lines(row -> row + "\tx") + "12345678901\tx", limits))
        .hasMessageContaining("row 70001, column A")
        .hasMessageContaining("characters in a cell");
  }

  @Test
  void aLateCommaIsStillInDoubt() {
    Sheet sheet = read("item\tcost\n" + lines(row -> "A\t" + row) + "B\t1,234", Limits.UPLOAD);
    Records records = Records.of(sheet, Tables.COSTS);
    assertThatThrownBy(() -> records.map(row -> row.number("unit_cost")))
        .hasMessageContaining("the other numbers do not settle it");
  }

  @Test
  void aLateStoredNumberIsNotReadByTheDecimalMarkOfTextsBesideIt() {
    var sheet = new SheetBuilder(new Source("f", "s", false, '\0', List.of()), Limits.UPLOAD, 0);
    for (int row = 1; row <= ROWS; row++) {
      sheet.startRow(row);
      sheet.add(0, row + ",5", false);
    }
    sheet.add(0, 1.234, false);
    var cells = new NumberCells(sheet.build(), IntStream.range(0, ROWS).toArray(), List.of(0));
    assertThat(cells.typed(ROWS - 1, 0)).isEqualTo("1.234");
  }

  private static String lines(IntFunction<String> line) {
    return IntStream.range(0, ROWS).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
  }

  private static Sheet read(String text, Limits limits) {
    return Workbook.read("long.tsv", text.getBytes(StandardCharsets.UTF_8), limits).sheets().get(0);
  }
}
