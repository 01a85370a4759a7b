package org.gridpanel.record.register;

import org.gridpanel.record.chain.TrailActions;
import org.gridpanel.record.history.History;
import org.gridpanel.record.member.ErasureHistory;
import org.gridpanel.record.member.MemberHistory;

/** A register rebuilt from its trail alone. */
public final class RegisterHistory extends History {
  /** Everything that a register's trail records. */
  public static final TrailActions ACTIONS = new RegisterHistory().actions();

  private final MemberHistory members =
      add(new MemberHistory("register", "coordinator", "auditor"));
  private final ErasureHistory erasures =
      add(new ErasureHistory(members, documents(), new RegisterErasureReach()));
  private final AssetChanges changes = add(new AssetChanges());

  private final LinkHistory links = add(new LinkHistory(documents()));
  private final PhotoHistory photos = add(new PhotoHistory());
  private final FailureHistory failures = add(new FailureHistory(changes));
  private final TokenHistory tokens = add(new TokenHistory());

  RegisterHistory() {
    add(new SeatCheck(members));
    add(new EditHistory());
    add(new AssetHistory(documents()));

    add(new JudgementHistory());
    add(new WorkHistory());
  }

  public MemberHistory members() {
    return members;
  }

  public AssetChanges changes() {
    return changes;
  }

  public LinkHistory links() {
    return links;
  }

  public PhotoHistory photos() {
    return photos;
  }

  public TokenHistory tokens() {
    return tokens;
  }

  public FailureHistory failures() {
    return failures;
  }

  ErasureHistory erasures() {
    return erasures;
  }

  @Override
  protected String presentHash(String hash) {
    return erasures.presentHash(hash);
  }
}
