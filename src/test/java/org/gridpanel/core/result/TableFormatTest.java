package org.gridpanel.core.result;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Expected texts are worked out by hand from the rules in docs/reference/results.md. */
class TableFormatTest {
  private static final Table.Column LOWER = number("risk_lower");
  private static final Table.Column UPPER = number("risk_upper");

  @Test
  void theEndsOfARangeAreRoundedTogetherAndANarrowOneStaysARange() {
    assertThat(
            texts(
                Table.Use.MAIN,
                List.of(LOWER, UPPER),
                77.14,
                96.76,
                40.2,
                61.9,
                12.5,
                48.1,
                50.11,
                50.34))
        .containsExactly("77", "97", "40", "62", "13", "48", "50.1", "50.3");
  }

  @Test
  void aColumnSharesItsDecimalsUnlessItsFiguresLieFarApart() {
    assertThat(texts(Table.Use.MAIN, List.of(number("x")), 12.34, 5, -8e-17))
        .containsExactly("12.3", "5.0", "0");
    assertThat(texts(Table.Use.MAIN, List.of(number("x")), 3e7, 0.01234))
        .containsExactly("30,000,000", "0.0123");
  }

  @Test
  void aColumnKnowsWhatItHolds() {
    var share = new Table.Column("s", "", Table.Type.SHARE);
    var columns = List.of(number("p").ofChances(), number("cost").in("GBP"), share, number("year"));
    assertThat(texts(Table.Use.MAIN, columns, 6.061e-8, 24_350, 0.997, 2031))
        .containsExactly("1 in 16 million", "£24k", "99.7%", "2031");
  }

  @Test
  void workingsKeepTheDigitsThatCheckingNeeds() {
    assertThat(texts(Table.Use.WORKING, List.of(LOWER, UPPER), 77.14159, 96.76))
        .containsExactly("77.142", "96.76");
  }

  @Test
  void anUndefinedCellIsADashAndNeverAZero() {
    assertThat(texts(Table.Use.MAIN, List.of(number("x")), Double.NaN)).containsExactly("–");
  }

  @Test
  void aRowGainsTheNameAndStationThatItLacks() {
    var names = new RowNames(Map.of("1", List.of("Bus coupler", "North")));
    var table =
        new Table(
            "t",
            "",
            "",
            Table.Use.MAIN,
            List.of(number("a"), number("b")),
            List.of(Table.Row.of("1", "CB-7", ""), Table.Row.of("1", "CB-7", "North")));
    assertThat(names.in(table, Map.of("1", "CB-7")).rows())
        .extracting(row -> row.cells().get(0))
        .containsExactly("CB-7 · Bus coupler, North", "CB-7 · Bus coupler");
  }

  private static Table.Column number(String key) {
    return new Table.Column(key, key, Table.Type.NUMBER);
  }

  private static List<String> texts(Table.Use use, List<Table.Column> columns, double... cells) {
    List<Table.Row> rows =
        Lists.partition(Arrays.stream(cells).boxed().toList(), columns.size()).stream()
            .map(row -> Table.Row.of("").with(row))
            .toList();
    var format = new TableFormat(new Table("t", "", "", use, columns, rows));
    return rows.stream()
        .flatMap(row -> IntStream.range(0, columns.size()).mapToObj(i -> format.text(row, i)))
        .toList();
  }
}
