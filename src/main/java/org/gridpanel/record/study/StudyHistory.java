package org.gridpanel.record.study;

import org.gridpanel.record.chain.TrailActions;
import org.gridpanel.record.history.History;
import org.gridpanel.record.job.JobHistory;
import org.gridpanel.record.member.ErasureHistory;
import org.gridpanel.record.member.MemberHistory;

/** A study rebuilt from its trail alone. */
public final class StudyHistory extends History {
  /** Everything that a study's trail records. */
  public static final TrailActions ACTIONS = new StudyHistory().actions();

  private final MemberHistory members =
      add(new MemberHistory("study", "coordinator", "expert", "auditor"));
  private final ErasureHistory erasures =
      add(new ErasureHistory(members, documents(), new StudyErasureReach()));
  private final SetupHistory setup = add(new SetupHistory(members, documents()));
  private final RoundHistory rounds = add(new RoundHistory(setup, members, documents()));
  private final PostHistory posts = add(new PostHistory(members, rounds));
  private final ResultHistory results = add(new ResultHistory(setup, members, documents()));

  private final AttachmentHistory attachments = add(new AttachmentHistory());
  private final KeptLinks kept = add(new KeptLinks());

  StudyHistory() {
    add(new FirstViewHistory());
    add(new JobHistory(members));
  }

  public SetupHistory setup() {
    return setup;
  }

  public MemberHistory members() {
    return members;
  }

  public RoundHistory rounds() {
    return rounds;
  }

  public PostHistory posts() {
    return posts;
  }

  public ResultHistory results() {
    return results;
  }

  public AttachmentHistory attachments() {
    return attachments;
  }

  public KeptLinks kept() {
    return kept;
  }

  ErasureHistory erasures() {
    return erasures;
  }

  @Override
  protected String presentHash(String hash) {
    return erasures.presentHash(hash);
  }
}
