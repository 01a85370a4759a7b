package org.gridpanel.assets.work.handover;

import java.io.Serializable;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gridpanel.assets.work.JobSummary;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetWork;
import org.gridpanel.record.job.JobStatus;
import org.gridpanel.record.job.WorkKind;
import org.jspecify.annotations.Nullable;

/**
 * A job as another system sees it.
 *
 * @param asset the tags of its assets, or its subject where it has none that the reader may see
 */
public record HandedJob(
    String id,
    int version,
    String study,
    String subject,
    String action,
    WorkKind kind,
    String asset,
    String station,
    String owner,
    @Nullable Double estimate,
    String currency,
    JobProgress progress)
    implements Serializable {

  static HandedJob of(JobSummary job, List<Asset> assets) {
    JobStatus status = job.status();
    return new HandedJob(
        job.id(),
        job.version(),
        job.studyTitle(),
        job.subject(),
        job.action(),
        job.kind(),
        assets.isEmpty() ? job.subject() : joined(assets, HandedJob::tagInService),
        joined(assets, Asset::station),
        status.owner(),
        status.estimate(),
        status.currency(),
        JobProgress.of(status));
  }

  public String description() {
    return action.contains(subject) ? action : subject + ": " + action;
  }

  boolean replaces() {
    return kind == WorkKind.REPLACE;
  }

  @Nullable Object cell(WorkColumn column, HandoverTerms terms) {
    return switch (column) {
      case JOB -> id;
      case WORK_ORDER -> progress.workOrder();
      case ASSET -> asset;
      case STATION -> station;
      case DESCRIPTION -> description();
      case OWNER -> owner;
      case DUE -> progress.due();
      case STATE -> terms.word(progress.state());
      case ESTIMATE -> estimate;
      case CURRENCY -> currency;
      case DONE_ON -> progress.doneOn();
      case ACTUAL_COST -> progress.actualCost();
      case NEW_TAG -> progress.newTag();
      case REASON -> progress.reason();
      case STUDY -> study;
    };
  }

  /** A replaced asset may have passed its tag on, and the work system still knows it by that. */
  private static String tagInService(Asset asset) {
    AssetWork.End end = AssetWork.of(asset).end();
    return end == null || end.gaveTag() == null ? asset.tag() : end.gaveTag();
  }

  private static String joined(List<Asset> assets, Function<Asset, String> part) {
    return assets.stream()
        .map(part)
        .filter(text -> !text.isEmpty())
        .distinct()
        .collect(Collectors.joining("; "));
  }
}
