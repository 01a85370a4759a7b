package org.gridpanel.app.web.work;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridpanel.assets.work.JobFilter;
import org.gridpanel.assets.work.JobFinder;
import org.gridpanel.assets.work.JobSummary;
import org.gridpanel.assets.work.following.WorkFollowing;
import org.gridpanel.assets.work.overview.WorkOverview;
import org.gridpanel.assets.work.overview.WorkStanding;
import org.gridpanel.platform.access.SignedIn;
import org.gridpanel.record.job.JobState;

/** What the pages of studies and assets say of jobs. Each is read once for a request. */
@Named
@RequestScoped
public class JobsElsewhere {
  @Inject private SignedIn signedIn;
  @Inject private WorkOverview overview;
  @Inject private JobFinder finder;
  @Inject private WorkFollowing following;
  private final Map<String, List<String>> waiting = new HashMap<>();
  private final Map<String, Long> passedOn = new HashMap<>();
  private final Map<JobFilter, WorkStanding> standings = new HashMap<>();
  private final Map<JobFilter, List<JobSummary>> lists = new HashMap<>();

  public WorkStanding ofStudy(String studyId) {
    return standing(JobFilter.ALL.ofStudy(studyId));
  }

  public long passedOn(String studyId) {
    return passedOn.computeIfAbsent(studyId, id -> overview.passedOn(signedIn.caller(), id));
  }

  public List<JobSummary> ofAsset(String registerId, int assetId) {
    return lists.computeIfAbsent(
        JobFilter.ALL.ofAsset(registerId, assetId),
        unused -> overview.ofAsset(signedIn.caller(), registerId, assetId));
  }

  /** Those of one row of a study's model, less the cancelled. */
  public List<JobSummary> ofRow(String studyId, String subjectId) {
    return lists
        .computeIfAbsent(
            JobFilter.ALL.ofStudy(studyId), filter -> finder.find(signedIn.caller(), filter))
        .stream()
        .filter(job -> job.subjectId().equals(subjectId) && job.state() != JobState.CANCELLED)
        .toList();
  }

  /** The ids of the jobs whose work a register has yet to take in. */
  public List<String> waitingIn(String registerId) {
    return waiting.computeIfAbsent(
        registerId,
        id ->
            following.waiting(signedIn.caller(), id).stream()
                .map(WorkFollowing.Waiting::job)
                .toList());
  }

  private WorkStanding standing(JobFilter filter) {
    return standings.computeIfAbsent(
        filter, wanted -> overview.standing(signedIn.caller(), wanted));
  }
}
