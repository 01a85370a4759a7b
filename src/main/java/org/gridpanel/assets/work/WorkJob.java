package org.gridpanel.assets.work;

import com.google.common.base.Splitter;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Table;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import org.gridpanel.core.text.Names;
import org.gridpanel.platform.database.BulkRow;
import org.gridpanel.record.job.JobState;
import org.gridpanel.record.job.JobStatus;
import org.gridpanel.record.job.RecordedJob;
import org.gridpanel.record.job.WorkKind;
import org.jspecify.annotations.Nullable;

/**
 * A job's row: what its study's trail leads to, and where the study's links put it. The rules of
 * its life are in {@link JobStatus}. The row of a job that another study took over stays, unseen.
 */
@Entity
@Table(name = "work_job")
public class WorkJob extends BulkRow {
  @Column(name = "job_number")
  private int number;

  @Column(name = "public_id")
  private String publicId = "";

  @Column(name = "result_number")
  private int result;

  @Column(name = "subject_id")
  private String subjectId = "";

  private String subject = "";

  @Column(name = "job_action")
  private String action = "";

  @Enumerated(EnumType.STRING)
  private WorkKind kind = WorkKind.OTHER;

  private int slot;

  @Column(name = "passed_to")
  private String passedTo = "";

  private String owner = "";

  /** The owner as it is searched for. */
  @Column(name = "owner_key")
  private String ownerKey = "";

  private @Nullable LocalDate due;
  private @Nullable Double estimate;
  private String currency = "";

  @Enumerated(EnumType.STRING)
  private JobState state = JobState.PLANNED;

  private String reason = "";

  @Column(name = "work_order")
  private String workOrder = "";

  @Column(name = "done_on")
  private @Nullable LocalDate doneOn;

  @Column(name = "actual_cost")
  private @Nullable Double actualCost;

  @Column(name = "successor_tag")
  private String successorTag = "";

  /** Empty unless its subject is linked to an asset. */
  @Column(name = "register_id")
  private String registerId = "";

  /** The assets' numbers, each between commas. */
  private String assets = "";

  @Column(name = "job_version")
  private int version;

  @Column(name = "change_number")
  private long changeNumber;

  protected WorkJob() {}

  WorkJob(String studyId, RecordedJob job) {
    super(studyId);
    adopt(job);
  }

  final void adopt(RecordedJob job) {
    number = job.number();
    publicId = job.id();
    result = job.result();
    subjectId = job.subjectId();
    subject = job.subject();
    action = job.action();
    kind = job.kind();
    slot = job.slot();
    passedTo = job.passedTo();
    JobStatus status = job.status();
    owner = status.owner();
    due = status.due();
    estimate = status.estimate();
    currency = status.currency();
    state = status.state();
    reason = status.reason();
    workOrder = status.workOrder();
    doneOn = status.doneOn();
    actualCost = status.actualCost();
    successorTag = status.successorTag();
    ownerKey = Names.visibleKey(owner);
    version++;
  }

  /** Whether that puts it anywhere else than before. */
  boolean link(String register, List<Integer> assetIds) {
    String place = assetIds.isEmpty() ? "" : register;
    String list =
        assetIds.isEmpty()
            ? ""
            : assetIds.stream().map(String::valueOf).collect(Collectors.joining(",", ",", ","));
    boolean moved = !place.equals(registerId) || !list.equals(assets);
    registerId = place;
    assets = list;
    return moved;
  }

  void stamp(long change) {
    changeNumber = change;
  }

  /** A version that was seen in the earlier study must not fit by chance. */
  void succeed(JobSummary earlier) {
    version = earlier.version() + 1;
  }

  public RecordedJob recorded() {
    return new RecordedJob(
        number,
        publicId,
        result,
        subjectId,
        subject,
        action,
        kind,
        slot,
        passedTo,
        new JobStatus(
            owner,
            due,
            estimate,
            currency,
            state,
            reason,
            workOrder,
            doneOn,
            actualCost,
            successorTag));
  }

  public String publicId() {
    return publicId;
  }

  public String registerId() {
    return registerId;
  }

  public List<Integer> assetIds() {
    return Splitter.on(',').omitEmptyStrings().splitToStream(assets).map(Integer::valueOf).toList();
  }

  public int version() {
    return version;
  }

  public long changeNumber() {
    return changeNumber;
  }
}
