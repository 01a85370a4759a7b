package org.gridpanel.record.register;

import java.util.List;
import org.gridpanel.record.history.EntryFacts;
import org.gridpanel.record.history.Feature;
import org.gridpanel.record.member.MemberHistory;

/** Holds that only a register's present coordinators change it, whichever feature owns the step. */
final class SeatCheck implements Feature {
  private final MemberHistory members;

  SeatCheck(MemberHistory members) {
    this.members = members;
  }

  @Override
  public List<Step> steps() {
    return List.of();
  }

  @Override
  public void observe(EntryFacts facts) {
    facts.require(
        facts.entry().is(AssetHistory.REGISTER_CREATED) == (facts.sequence() == 1),
        "The first entry, and no other, must create the register.");
    if (facts.sequence() == 1) {
      members.found(facts);
    } else if (!facts.byNoMember()) {
      MemberHistory.Seat seat = members.named(facts, facts.entry().actor());
      facts.require(
          !seat.removed() && !seat.erased(), seat.pseudonym() + " had left the register.");
      if (!facts.entry().is(MemberHistory.MEMBER_JOINED)) {
        members.requireCoordinator(facts);
      }
    }
  }
}
