package org.gridpanel.assets.work.handover;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.gridpanel.core.json.Json;
import org.gridpanel.core.json.Sha256;
import org.gridpanel.core.text.Names;
import org.gridpanel.core.text.Text;
import org.gridpanel.io.table.Records;
import org.gridpanel.io.table.Row;
import org.gridpanel.record.job.JobState;
import org.jspecify.annotations.Nullable;

/**
 * Holds a table of work orders against a register's jobs. A blank cell leaves its field as it is.
 */
final class WorkOrderRows {
  private final Records records;
  private final StateWords words;
  private final LocalDate latest;
  private final Set<String> unknown = new LinkedHashSet<>();

  /** Nothing can have been done after {@code latest}. */
  WorkOrderRows(Records records, HandoverTerms terms, LocalDate latest) {
    this.records = records;
    this.words = new StateWords(terms);
    this.latest = latest;
  }

  /** Refuses with every faulty row. Rows of other people's work orders are not read. */
  WorkImportOutcome compare(List<HandedJob> jobs, boolean takeOlder, boolean previewed) {
    var finder = new RowMatcher(jobs, records, previewed);
    Map<String, WorkImportOutcome.RowChange> byJob = new LinkedHashMap<>();
    for (RowMatcher.Found found : finder.found()) {
      Row row = found.row();
      JobProgress after = read(row, found.job());
      var change =
          new WorkImportOutcome.RowChange(
              row.rowNumber(),
              found.job(),
              after,
              found.byAsset(),
              undoes(row, found.job().progress(), after));
      WorkImportOutcome.RowChange first = byJob.putIfAbsent(found.job().id(), change);
      if (first != null && !first.after().equals(after)) {
        row.reject("Row " + first.row() + " says something else of the same job.");
      }
    }
    records.refuseIfFaulty();
    List<WorkImportOutcome.RowChange> differing =
        byJob.values().stream()
            .filter(each -> !each.after().equals(each.job().progress()))
            .toList();
    List<WorkImportOutcome.RowChange> changes =
        differing.stream().filter(each -> takeOlder || each.undoes().isEmpty()).toList();
    return new WorkImportOutcome(
        changes,
        differing.stream().filter(each -> !each.undoes().isEmpty()).toList(),
        finder.found().size() - differing.size(),
        finder.others(),
        List.copyOf(finder.unsure()),
        List.copyOf(unknown),
        records.notes(),
        Sha256.of(
            Json.write(
                changes.stream()
                    .map(each -> List.of(each.job().id(), each.job().progress(), each.after()))
                    .toList())));
  }

  private String undoes(Row row, JobProgress known, JobProgress after) {
    String order = WorkColumn.WORK_ORDER.key();
    boolean predatesOrder =
        !known.workOrder().isEmpty() && records.has(order) && row.isBlank(order);
    return predatesOrder
            && after.state() == known.state()
            && !Objects.equals(after.due(), known.due())
        ? "The job has had the work order " + known.workOrder() + " since."
        : after.undoes(known);
  }

  private JobProgress read(Row row, HandedJob job) {
    JobProgress known = job.progress();
    String order = number(row, WorkColumn.WORK_ORDER, known.workOrder());
    JobState state = state(row, known, order);
    if (state == null) {
      return known;
    }
    boolean done = state == JobState.DONE;
    LocalDate due =
        done || state == JobState.CANCELLED ? null : row.roughDate(WorkColumn.DUE.key());
    return new JobProgress(
        state,
        order,
        due == null ? known.due() : due,
        done ? doneOn(row, known) : null,
        cost(row, job),
        done && job.replaces() ? number(row, WorkColumn.NEW_TAG, known.newTag()) : known.newTag(),
        state == known.state() ? known.reason() : reason(row, known.state(), state));
  }

  /** Null where the word is not known. */
  private @Nullable JobState state(Row row, JobProgress known, String order) {
    String cell = row.text(WorkColumn.STATE.key());
    if (cell.isEmpty()) {
      if (!row.isBlank(WorkColumn.DONE_ON.key()) && !isNoDate(row, WorkColumn.DONE_ON.key())) {
        return JobState.DONE;
      }
      boolean ordered = known.state() == JobState.PLANNED && !order.equals(known.workOrder());
      return ordered ? JobState.ISSUED : known.state();
    }
    JobState said = words.read(cell, known.state()).orElse(null);
    if (said == null) {
      unknown.add(cell);
    }
    // A job that was handed over still waits for approval over there.
    return said == JobState.PLANNED && known.state() == JobState.ISSUED ? JobState.ISSUED : said;
  }

  private @Nullable LocalDate doneOn(Row row, JobProgress known) {
    String key = WorkColumn.DONE_ON.key();
    if (row.isBlank(key) || isNoDate(row, key)) {
      if (known.state() == JobState.DONE) {
        return known.doneOn();
      }
      if (row.isBlank(WorkOrderTable.STATUS_DATE)) {
        row.reject(key, "A job that is done needs the day on which it was finished.");
        return null;
      }
      key = WorkOrderTable.STATUS_DATE;
    }
    LocalDate day = row.roughDate(key);
    if (day != null && day.isAfter(latest) && !day.equals(known.doneOn())) {
      row.reject(key, "The job cannot have been done after " + latest + ".");
    }
    return day;
  }

  /** SAP writes zeros where it has no date. */
  private static boolean isNoDate(Row row, String key) {
    return row.raw(key).matches("[0./-]+");
  }

  private @Nullable Double cost(Row row, HandedJob job) {
    String key = WorkColumn.ACTUAL_COST.key();
    Double known = job.progress().actualCost();
    Double cost = row.amount(key);
    // Both systems show zero until something is booked.
    if (cost == null || cost == 0) {
      return known;
    }
    boolean same = known != null && Math.abs(cost - known) < 0.005;
    if (!same || !row.raw(WorkColumn.CURRENCY.key()).equals(job.currency())) {
      row.read(WorkColumn.CURRENCY.key(), records::expectCurrency);
    }
    if (same) {
      return known;
    }
    if (!job.currency().isEmpty() && !job.currency().equals(records.currency())) {
      row.reject(key, "This job is priced in " + job.currency() + ". Enter its cost on its page.");
    }
    if (cost < 0) {
      row.reject(key, "A cost cannot be negative.");
    }
    return cost;
  }

  private String reason(Row row, JobState before, JobState state) {
    // Taking “done” or “cancelled” back needs a reason too.
    if (!state.needsReason() && before.open()) {
      return "";
    }
    String given =
        row.read(
            WorkColumn.REASON.key(), text -> Text.optional("The reason", text, Text.PARAGRAPH));
    return given != null
        ? given
        : "Reported as " + state.key() + " in “" + records.sheet().source().file() + "”.";
  }

  /** The known spelling stays where the cell only pads it otherwise. */
  private static String number(Row row, WorkColumn column, String known) {
    String said =
        row.read(column.key(), text -> Names.tidy(Text.optional(column.label(), text, Text.NAME)));
    return said == null || RowMatcher.key(said).equals(RowMatcher.key(known))
        ? known
        : RowMatcher.plain(said);
  }
}
