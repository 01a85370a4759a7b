package org.gridpanel.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gridpanel.files.Field.Kind;
import org.junit.jupiter.api.Test;

class DecimalsTest {
  @Test
  void aLongColumnOfMeasurementsKeepsEveryTextAndValue() {
    List<String> typed = new ArrayList<>();
    IntStream.range(0, 70_000).forEach(at -> typed.add(at + ".50"));
    typed.addAll(
        List.of(
            "0",
            "0.000",
            "007",
            "1.",
            ".5",
            "-2.5",
            "1e3",
            "123456789012345",
            "0.0000000000001",
            "0"));
    Layout layout = Layout.of("Readings", Field.required("value", "Value", Kind.NUMBER));
    Records records =
        Records.of(Workbook.ofText("value\n" + String.join("\n", typed)).sheetFor(layout), layout);

    var numbers = records.cells("value").numbers();
    for (int at = 60_000; at < typed.size(); at++) {
      assertThat(records.row(at).text("value")).isEqualTo(typed.get(at));
      assertThat(numbers.at(at)).isEqualTo(Double.parseDouble(typed.get(at)));
    }
  }
}
