package org.gridpanel.app.web.work;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.assets.work.JobChange;
import org.gridpanel.assets.work.JobFinder;
import org.gridpanel.assets.work.JobSummary;
import org.gridpanel.assets.work.WorkJobs;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.platform.access.SignedIn;
import org.gridpanel.platform.database.Paging;
import org.gridpanel.record.job.JobState;
import org.gridpanel.record.job.JobStatus;
import org.jspecify.annotations.Nullable;

/** The jobs that are picked on the Work page, and the one change that is made to them all. */
@Named
@ViewScoped
public class JobPicks implements Serializable {
  private static final long serialVersionUID = 1L;

  /** What can be done to several jobs at once. */
  public enum Batch {
    ISSUE,
    OWNER,
    DEFER
  }

  @Inject private SignedIn signedIn;
  @Inject private WorkPage page;
  @Inject private JobFinder finder;
  @Inject private WorkJobs work;
  private final Map<String, Boolean> picked = new HashMap<>();

  /** The whole list as it was when “all” was ticked. */
  private List<JobSummary> listed = List.of();

  private boolean all;
  private Batch batch = Batch.ISSUE;
  private String owner = "";
  private String reason = "";
  private @Nullable LocalDate due;

  public boolean canPick(JobSummary job) {
    return job.state().open() && job.right() != JobSummary.Right.READ;
  }

  public void pickAll() {
    picked.clear();
    listed =
        all
            ? finder
                .find(signedIn.caller(), page.filter().in(states()), new Paging(0, Paging.MOST))
                .items()
            : List.of();
    listed.stream().filter(this::canPick).forEach(job -> picked.put(job.id(), true));
  }

  private Set<JobState> states() {
    return page.filter().states().isEmpty() ? JobState.OPEN : page.filter().states();
  }

  public void apply() {
    List<JobSummary> jobs = chosen();
    if (jobs.isEmpty()) {
      throw Refusal.invalid("Pick a job first.");
    }
    if (batch == Batch.OWNER && owner.isBlank()) {
      throw Refusal.invalid("Name the owner.");
    }
    if (batch == Batch.DEFER && reason.isBlank()) {
      throw Refusal.invalid("Give a reason why the work is deferred.");
    }
    int changed =
        work.change(
            signedIn.caller(),
            jobs.stream()
                .map(job -> new JobChange(job.id(), job.version(), this::change, job.subject()))
                .toList());
    String done =
        switch (batch) {
          case ISSUE -> "Issued %s.";
          case OWNER -> "Changed the owner of %s.";
          case DEFER -> "Deferred %s.";
        };
    Request.confirm(
        changed == 0
            ? "They were like that already."
            : done.formatted(changed + (changed == 1 ? " job" : " jobs")));
    Request.redirect(page.address(page.getView()) + "&page=" + page.getPaging().page());
  }

  private JobStatus change(JobStatus status) {
    return switch (batch) {
      case ISSUE -> status.issue(status.workOrder());
      case OWNER -> status.withOwner(owner);
      case DEFER -> status.defer(reason).withDue(due == null ? status.due() : due);
    };
  }

  /** A job on the page counts in the version that is shown there. */
  private List<JobSummary> chosen() {
    Map<String, JobSummary> jobs = new LinkedHashMap<>();
    Stream.concat(page.getJobs().stream(), listed.stream())
        .filter(job -> Boolean.TRUE.equals(picked.get(job.id())))
        .forEach(job -> jobs.putIfAbsent(job.id(), job));
    return List.copyOf(jobs.values());
  }

  public int getCount() {
    return chosen().size();
  }

  /** Whether “all” may have stopped short of the list's end. */
  public boolean isCut() {
    return listed.size() == Paging.MOST;
  }

  public boolean isOffered() {
    return page.getJobs().stream().anyMatch(this::canPick);
  }

  public boolean isManager() {
    return page.getJobs().stream().anyMatch(job -> job.right() == JobSummary.Right.MANAGE);
  }

  public Map<String, Boolean> getPicked() {
    return picked;
  }

  public boolean isAll() {
    return all;
  }

  public void setAll(boolean all) {
    this.all = all;
  }

  public Batch getBatch() {
    return batch;
  }

  public void setBatch(Batch batch) {
    this.batch = batch;
  }

  public String getOwner() {
    return owner;
  }

  public void setOwner(String owner) {
    this.owner = owner;
  }

  public String getReason() {
    return reason;
  }

  public void setReason(String reason) {
    this.reason = reason;
  }

  public @Nullable LocalDate getDue() {
    return due;
  }

  public void setDue(@Nullable LocalDate due) {
    this.due = due;
  }
}
