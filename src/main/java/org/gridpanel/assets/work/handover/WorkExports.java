package org.gridpanel.assets.work.handover;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.assets.register.AssetStore;
import org.gridpanel.assets.register.Register;
import org.gridpanel.assets.register.RegisterPermission;
import org.gridpanel.assets.work.JobFilter;
import org.gridpanel.assets.work.JobSummary;
import org.gridpanel.io.file.StreamedDownload;
import org.gridpanel.io.table.TableWriter;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.VisibleScopes;
import org.jspecify.annotations.Nullable;

/** Jobs as a file, one to a row. Exporting changes nothing. */
@ApplicationScoped
@Transactional
public class WorkExports {
  @Inject private AccessControl gate;
  @Inject private AssetStore store;
  @Inject private Handovers handovers;

  /** Under a ready-made set of names, or else the register's own. */
  public StreamedDownload ofRegister(
      Caller caller,
      String registerId,
      JobFilter filter,
      @Nullable WorkSystem system,
      boolean workbook) {
    Access access = gate.require(caller, registerId, RegisterPermission.FETCH_WORK);
    return write(
        store.register(access).title() + " jobs",
        handovers.jobs(access, filter),
        system == null ? handovers.terms(access) : system.terms(),
        workbook);
  }

  /**
   * Jobs that were found for this caller, of any studies. Tags and stations come only from
   * registers that the caller may read. Without a system, one such register gives the names.
   */
  public StreamedDownload file(
      Caller caller, List<JobSummary> jobs, @Nullable WorkSystem system, boolean workbook) {
    Map<String, List<JobSummary>> byRegister =
        jobs.stream().collect(Collectors.groupingBy(JobSummary::registerId));
    List<Access> registers =
        gate.visible(caller, Register.KIND).select("scope.kind", "", "").getResultList().stream()
            .map(VisibleScopes::access)
            .filter(
                access ->
                    byRegister.containsKey(access.scopeId())
                        && RegisterPermission.READ.heldBy(access.role()))
            .toList();
    Map<String, HandedJob> known = new HashMap<>();
    registers.forEach(
        access ->
            handovers
                .withAssets(access, requireNonNull(byRegister.get(access.scopeId())))
                .forEach(job -> known.put(job.id(), job)));
    HandoverTerms own =
        registers.size() == 1 ? handovers.terms(registers.get(0)) : WorkSystem.PLAIN.terms();
    return write(
        "Jobs",
        jobs.stream()
            .map(job -> known.getOrDefault(job.id(), HandedJob.of(job, List.of())))
            .toList(),
        system == null ? own : system.terms(),
        workbook);
  }

  static StreamedDownload write(
      String name, List<HandedJob> jobs, HandoverTerms terms, boolean workbook) {
    List<WorkColumn> columns =
        Stream.of(WorkColumn.values()).filter(column -> !terms.header(column).isEmpty()).toList();
    List<String> headers = columns.stream().map(terms::header).toList();
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (HandedJob job : jobs) {
      List<@Nullable Object> cells = new ArrayList<>();
      columns.forEach(column -> cells.add(job.cell(column, terms)));
      rows.add(cells);
    }
    return workbook
        ? new StreamedDownload(
            name + ".xlsx",
            TableWriter.XLSX_TYPE,
            out -> TableWriter.streamXlsx(WorkOrderTable.LAYOUT.name(), headers, rows, out))
        : new StreamedDownload(
            name + ".csv",
            "text/csv; charset=UTF-8",
            out -> TableWriter.streamCsv(headers, rows, out));
  }
}
