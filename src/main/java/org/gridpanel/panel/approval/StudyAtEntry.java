package org.gridpanel.panel.approval;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gridpanel.panel.analysis.EarnedWeights;
import org.gridpanel.record.chain.ChainEntry;
import org.gridpanel.record.chain.TrailAction;
import org.gridpanel.record.member.MemberHistory;
import org.gridpanel.record.study.RoundHistory;
import org.gridpanel.record.study.SetupHistory;
import org.jspecify.annotations.Nullable;

/** A study's model, rounds and weights as they stood after one entry of its trail. */
final class StudyAtEntry {
  /** The only entries that it needs. */
  static final Set<TrailAction> ACTIONS =
      Set.of(
          SetupHistory.STUDY_CREATED,
          SetupHistory.MODEL_CHANGED,
          MemberHistory.MEMBER_ADDED,
          MemberHistory.MEMBER_CHANGED,
          MemberHistory.MEMBER_REMOVED,
          MemberHistory.MEMBER_RESTORED,
          MemberHistory.WEIGHTS_TAKEN,
          MemberHistory.RECORD_WEIGHTS_TAKEN,
          RoundHistory.ROUND_OPENED,
          RoundHistory.ROUND_CLOSED,
          RoundHistory.ROUND_REOPENED);

  private static final Duration ONE_STEP = Duration.ofSeconds(1);

  /**
   * A member's weight.
   *
   * @param setBy the entry that gave it; null where it is still the standard of 1
   */
  record Seat(double weight, @Nullable ChainEntry setBy, boolean removed) {}

  private final Map<String, Seat> seats = new HashMap<>();
  private final Map<Integer, Long> closings = new HashMap<>();
  private final List<ChainEntry> reweighings = new ArrayList<>();
  private String model = "";
  private int openRound;

  /** Follows these entries, given oldest first, up to and with that sequence. */
  StudyAtEntry(List<ChainEntry> entries, long sequence) {
    entries.stream().filter(entry -> entry.sequence() <= sequence).forEach(this::follow);
  }

  /** The hash of the study's model. */
  String model() {
    return model;
  }

  /** The number of the last round that stood closed, or 0. */
  int lastClosed() {
    return closings.keySet().stream().mapToInt(Integer::intValue).max().orElse(0);
  }

  /** The sequence of the entry that had closed the round; 0 where it stood open. */
  long closing(int round) {
    return closings.getOrDefault(round, 0L);
  }

  /** The number of the round that stood open, or 0. */
  int openRound() {
    return openRound;
  }

  /** By pseudonym. */
  Map<String, Seat> seats() {
    return seats;
  }

  private void follow(ChainEntry entry) {
    JsonNode facts = entry.facts();
    int round = facts.path("round").asInt();
    if (entry.is(SetupHistory.STUDY_CREATED) || entry.is(SetupHistory.MODEL_CHANGED)) {
      model = facts.path("model").asText();
    } else if (entry.is(RoundHistory.ROUND_CLOSED)) {
      closings.put(round, entry.sequence());
      openRound = 0;
    } else if (entry.is(RoundHistory.ROUND_OPENED) || entry.is(RoundHistory.ROUND_REOPENED)) {
      closings.remove(round);
      openRound = round;
    } else if (EarnedWeights.isTaking(entry)) {
      for (String member : takers(entry)) {
        seats.computeIfPresent(member, (m, was) -> new Seat(was.weight(), entry, was.removed()));
      }
    } else {
      seats.compute(facts.path("member").asText(), (member, was) -> seat(was, entry));
    }
  }

  private Seat seat(@Nullable Seat known, ChainEntry entry) {
    Seat was = known == null ? new Seat(1, null, false) : known;
    if (entry.is(MemberHistory.MEMBER_REMOVED) || entry.is(MemberHistory.MEMBER_RESTORED)) {
      return new Seat(was.weight(), was.setBy(), entry.is(MemberHistory.MEMBER_REMOVED));
    }
    double weight = entry.facts().path("weight").asDouble();
    if (weight == was.weight()) {
      return was;
    }
    if (known != null) {
      reweighings.add(entry);
    }
    return new Seat(weight, entry, was.removed());
  }

  /** An entry of 0.1.0 names nobody, but follows their changes of weight without a gap. */
  private List<String> takers(ChainEntry taking) {
    List<String> members = new ArrayList<>();
    if (taking.facts().has("members")) {
      taking.facts().get("members").forEach(member -> members.add(member.asText()));
      return members;
    }
    ChainEntry next = taking;
    for (int i = reweighings.size() - 1; i >= 0 && leadsTo(reweighings.get(i), next); i--) {
      next = reweighings.get(i);
      members.add(next.facts().path("member").asText());
    }
    return members;
  }

  private static boolean leadsTo(ChainEntry entry, ChainEntry next) {
    return entry.sequence() + 1 == next.sequence()
        && entry.actor().equals(next.actor())
        && entry.at().plus(ONE_STEP).isAfter(next.at());
  }
}
