package org.gridpanel.assets.work.handover;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.core.refusal.Problem;
import org.gridpanel.core.text.Names;
import org.gridpanel.core.text.Spellings;
import org.gridpanel.io.table.Records;
import org.gridpanel.io.table.Row;
import org.gridpanel.record.job.JobState;

/**
 * Finds each row's job: by its id, else by its work order, else by its asset where that is sure.
 */
final class RowMatcher {
  /** A row with its job. */
  record Found(Row row, HandedJob job, boolean byAsset) {}

  private final Map<String, HandedJob> byId = new HashMap<>();
  private final ListMultimap<String, HandedJob> byOrder = ArrayListMultimap.create();
  private final ListMultimap<String, HandedJob> byAsset = ArrayListMultimap.create();
  private final List<Found> found = new ArrayList<>();
  private final List<Problem> unsure = new ArrayList<>();
  private final boolean previewed;
  private int others;

  /** {@code previewed} says that the rows’ jobs are shown before anything is saved. */
  RowMatcher(List<HandedJob> jobs, Records records, boolean previewed) {
    this.previewed = previewed;
    for (HandedJob job : jobs) {
      byId.put(key(job.id()), job);
      byOrder.put(key(job.progress().workOrder()), job);
      byAsset.put(key(job.asset()), job);
    }
    byOrder.removeAll("");
    byAsset.removeAll("");
    ListMultimap<String, Row> rest = LinkedListMultimap.create();
    for (Row row : records) {
      if (!findById(row) && !findByOrder(row)) {
        rest.put(cell(row, WorkColumn.ASSET), row);
      }
    }
    Set<String> taken = found.stream().map(each -> each.job().id()).collect(Collectors.toSet());
    rest.keySet().forEach(asset -> findByAsset(byAsset.get(asset), rest.get(asset), taken));
    found.sort(Comparator.comparingInt(each -> each.row().rowNumber()));
  }

  /** SAP pads numbers with zeros, and spreadsheets drop them. */
  static String key(String number) {
    return Names.visibleKey(plain(number)).replaceFirst("^0+(?=\\d+$)", "");
  }

  /** A whole number without the look that a spreadsheet gave it: 4000 for 4,000 or 4000.0. */
  static String plain(String number) {
    return number.matches("[1-9]\\d{0,2}(,\\d{3}){1,6}|\\d+\\.0")
        ? number.replaceAll(",|\\.0", "")
        : number;
  }

  List<Found> found() {
    return found;
  }

  /** Rows that may be about a job, and are left out since it is not sure which. */
  List<Problem> unsure() {
    return unsure;
  }

  /** How many rows are other people's work orders. */
  int others() {
    return others;
  }

  private boolean findById(Row row) {
    String id = cell(row, WorkColumn.JOB);
    if (id.isEmpty()) {
      return false;
    }
    HandedJob job = byId.get(id);
    List<HandedJob> ofAsset = byAsset.get(cell(row, WorkColumn.ASSET));
    if (job == null) {
      findWithUnknownId(row, id);
    } else if (!ofAsset.isEmpty() && !mayBeOn(job, cell(row, WorkColumn.ASSET))) {
      row.reject(
          WorkColumn.ASSET.key(), "This job is for " + job.subject() + ", not for this asset.");
    } else {
      found.add(new Found(row, job, false));
    }
    return true;
  }

  /** Other systems keep ids of their own in the same field, and those do not begin like ours. */
  private void findWithUnknownId(Row row, String id) {
    if (findByOrder(row)) {
      return;
    }
    if (id.regionMatches(true, 0, "J", 0, 1)) {
      leaveOut(
          row,
          WorkColumn.JOB,
          "The register has no job " + Spellings.quoted(row.raw(WorkColumn.JOB.key())) + ".");
    } else {
      others++;
    }
  }

  private boolean findByOrder(Row row) {
    List<HandedJob> jobs = byOrder.get(cell(row, WorkColumn.WORK_ORDER));
    String asset = cell(row, WorkColumn.ASSET);
    if (byAsset.containsKey(asset)) {
      // One order may cover several assets.
      jobs = jobs.stream().filter(job -> mayBeOn(job, asset)).toList();
    }
    if (jobs.size() == 1) {
      found.add(new Found(row, jobs.get(0), false));
    } else if (jobs.size() > 1) {
      leaveOut(
          row,
          WorkColumn.WORK_ORDER,
          jobs.size() + " jobs have this work order. Give the asset or the job’s id.");
    }
    return !jobs.isEmpty();
  }

  private void findByAsset(List<HandedJob> jobs, List<Row> rows, Set<String> taken) {
    List<Found> possible = new ArrayList<>();
    int alike = 0;
    for (Row row : rows) {
      List<HandedJob> fitting =
          jobs.stream().filter(job -> !taken.contains(job.id()) && fits(job, row)).toList();
      if (fitting.isEmpty()) {
        others++;
      } else {
        possible.add(new Found(row, fitting.get(0), true));
        alike = Math.max(alike, fitting.size());
      }
    }
    if (possible.size() == 1 && alike == 1) {
      Row row = possible.get(0).row();
      if (previewed || row.isBlank(WorkColumn.WORK_ORDER.key())) {
        found.addAll(possible);
      } else {
        leaveOut(
            row,
            WorkColumn.WORK_ORDER,
            "This may be another order on the job’s asset. Give the job’s id, or check a"
                + " preview and send its fingerprint.");
      }
      return;
    }
    String cause = alike > 1 ? "This asset has several jobs." : "Several rows name this asset.";
    possible.forEach(each -> leaveOut(each.row(), WorkColumn.ASSET, cause + " Give the job’s id."));
  }

  private static boolean mayBeOn(HandedJob job, String asset) {
    return Stream.of(job.asset(), job.subject(), job.progress().newTag())
        .anyMatch(name -> asset.equals(key(name)));
  }

  /** An unknown order on an asset whose job has another, or is over, is somebody else's. */
  private static boolean fits(HandedJob job, Row row) {
    JobProgress progress = job.progress();
    if (progress.state() == JobState.CANCELLED) {
      return false;
    }
    return row.isBlank(WorkColumn.WORK_ORDER.key())
        || (progress.workOrder().isEmpty() && progress.state() != JobState.DONE);
  }

  private void leaveOut(Row row, WorkColumn column, String cause) {
    unsure.add(new Problem(row.place(column.key()), cause));
  }

  private static String cell(Row row, WorkColumn column) {
    return key(row.raw(column.key()));
  }
}
