package org.gridpanel.assets.work.handover;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gridpanel.core.money.Money;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.io.table.ReadOptions;
import org.gridpanel.io.table.Workbook;
import org.gridpanel.io.workbook.Sheet;
import org.gridpanel.method.model.SavedTablesTest;
import org.gridpanel.record.job.JobState;
import org.gridpanel.record.job.JobStatus;
import org.gridpanel.record.job.WorkKind;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Three invented jobs, against what a work system may say of them. */
class WorkOrderRowsTest {
  private static final LocalDate DUE = LocalDate.of(2027, 12, 31);
  private static final JobStatus PLANNED = JobStatus.planned("=Crew", DUE, 60_000.25, "GBP");

  private final Map<String, JobStatus> jobs =
      new TreeMap<>(Map.of("1", PLANNED, "2", PLANNED, "3", PLANNED));
  private boolean previewed = true;
  private HandoverTerms terms = WorkSystem.PLAIN.terms();

  @ParameterizedTest
  @CsvSource({
    "WAPPR,planned",
    "APPR,issued",
    "inprg,issued",
    "COMP,done",
    "CLOSE,done",
    "CAN,cancelled",
    "CRTD MANC NMAT,planned",
    "REL  PCNF PRC SETC,issued",
    "REL TECO,done",
    "CLSD DLFL,done",
    "TECO NCMP,cancelled",
    "REL LKD,deferred",
    "TABG,done",
    "LÖVM,cancelled",
    "In progress,issued",
    "can wait,",
    "NOT COMP,",
    "WPARTS,"
  })
  void aStatusIsReadInMaximosAndSapsWords(String cell, @Nullable String state) {
    assertThat(new StateWords(terms).read(cell, JobState.PLANNED).map(JobState::key).orElse(null))
        .isEqualTo(state);
  }

  @Test
  void rowsFindTheirJobByIdThenWorkOrderThenAssetAndOnlyOnce() {
    jobs.put("2", PLANNED.issue("4001"));
    String file =
        """
        job,WONUM,ASSETNUM,DESCRIPTION,STATUS,ACTFINISH,ESTTOTALCOST,ACTTOTALCOST,NEWASSETNUM
        J1,4000,CB1,Renew,COMP,2027-05-14T10:00:00+01:00,1,61250.5,CB1A
        ,0004001,,Renew,CAN,,1,0.00,
        ,4002.0,CB3,Renew,INPRG,,1,0.00,
        ,9000,CB1,Mow the grass,ODD,someday,1,12,
        GIS-7,9001,T7,Paint,COMP,2027-01-20,1,12,
        """;
    WorkImportOutcome first = enter(file);

    assertThat(first.changes())
        .extracting(WorkImportOutcome.RowChange::words)
        .containsExactly(
            "planned → done, work order 4000, done on 2027-05-14, cost"
                + " £61,250.50, successor CB1A",
            "issued → cancelled",
            "planned → issued, work order 4002");
    assertThat(first.others()).isEqualTo(2);
    assertThat(first.unknownStates()).isEmpty();
    assertThat(job("2").reason()).isEqualTo("Reported as cancelled in “orders.csv”.");
    WorkImportOutcome second = enter(file);
    assertThat(second.changes()).isEmpty();
    assertThat(List.of(second.unchanged(), second.others())).containsExactly(3, 2);
  }

  @Test
  void withoutAPreviewNoOrderFindsItsJobByTheAssetAlone() {
    previewed = false;

    WorkImportOutcome outcome =
        enter("WONUM,ASSETNUM,STATUS,ACTFINISH\n1,CB1,COMP,2027-05-14\n2,CB2,APPR,\n,CB3,APPR,\n");

    assertThat(outcome.unsure()).hasSize(2);
    assertThat(jobs.values()).containsExactly(PLANNED, PLANNED, PLANNED.issue(""));
  }

  @Test
  void twoOrdersOnOneAssetAreBothLeftOut() {
    WorkImportOutcome outcome =
        enter("AUFNR;EQUNR;STTXT;GETRI\n1;CB1;TECO;14.05.2027\n2;CB1;REL;00.00.0000\n");

    assertThat(outcome.changes()).isEmpty();
    assertThat(outcome.unsure()).hasSize(2);
  }

  @Test
  void anOlderFileUndoesNothingUnlessAsked() {
    String header = "job,work order,status,actual finish,actual cost\n";
    String older = header + "J1,1,INPRG,,100\nJ2,2,COMP,2027-03-01,100\nJ3,3,APPR,,\n";
    enter(header + "J1,1,COMP,2027-04-01,500\nJ2,2,CLOSE,2027-03-01,900\nJ3,3,deferred,,\n");

    assertThat(enter(older).older())
        .extracting(WorkImportOutcome.RowChange::undoes)
        .containsExactly(
            "The job is done already.",
            "A higher cost is recorded.",
            "The job is deferred already.");
    assertThat(job("1").state()).isEqualTo(JobState.DONE);
    enter(older.getBytes(UTF_8), true);
    assertThat(job("1").state()).isEqualTo(JobState.ISSUED);
    assertThat(job("2").actualCost()).isEqualTo(100);
  }

  @Test
  void aRoundTripUndoesNoNewScheduleAndNoIssue() throws IOException {
    byte[] handedOver = export(false);
    jobs.put("2", PLANNED.issue(""));
    enter("job,WONUM,STATUS,TARGCOMPDATE\nJ1,1,APPR,2027-03-31\nJ2,2,WAPPR,2027-04-30\n");

    assertThat(enter(handedOver, false).changes()).isEmpty();
    assertThat(job("1").due()).isEqualTo("2027-03-31");
    assertThat(job("2").state()).isEqualTo(JobState.ISSUED);
  }

