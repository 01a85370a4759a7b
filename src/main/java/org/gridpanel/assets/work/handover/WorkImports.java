package org.gridpanel.assets.work.handover;

import com.google.common.collect.Comparators;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Map;
import org.gridpanel.assets.register.AssetStore;
import org.gridpanel.assets.register.RegisterPermission;
import org.gridpanel.assets.work.JobChange;
import org.gridpanel.assets.work.JobFilter;
import org.gridpanel.assets.work.WorkJobs;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Spellings;
import org.gridpanel.io.table.Records;
import org.gridpanel.io.workbook.Sheet;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.trail.Trail;

/** Takes work orders back. An import is whole or absent, and changes nothing a second time. */
@ApplicationScoped
@Transactional
public class WorkImports {
  @Inject private AccessControl gate;
  @Inject private Trail trail;
  @Inject private AssetStore store;
  @Inject private Handovers handovers;
  @Inject private WorkJobs work;
  @Inject private Clock clock;

  private record Reading(Records records, WorkImportOutcome outcome) {}

  /** Passes the gate of an import, so that a stranger's file is never opened. */
  public HandoverTerms terms(Caller caller, String registerId) {
    return handovers.terms(gate.require(caller, registerId, RegisterPermission.REPORT_WORK));
  }

  /** Words without a meaning are reported, not refused. */
  public WorkImportOutcome preview(
      Caller caller, String registerId, Sheet sheet, WorkImportRequest request) {
    return read(
            gate.require(caller, registerId, RegisterPermission.REPORT_WORK), sheet, request, true)
        .outcome();
  }

  public WorkImportOutcome enter(
      Caller caller, String registerId, Sheet sheet, WorkImportRequest request) {
    Access access = gate.require(caller, registerId, RegisterPermission.REPORT_WORK);
    Reading reading = read(access, sheet, request, request.fingerprint() != null);
    WorkImportOutcome outcome = reading.outcome();
    if (!outcome.unknownStates().isEmpty()) {
      throw Refusal.invalidAt(
          sheet.place(),
          "These states need a meaning: %s. Give each as state=WORD=issued, or as another state."
              .formatted(Spellings.listed(outcome.unknownStates().stream())));
    }
    if (request.fingerprint() != null && !request.fingerprint().equals(outcome.fingerprint())) {
      throw Refusal.conflict(
          "Some jobs have changed since the preview, so nothing was imported."
              + " Check the preview again.");
    }
    String currency = reading.records().currency();
    work.changeInRegister(
        access,
        outcome.changes().stream()
            .map(
                row ->
                    new JobChange(
                        row.job().id(),
                        row.job().version(),
                        job -> row.after().onto(job, currency),
                        sheet.place() + ", row " + row.row()))
            .toList());
    // The register is locked after its studies, so only now is the gate's answer final.
    trail.begin(caller, registerId, RegisterPermission.REPORT_WORK);
    handovers.change(
        access,
        terms ->
            terms.learning(
                request.meanings(), WorkOrderTable.chosen(reading.records(), request.columns())));
    return outcome;
  }

  private Reading read(Access access, Sheet sheet, WorkImportRequest request, boolean previewed) {
    RiskBasis basis = store.basis(access);
    HandoverTerms terms = handovers.terms(access).learning(request.meanings(), Map.of());
    Records records = WorkOrderTable.read(sheet, terms, request.columns(), basis.currency());
    // It is already tomorrow east of the server.
    LocalDate latest =
        Comparators.max(LocalDate.now(clock).plusDays(1), LocalDate.of(basis.year(), 12, 31));
    return new Reading(
        records,
        new WorkOrderRows(records, terms, latest)
            .compare(handovers.jobs(access, JobFilter.ALL), request.takeOlder(), previewed));
  }
}
