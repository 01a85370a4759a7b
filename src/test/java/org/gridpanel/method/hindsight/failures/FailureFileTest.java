package org.gridpanel.method.hindsight.failures;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.gridpanel.core.refusal.Problem;
import org.gridpanel.io.table.Records;
import org.gridpanel.io.table.Workbook;
import org.gridpanel.method.fleet.work.WorkedFleet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FailureFileTest {
  private final WorkedFleet fleet = new WorkedFleet();
  private final List<Problem> problems = new ArrayList<>();

  private List<FailureFile.Line> read(String csv) {
    Records records =
        Records.of(Workbook.ofText(csv).sheetFor(FailureFile.LAYOUT), FailureFile.LAYOUT);
    var lines =
        FailureFile.read(
            records,
            "GBP",
            tag -> fleet.tagged(tag).orElse(null),
            fleet::asset,
            LocalDate.of(2027, 12, 31));
    problems.addAll(records.takeProblems());
    return lines;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "asset,date,cost,note\nCB1,2027-03-14,42000.5,Trip\nCB2,2027-05-02,N/A,",
        "WONUM,ASSETNUM,DESCRIPTION,REPORTDATE,FAILDATE,ESTTOTALCOST,ACTTOTALCOST\n"
            + "7,CB1,Trip,3/20/27 9:00 AM,3/14/27 10:15 PM,9,42000.50\n"
            + "8,cb2,,5/3/27 9:00 AM,5/2/27 1:00 AM,9,0",
        "QMNUM;EQUNR;QMTXT;QMDAT;AUSVN;GKSTI;WAERS\n"
            + "1;CB1;Trip;20.03.2027;14.03.2027;42.000,50;GBP\n"
            + "2;CB2;;03.05.2027;02.05.2027;0,00;GBP",
        "Failures in 2027\n\nEquipment\tMalfunction start\tCost (£k)\tNote\n"
            + "CB1\t14 Mar 2027\t42.0005\tTrip\n\nCB2\t2 May 2027\t\t",
        "asset,date,cost,note\nCB1,2027-03-14,,Trip\nCB2,2027-05-02,,\nCB1,2027-03-14,£42000.5,"
      })
  void itReadsTheSameHoweverItWasSaved(String table) {
    assertThat(read(table))
        .containsExactly(
            new FailureFile.Line(1, "CB1", LocalDate.of(2027, 3, 14), 42000.5, "Trip"),
            new FailureFile.Line(2, "CB2", LocalDate.of(2027, 5, 2), null, ""));
    assertThat(problems).isEmpty();
  }

  @Test
  void aTagThatASuccessorTookGoesByTheDate() {
    fleet.replace("J1", 1, "2027-03-31", "");
    assertThat(read("asset,date\nCB1,2020-01-05\nCB1,2027-03-31\nCB1,2027-04-01"))
        .extracting(FailureFile.Line::asset)
        .containsExactly(1, 1, 7);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "CB9,2027-01-01,1|no asset “CB9”",
        "CB1,2028-01-01,1|in the future",
        "CB6,2014-01-01,1|before CB6 was installed",
        "CB2,2027-04-01,1|retired on 2027-03-31",
        "CB1,,1|A date is needed",
        "CB1,2027-01-01,-5|negative",
        "CB1,2027-01-01,€5|EUR",
        "CB3,2027-01-01,8|another cost"
      })
  void aBadRowIsNamed(String row, String cause) {
    fleet.replace("J2", 2, "2027-03-31", "N2");
    assertThat(read("asset,date,cost\nCB3,2027-01-01,7\n" + row)).hasSize(1);
    assertThat(problems).singleElement().asString().contains("row 3", cause);
  }
}