  @Test
  void anUnknownWordIsAskedAboutAndThenRemembered() {
    assertThat(enter("job,status\nJ1,WPARTS\n").unknownStates()).containsExactly("WPARTS");
    terms = terms.learning(Map.of("wparts", "deferred"), Map.of("Stand", "state"));

    enter("job,Stand\nJ1,WPARTS\n");
    assertThat(job("1").state()).isEqualTo(JobState.DEFERRED);
  }

  @Test
  void everyFaultyRowIsNamed() {
    String file =
        """
        job,asset,state,done on,actual cost,currency
        J1,CB1,done,,,
        J2,CB2,done,2028-01-01,,
        J3,CB3,issued,,5,EUR
        J3,CB1,issued,,,
        """;
    assertThatThrownBy(() -> enter(file))
        .isInstanceOfSatisfying(
            Refusal.class,
            refusal ->
                assertThat(refusal.problems().toString())
                    .contains("needs the day", "after 2027-12-31", "EUR", "This job is for CB3"));
    assertThatThrownBy(() -> enter("job,actual cost (EUR)\nJ1,5\n")).hasMessageContaining("EUR");
  }

  @ParameterizedTest
  @EnumSource(WorkSystem.class)
  void ourOwnExportImportsUnchanged(WorkSystem system) throws IOException {
    terms =
        system
            .terms()
            .renaming(
                Map.of("done_on", "Fertig", "owner", "Status of crew"),
                Map.of("deferred", system.terms().word(JobState.PLANNED)));
    jobs.put(
        "1",
        PLANNED
            .issue("=1+1")
            .finish(DUE)
            .withActualCost(new Money(1234.567, "GBP"))
            .withSuccessorTag("-CB9"));
    jobs.put("2", PLANNED.defer("No outage"));

    for (boolean workbook : List.of(false, true)) {
      WorkImportOutcome outcome = enter(export(workbook), false);
      assertThat(outcome.unchanged()).isEqualTo(3);
      assertThat(outcome.unknownStates()).isEmpty();
    }
    assertThat(new String(export(false), UTF_8)).contains("'=Crew", "'=1+1", "60000.25,GBP");
  }

  @Test
  void theTableReadsTheSameHoweverItWasSaved() throws IOException {
    List<List<Object>> rows =
        List.of(
            List.of("WONUM", "ASSETNUM", "STATUS", "ACTFINISH", "ACTTOTALCOST", "Reason"),
            List.of(4000, "CB1", "COMP", "2027-05-14", 61250.5, ""),
            List.of(4001, "CB2", "CAN", "", 0, "Süd; closed, for good"));
    for (var way : SavedTablesTest.saved(rows).entrySet()) {
      jobs.replaceAll((id, job) -> PLANNED);
      enter(way.getValue(), false);
      assertThat(jobs.values())
          .as(way.getKey())
          .containsExactly(
              PLANNED
                  .issue("4000")
                  .finish(LocalDate.of(2027, 5, 14))
                  .withActualCost(new Money(61250.5, "GBP")),
              PLANNED.issue("4001").cancel("Süd; closed, for good"),
              PLANNED);
    }
  }

  @Test
  void aListIsReadAsATable() {
    var listed =
        WorkOrderTable.listed(
            "results",
            List.of(
                Map.of("job", "J1", "actual_cost", "1.234"),
                Map.of("asset", "CB2", "state", "REL")));

    assertThat(compare(listed.sheet(), listed.columns(), false).changes())
        .extracting(WorkImportOutcome.RowChange::row)
        .containsExactly(1, 2);
    assertThat(job("1").actualCost()).isEqualTo(1.234);
  }

  private JobStatus job(String number) {
    return requireNonNull(jobs.get(number));
  }

  private List<HandedJob> handed() {
    return jobs.keySet().stream()
        .map(
            at ->
                new HandedJob(
                    "J" + at,
                    1,
                    "Plan",
                    "CB" + at,
                    "Replace",
                    WorkKind.REPLACE,
                    "CB" + at,
                    "North",
                    job(at).owner(),
                    job(at).estimate(),
                    "GBP",
                    JobProgress.of(job(at))))
        .toList();
  }

  private byte[] export(boolean workbook) throws IOException {
    var bytes = new ByteArrayOutputStream();
    WorkExports.write("Jobs", handed(), terms, workbook).body().writeTo(bytes);
    return bytes.toByteArray();
  }

  private WorkImportOutcome enter(String csv) {
    return enter(csv.getBytes(UTF_8), false);
  }

  private WorkImportOutcome enter(byte[] file, boolean takeOlder) {
    return compare(
        Workbook.read("orders.csv", file).sheetFor(WorkOrderTable.layout(terms)),
        ReadOptions.NONE,
        takeOlder);
  }

  private WorkImportOutcome compare(Sheet sheet, ReadOptions columns, boolean takeOlder) {
    WorkImportOutcome outcome =
        new WorkOrderRows(WorkOrderTable.read(sheet, terms, columns, "GBP"), terms, DUE)
            .compare(handed(), takeOlder, previewed);
    for (WorkImportOutcome.RowChange change : outcome.changes()) {
      String number = change.job().id().substring(1);
      jobs.put(number, change.after().onto(job(number), "GBP").checkedAfter(job(number), DUE));
    }
    return outcome;
  }
}
