package org.gridpanel.record.register;

import org.gridpanel.record.chain.TrailActions;
import org.gridpanel.record.history.History;
import org.gridpanel.record.study.ErasureHistory;
import org.gridpanel.record.study.MemberHistory;

/** A register rebuilt from its trail alone. */
public final class RegisterHistory extends History {
  /** Everything that a register's trail records. */
  public static final TrailActions ACTIONS = new RegisterHistory().actions();

  private final MemberHistory members =
      add(new MemberHistory("register", "coordinator", "auditor"));
  private final ErasureHistory erasures =
      add(new ErasureHistory(members, documents(), new RegisterErasureReach()));
  private final AssetHistory assets = add(new AssetHistory(documents()));

  private final LinkHistory links = add(new LinkHistory(documents()));

  RegisterHistory() {
    add(new SeatCheck(members));
  }

  public MemberHistory members() {
    return members;
  }

  public AssetHistory assets() {
    return assets;
  }

  public LinkHistory links() {
    return links;
  }

  ErasureHistory erasures() {
    return erasures;
  }

  @Override
  protected String presentHash(String hash) {
    return erasures.presentHash(hash);
  }
}
