package org.gridpanel.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.result.CellFormat;
import org.gridpanel.core.result.Result;
import org.gridpanel.core.result.Table;
import org.gridpanel.io.table.Records;
import org.gridpanel.io.table.TableLayout;
import org.gridpanel.io.table.TableWriter;
import org.gridpanel.io.table.Workbook;
import org.gridpanel.io.workbook.Sheet;
import org.gridpanel.method.model.Panel;
import org.gridpanel.method.model.Question;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StudyMoneyTest {
  private static Model<?> read(Model<?> model, String table, String csv) {
    TableLayout layout = model.table(table).layout();
    Sheet sheet = Workbook.read("a.csv", csv.getBytes(StandardCharsets.UTF_8)).sheetFor(layout);
    return model.read(table, Records.of(sheet, layout));
  }

  private static List<String> column(Model<?> model, String table, String key) {
    Table rows = model.write(table);
    int at = rows.columns().stream().map(Table.Column::key).toList().indexOf(key);
    return rows.rows().stream().map(row -> CellFormat.typed(row.cells().get(at))).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      £30m | 30000000 | GBP
      1.2k | 1200 | ''
      30 000 | 30000 | ''
      £30,000 | 30000 | GBP
      30.000 € | 30000 | EUR
      USD 1,250,000.50 | 1250000.5 | USD
      """)
  void aCostIsReadAsTypedInAFormAndInAFile(String typed, String amount, String currency) {
    for (var list : Map.of("ranking", "items", "rpn", "equipment").entrySet()) {
      Model<?> empty = Model.empty(list.getKey());
      Model<?> form = empty.put(list.getValue(), null, Map.of("item", "A", "cost", typed));
      Model<?> file = read(empty, list.getValue(), "item,cost\nA,\"" + typed + "\"\n");
      assertThat(column(form, list.getValue(), "cost")).containsExactly(amount);
      assertThat(form.currency()).isEqualTo(currency);
      assertThat(file).isEqualTo(form);
    }
    Model<?> budgeted = Model.empty("replacement").withRules(Map.of("budget", typed));
    assertThat(budgeted.rules())
        .containsEntry("budget", amount)
        .containsEntry("currency", currency);
  }

  @Test
  void aSecondCurrencyIsRefusedWhereverItComes() {
    Model<?> pounds = read(Model.empty("ranking"), "items", "item,cost (£k)\nA,30\n");
    assertThat(pounds.currency()).isEqualTo("GBP");
    assertThat(column(pounds, "items", "cost")).containsExactly("30000");
    assertThatThrownBy(() -> pounds.put("items", null, Map.of("item", "B", "cost", "€5")))
        .hasMessageContaining("never mixed");
    assertThatThrownBy(() -> read(pounds, "items", "item,cost (EUR)\nB,5\n"))
        .hasMessageContaining("never mixed");
    assertThatThrownBy(
            () -> read(Model.empty("replacement"), "breakers", "breaker,price\nA,£5\nB,€5\n"))
        .hasMessageContaining("never mixed");
  }

  @Test
  void aCommaMarksThousandsOnlyOnceTheCurrencyIsKnown() {
    Map<String, String> cells = Map.of("item", "A", "cost", "30,000");
    assertThatThrownBy(() -> Model.empty("ranking").put("items", null, cells))
        .hasMessageContaining("two numbers");
    Model<?> pounds = Model.empty("ranking").withRules(Map.of("currency", "£"));
    assertThat(column(pounds.put("items", null, cells), "items", "cost")).containsExactly("30000");
    assertThat(column(read(pounds, "items", "item,cost\nA,1.234\n"), "items", "cost"))
        .containsExactly("1.234");
    assertThat(column(read(pounds, "items", "item;cost\nA;1,234\nB;2,5\n"), "items", "cost"))
        .containsExactly("1.234", "2.5");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "4000 to 5000",
        "[4000,5000]",
        "(4000, 5000)",
        "4000~5000",
        "£4k-£5k",
        "4..5k",
        "£4,000 to £5,000"
      })
  void aRangeOfAmountsIsReadInACellAndInAnAnswer(String typed) {
    Model<?> model =
        Model.empty("replacement")
            .withRules(Map.of("currency", "GBP"))
            .put("breakers", null, Map.of("breaker", "A", "q", "0.1", "price", typed));
    assertThat(column(model, "breakers", "price")).containsExactly("4000 to 5000");
    Question cost =
        model.questions().stream().filter(Question::asksAmount).findFirst().orElseThrow();
    assertThat(cost.read(typed).estimates().get(0).interval()).isEqualTo(new Interval(4000, 5000));
    assertThatThrownBy(() -> cost.read("€4000")).hasMessageContaining("never mixed");
  }

  @Test
  void aDownloadedWorkbookKeepsItsCurrency() {
    Model<?> pounds =
        Model.empty("ranking").put("items", null, Map.of("item", "A", "cost", "£1234.567"));
    TableLayout layout = pounds.table("items").layout();
    Sheet sheet =
        Workbook.read("a.xlsx", TableWriter.xlsx(List.of(pounds.write("items")))).sheetFor(layout);
    assertThat(Model.empty("ranking").read("items", Records.of(sheet, layout))).isEqualTo(pounds);
  }

  @Test
  void aDownloadedCsvNamesItsCurrencyAndKeepsItsHeaders() {
    Model<?> pounds = read(Model.empty("ranking"), "items", "item,cost\nA,£1234.5\nB,\n");
    String csv = new String(TableWriter.csvFile(pounds.write("items")), StandardCharsets.UTF_8);
    Model<?> euros = Model.empty("ranking").withRules(Map.of("currency", "EUR"));

    assertThat(csv).contains(",cost,", ",currency\n", ",GBP\n");
    assertThat(read(Model.empty("ranking"), "items", csv).write("items").columns())
        .isEqualTo(pounds.write("items").columns());
    assertThatThrownBy(() -> read(euros, "items", csv)).hasMessageContaining("never mixed");
    assertThatThrownBy(
            () -> read(Model.empty("ranking"), "items", "item,cost,Currency\nA,1,GBP\nB,1,EUR\n"))
        .hasMessageContainingAll("row 3", "never mixed");
  }

  @Test
  void aModelWithoutACurrencyIsStoredAsBefore() {
    for (String method : List.of("ranking", "rpn", "lines", "replacement")) {
      assertThat(Model.empty(method).json()).doesNotContain("currency");
    }
  }

  @Test
  void aResultSpeaksInItsModelsCurrency() {
    Model<?> model =
        Model.fromTemplate("replacement", "substation").withRules(Map.of("budget", "£30k"));
    Result result = model.solve(new Panel(List.of(), List.of()), Map.of(), done -> {});
    assertThat(result.currency()).isEqualTo("GBP");
    assertThat(result.headline()).contains("a budget of £30k");
    Table plan = result.table("plan").orElseThrow();
    assertThat(plan.columns().get(4).currency()).isEqualTo("GBP");
  }
}
