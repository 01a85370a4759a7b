package org.gridpanel.panel.approval;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gridpanel.core.json.Json;
import org.gridpanel.record.chain.ChainEntry;
import org.gridpanel.record.chain.TrailAction;
import org.gridpanel.record.member.MemberHistory;
import org.gridpanel.record.study.RoundHistory;
import org.junit.jupiter.api.Test;

class StudyAtEntryTest {
  private final List<ChainEntry> entries = new ArrayList<>();
  private Instant now = Instant.EPOCH;

  @Test
  void weightsThatTheFirstReleaseTookAreThoseChangedInTheSameStep() {
    List.of("A", "B", "C", "D").forEach(member -> weigh(MemberHistory.MEMBER_ADDED, member, 1));
    ChainEntry byHand = weigh(MemberHistory.MEMBER_CHANGED, "C", 3);
    now = now.plusSeconds(20);
    weigh(MemberHistory.MEMBER_CHANGED, "A", 1.5);
    weigh(MemberHistory.MEMBER_CHANGED, "B", 0.5);
    ChainEntry taken = add(MemberHistory.WEIGHTS_TAKEN, Map.of("result", 1));
    assertThat(List.of("A", "B", "C", "D"))
        .map(this::setBy)
        .containsExactly(taken, taken, byHand, null);
  }

  @Test
  void anEarnedWeightKeepsItsOriginUntilItsFigureIsChanged() {
    List.of("A", "B", "C").forEach(member -> weigh(MemberHistory.MEMBER_ADDED, member, 1));
    ChainEntry justBefore = weigh(MemberHistory.MEMBER_CHANGED, "C", 3);
    weigh(MemberHistory.MEMBER_CHANGED, "A", 1.5);
    weigh(MemberHistory.MEMBER_CHANGED, "B", 0.5);
    ChainEntry taken = add(MemberHistory.WEIGHTS_TAKEN, Map.of("members", List.of("A", "B")));
    weigh(MemberHistory.MEMBER_CHANGED, "A", 1.5);
    ChainEntry typedOver = weigh(MemberHistory.MEMBER_CHANGED, "B", 2);
    assertThat(List.of("A", "B", "C"))
        .map(this::setBy)
        .containsExactly(taken, typedOver, justBefore);
  }

  @Test
  void aReopenedRoundNoLongerStandsClosedButDidBefore() {
    add(RoundHistory.ROUND_OPENED, Map.of("round", 1));
    add(RoundHistory.ROUND_CLOSED, Map.of("round", 1));
    add(RoundHistory.ROUND_OPENED, Map.of("round", 2));
    add(RoundHistory.ROUND_CLOSED, Map.of("round", 2));
    add(RoundHistory.ROUND_REOPENED, Map.of("round", 2));
    assertThat(new StudyAtEntry(entries, 4))
        .extracting(StudyAtEntry::lastClosed, StudyAtEntry::openRound)
        .containsExactly(2, 0);
    assertThat(new StudyAtEntry(entries, 5))
        .extracting(StudyAtEntry::lastClosed, StudyAtEntry::openRound)
        .containsExactly(1, 2);
  }

  private ChainEntry setBy(String member) {
    return new StudyAtEntry(entries, Long.MAX_VALUE).seats().get(member).setBy();
  }

  private ChainEntry weigh(TrailAction action, String member, double weight) {
    return add(action, Map.of("member", member, "weight", weight));
  }

  private ChainEntry add(TrailAction action, Map<String, Object> facts) {
    entries.add(
        new ChainEntry(
            "s", entries.size() + 1, "", now, "Lead", action.key(), Json.tree(facts), Map.of()));
    return entries.get(entries.size() - 1);
  }
}
