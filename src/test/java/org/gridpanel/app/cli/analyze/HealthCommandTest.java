package org.gridpanel.app.cli.analyze;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridpanel.harness.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HealthCommandTest {
  private static final String HEAD = "asset,class,installed,inspected,";
  private static final String CLASSES =
      "class,expected_life,k,failure_cost,replace_cost,inspect_every // ";

  @TempDir Path folder;

  // The worked assets of the method's description.
  @ParameterizedTest
  @CsvSource({
    "CB1, 6.995762, 6.995762, 6.995762, 4, 1494.14, 1494.14, 1494.14, 112944.55",
    "CB2, 5.996367, 5.996367, 9.771858, 3, 1010.15, 1010.15, 3610.75, 80369.61",
    "CB3, 5.5, 4.583333, 9.9, 3, 815.31, 525.92, 3740.06, 54549.62",
    "CB4, 8, 8, 8, 5, 16928.11, 13542.49, 20313.73, 1181407.93",
    "CB5, 6, 5, 7, 3, 4363.34, 2789.32, 6454.23, 452528.33",
    "CB6, 0.703075, 0.703075, 0.703075, 1, 108.43, 108.43, 108.43, 2102.72"
  })
  void theSixWorkedAssets(
      String tag,
      double health,
      double lower,
      double upper,
      int band,
      double risk,
      double least,
      double most,
      double longTerm) {
    Analysis six = examples(Path.of("examples/register-six.csv"));
    assertThat(six.numbers("assets", tag, "health", "health_lower", "health_upper", "band"))
        .containsExactly(new double[] {health, lower, upper, band}, within(1e-6));
    assertThat(six.numbers("assets", tag, "risk", "risk_lower", "risk_upper", "long_term_risk"))
        .containsExactly(new double[] {risk, least, most, longTerm}, within(0.01));
  }

  @Test
  void twoHundredAssetsAgreeWithTheCnaimPackageOfR() throws IOException {
    Path file = SharedData.path("health/breakers.csv");
    List<String> lines = Files.readAllLines(file);
    var rows = examples(file).rows("assets");
    assertThat(rows).hasSize(200);
    for (int at = 0; at < rows.size(); at++) {
      String[] cells = lines.get(at + 1).split(",", -1);
      double health = Double.parseDouble(cells[12]);
      assertThat(rows.get(at).get("health").asDouble()).isCloseTo(health, within(1e-9));
      if (health >= 4) {
        assertThat(rows.get(at).get("failures").asDouble())
            .isCloseTo(Double.parseDouble(cells[13]), within(1e-9));
      }
    }
  }

  @Test
  void everyBadRowIsNamed() {
    health(
            HEAD
                + "housing,tank // A,33 kV breaker,2028,,, // B,Air blast,1980,,, // C,"
                + "33 kV breaker,1980,,Rusty,"
                + " // D,33 kV breaker,1980,,, // d,33 kV breaker,1980,,, // E,33 kV"
                + " breaker,1980,,,Some // F,33 kV breaker,1980,2062-01-01,,")
        .run()
        .isRefused(
            "row 2",
            "row 3",
            "“Air blast”",
            "row 4",
            "“Rusty”",
            "in row 5 too",
            "row 7",
            "no input “tank”",
            "row 8");
  }

  @Test
  void assetsWithoutAYearAreKeptAndRetiredOnesAreNot() {
    Analysis run =
        health(
            "ASSETNUM,ASSETTYPE,INSTALLDATE,STATUS,LOCATION // A,33 kV breaker,,"
                + "OPERATING,X // B,33 kV breaker,01/02/1975,OPERATING,X"
                + " // C,33 kV breaker,1975.0,DECOMMISSIONED,X // D,33 kV breaker,00000000,,X");
    assertThat(run.column("assets", "health")).containsExactly("null", "5.5", "null");
    assertThat(run.run().notes()).contains("2 assets cannot be scored", "1 asset is retired");
    assertThat(
            health(
                    "EQUNR,EQART,BAUJJ,retired // A,33 kV breaker,1975,yes // B,33 kV"
                        + " breaker,1975,no // "
                        + "C,33 kV breaker,1975,2020 // D,33 kV breaker,1975,2031")
                .column("assets", "asset"))
        .containsExactly("B", "D");
  }

  @ParameterizedTest
  @CsvSource({
    "housng,Substantial",
    "leeks,Some",
    "Rust,Substantial",
    "failure_cst,900000",
    "Outage cost,900000",
    "Impact,£2m",
    "Condition,Good",
    "Visual condition,Bad",
    "Health index,3",
    "helth,9"
  })
  void aColumnThatMayMatterIsNeverPassedOver(String header, String cell) {
    health(HEAD + header + " // A,33 kV breaker,2000,2026-01-01," + cell).run().isRefused(header);
  }

  @Test
  void anOddRateAndConditionsOfAnUnknownClassAreNamed() {
    String one = "asset,class,installed // A,33 kV breaker,1975";
    health(one, "--rate", "3.5").run().isRefused("--rate", "3.5%");
    Path conditions = Analysis.file(folder, "i.csv", "class,input,reading,factor // X,oil,Good,1");
    health(one, "--conditions", conditions).run().isRefused("i.csv, row 2, column A", "“X”");
  }

  @Test
  void readingsFromAfterTheYearAreOwnedUpTo() {
    assertThat(health(HEAD + "leaks // A,33 kV breaker,1975,2028-01-05,Slight").run().notes())
        .contains("1 asset is scored on readings from after 2027: A");
  }

  @Test
  void aClasssCommaMarksThousandsThoughNoCurrencyIsNamed() {
    Path classes = Analysis.file(folder, "c.csv", CLASSES + "X,50,0.000223,\"30,000\",100,4");
    assertThat(
            health("asset,class,installed // A,X,1975", "--classes", classes)
                .numbers("assets", "A", "risk")[0])
        .isCloseTo(404.505, within(0.001));
  }

  @ParameterizedTest
  @CsvSource({
    "failure_cost,-5,from 0",
    "life_factor,0,from 0.1",
    "must_by,79,four digits",
    "must_by,1066,from 1850",
    "health,11,10"
  })
  void aFigureOutOfRangeIsNamedByItsCell(String header, String cell, String cause) {
    health(HEAD + header + " // A,33 kV breaker,2000,," + cell)
        .run()
        .isRefused("a.csv, row 2, column E", cause);
  }

  @Test
  void amountsAreReadAsTyped() {
    // At a health of 5.5 the class fails 0.0134835 times a year.
    Analysis run =
        health(
            HEAD
                + "failure_cost // A,33 kV breaker,1975,,\"£30,000\" // B,33 kV breaker,"
                + "1975,,£1.2m");
    assertThat(run.numbers("assets", "A", "risk")[0]).isCloseTo(404.505, within(0.001));
    assertThat(run.numbers("assets", "B", "risk")[0]).isCloseTo(16180.2, within(0.01));
  }

  @Test
  void twoCurrenciesAreRefusedWhereverTheyAreNamed() throws IOException {
    Path euros = Analysis.file(folder, "c.csv", CLASSES + "X,50,0.001,€5000,100,4");
    health(HEAD + "failure_cost // A,X,1975,,£30k", "--classes", euros)
        .run()
        .isRefused("GBP", "EUR");
    health(HEAD + "failure_cost (£) // A,X,1975,,30000", "--classes", euros)
        .run()
        .isRefused("GBP", "EUR");
    health(HEAD + "failure_cost,WAERS // A,X,1975,,30000,USD", "--classes", euros)
        .run()
        .isRefused("USD", "EUR");
    health(HEAD + "failure_cost // A,33 kV breaker,1975,,€30k").run().isRefused("GBP", "EUR");
    Path book = folder.resolve("a.xlsx");
    try (var out = Files.newOutputStream(book);
        var workbook = new org.dhatim.fastexcel.Workbook(out, "Test", "1.0")) {
      var sheet = workbook.newWorksheet("Assets");
      List<String> cells = List.of("asset", "class", "installed", "failure_cost", "A", "X", "1975");
      IntStream.range(0, cells.size()).forEach(at -> sheet.value(at / 4, at % 4, cells.get(at)));
      sheet.value(1, 3, 30_000);
      sheet.style(1, 3).format("[$£-809]#,##0").set();
    }
    Analysis.of("health", book, "--classes", euros).run().isRefused("number format", "GBP", "EUR");
  }

  @Test
  void aClassWithoutConditionsIsScoredByAgeAlone() {
    Analysis run =
        health(
            "asset,class,installed // A,X,2002",
            "--classes",
            Analysis.file(folder, "c.csv", CLASSES + "X,50,0.001,5000,100,4"));
    assertThat(run.numbers("assets", "A", "health_upper")[0])
        .isCloseTo(0.5 * Math.sqrt(11), within(1e-12));
    assertThat(run.run().notes()).contains("age alone");
  }

  @Test
  void aMeasuredInputMayHaveADecimalCommaAndTheNameOfAFixedColumn() {
    Path classes = Analysis.file(folder, "c.csv", CLASSES + "X,50,0.001,5000,100,4");
    Path conditions =
        Analysis.file(
            folder,
            "i.csv",
            "class,input,group,reading,factor,cap,collar,up_to // X,health,g,Low,1,"
                + "10,0.5,2.5 // X,health,g,High,1.5,10,7,");
    Analysis run =
        health(
            "asset;class;installed;inspected;health_reading (ppm) //"
                + " A;X;2027;2027;2,4 // B;X;2027;2027;2,6 // C;X;2027;2027;N.A. //"
                + " D;X;2027;2027;<1",
            "--classes",
            classes,
            "--conditions",
            conditions);
    assertThat(run.column("assets", "health_upper").stream().map(Double::valueOf))
        .containsExactly(0.5, 7.0, 0.5, 0.5);
  }

  @Test
  void anEarlierHealthIsCarriedForwardUntilAnInspectionReplacesIt() {
    Analysis run =
        health(
            HEAD
                + "health,health_year,trip_time // A,33 kV breaker,1975,,2,2025, // B,33"
                + " kV breaker,1975,2026-01-01,2,2025,Fail");
    // b2 = ln(2 / 0.5) / 50, and r(2) = 1.
    assertThat(run.numbers("assets", "A", "health")[0])
        .isCloseTo(2 * Math.pow(4, 2 / 50.0), within(1e-12));
    assertThat(run.numbers("assets", "B", "health")[0]).isCloseTo(5.5 * 1.4, within(1e-12));
  }

  @Test
  void wordsAndScoresOfAnotherSystemAreMapped() {
    Analysis run =
        health(
            "asset,type,installed,Health index,Condition // A,Air blast,1990,20,"
                + " // B,Air blast,1990,,Rotten // C,Pole,1990,,",
            "--health-scale",
            "100..0",
            "--value",
            "class:air blast=33 kV breaker",
            "--value",
            "class:Pole=(leave out)",
            "--value",
            "condition:Rotten=End of life");
    assertThat(run.column("assets", "asset")).containsExactly("A", "B");
    assertThat(run.numbers("assets", "A", "health")[0]).isCloseTo(0.5 + 0.8 * 9.5, within(1e-12));
    assertThat(run.numbers("assets", "B", "health_lower", "health_upper")).containsExactly(8, 10);
  }

  private static Analysis examples(Path file) {
    return Analysis.of(
        "health",
        file,
        "--year",
        2027,
        "--classes",
        "examples/register-classes.csv",
        "--conditions",
        "examples/register-conditions.csv");
  }

  private Analysis health(String text, Object... options) {
    return Analysis.of(
        "health",
        Stream.concat(
                Stream.of(Analysis.file(folder, "a.csv", text), "--year", 2027), Stream.of(options))
            .toArray());
  }
}
