package org.gridpanel.record.job;

import java.util.List;
import org.gridpanel.record.chain.ChainEntry;
import org.gridpanel.record.chain.TrailAction;
import org.gridpanel.record.chain.TrailAction.Topic;
import org.gridpanel.record.chain.TrailAction.Trait;
import org.gridpanel.record.history.EntryFacts;
import org.gridpanel.record.history.Feature;
import org.gridpanel.record.member.MemberHistory;

/**
 * Who changed a study's jobs. Which jobs there are follows from the approvals' documents, so the
 * changes themselves are checked once those are at hand, by {@link JobBook}.
 */
public final class JobHistory implements Feature {
  public static final TrailAction JOB_CHANGED =
      new TrailAction(
          "job.changed", Topic.JOBS, "changed job {job}, on “{label}”", Trait.BY_SYSTEM);
  public static final TrailAction JOB_PASSED =
      new TrailAction(
          "job.passed",
          Topic.JOBS,
          "passed job {job}, on “{label}”, to a later study",
          Trait.BY_SYSTEM);
  public static final TrailAction JOB_TAKEN =
      new TrailAction(
          "job.taken",
          Topic.JOBS,
          "took over job {job}, on “{label}”, from an earlier study",
          Trait.BY_SYSTEM);

  public static final List<TrailAction> ACTIONS = List.of(JOB_CHANGED, JOB_PASSED, JOB_TAKEN);

  public static final String JOB = "job";
  public static final String IN_PLACE_OF = "inPlaceOf";
  public static final String OTHER_STUDY = "otherStudy";

  /** The register through which somebody without a seat made a change, and who they are there. */
  public static final String REGISTER = "register";

  public static final String REGISTER_ACTOR = "registerActor";

  private final MemberHistory members;

  public JobHistory(MemberHistory members) {
    this.members = members;
  }

  public static boolean owns(ChainEntry entry) {
    return ACTIONS.stream().anyMatch(entry::is);
  }

  @Override
  public List<Step> steps() {
    return List.of(
        new Step(JOB_CHANGED, this::change),
        new Step(JOB_PASSED, this::move),
        new Step(JOB_TAKEN, this::move));
  }

  private void change(EntryFacts facts) {
    requireId(facts);
    List<String> set = facts.strings(JobEntries.SET);
    facts.require(!set.isEmpty(), "It leaves its job as it was.");
    if (facts.byNoMember()) {
      facts.require(
          facts.entry().facts().has(REGISTER) || facts.entry().facts().has(OTHER_STUDY),
          "It names neither the register nor the study that the change came from.");
    } else if (set.contains(JobEntries.OWNER)
        || set.contains(JobEntries.ESTIMATE)
        || facts.optional(JobEntries.STATE, JobState.class) == JobState.CANCELLED) {
      members.requireCoordinator(facts);
    } else {
      facts.require(
          !members.named(facts, facts.entry().actor()).removed(),
          "Its member had been removed by then.");
    }
  }

  private void move(EntryFacts facts) {
    requireId(facts);
    facts.require(facts.byNoMember(), "Only an approval moves a job between studies.");
    facts.require(facts.string(OTHER_STUDY).matches("[\\w-]{1,36}"), "It names no other study.");
  }

  private static void requireId(EntryFacts facts) {
    facts.require(RecordedJob.isId(facts.string(JOB)), "It names its job by no id.");
  }
}
