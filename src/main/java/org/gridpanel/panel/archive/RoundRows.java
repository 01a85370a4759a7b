package org.gridpanel.panel.archive;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gridpanel.panel.round.AnswerLog;
import org.gridpanel.panel.round.AnswerVersion;
import org.gridpanel.panel.round.Assignment;
import org.gridpanel.panel.round.Round;
import org.gridpanel.panel.round.RoundStore;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.trail.TrailBatches;
import org.gridpanel.record.history.RecordFault;
import org.gridpanel.record.history.TrailStep;
import org.gridpanel.record.replay.GivenAnswer;
import org.gridpanel.record.study.RoundHistory;
import org.gridpanel.record.study.RoundHistory.RecordedRound;
import org.gridpanel.record.study.StudyRecord;
import org.jspecify.annotations.Nullable;

/** A study's rounds, who is asked in each, and every version of their answers. */
@ApplicationScoped
class RoundRows implements FeatureRows {
  @Inject private RoundStore rounds;
  @Inject private AnswerLog log;
  @Inject private TrailBatches trail;

  @Override
  public Stream<?> toImport(String studyId, StudyRecord record) {
    RoundHistory history = record.history().rounds();
    return Stream.concat(
        Stream.concat(
            history.all().stream().map(told -> round(studyId, told)),
            assignments(studyId, history).stream()),
        history.answers().stream().map(given -> new AnswerVersion(studyId, given, "")));
  }

  @Override
  public Consumer<StudyRecord> read(Access access) {
    List<Round> stored = rounds.all(access);
    List<Assignment> assignments =
        stored.stream().flatMap(round -> rounds.assignments(round).stream()).toList();

    return record -> {
      RoundHistory history = record.history().rounds();
      TableCheck.sameRows(
          stored.stream().map(RoundRow::of).toList(),
          history.all().stream().map(told -> RoundRow.of(round("", told))).toList(),
          round -> "Round " + round.number());
      TableCheck.sameRows(
          SeatInRound.of(assignments),
          SeatInRound.of(assignments("", history)),
          seat -> "The part of " + seat.expert() + " in round " + seat.round());
      TableCheck.sameRows(
          answersUpTo(access, record.head().sequence()),
          history.answers(),
          given -> "The answer of " + given.expert() + " in trail entry " + given.sequence());
    };
  }

  /** Read without the lock, and so less those that entries have added since. */
  private List<GivenAnswer> answersUpTo(Access access, long end) {
    List<GivenAnswer> all = TableCheck.reading("The tables", () -> log.all(access));
    long now = trail.last(access.scopeId());
    return all.stream().filter(given -> given.sequence() <= end || given.sequence() > now).toList();
  }

  private static Round round(String id, RecordedRound told) {
    Round round =
        new Round(
            id, told.number(), told.model(), told.questions(), told.feedback(), told.opened().at());
    round.amendQuestions(told.questions(), told.withdrawn());
    Instant deadline = told.deadline();
    if (deadline != null) {
      round.setDeadline(deadline, deadline.minusSeconds(1));
    }
    RoundHistory.Closing closed = told.closed();
    if (closed != null) {
      round.close(closed.panel(), told.closing(), closed.step().at());
    }
    return round;
  }

  private static List<Assignment> assignments(String id, RoundHistory history) {
    Map<List<?>, Assignment> all = new LinkedHashMap<>();
    for (RecordedRound told : history.all()) {
      int round = told.number();
      history
          .assigned(round)
          .forEach(
              (expert, groups) ->
                  all.put(List.of(round, expert), new Assignment(id, round, expert, groups)));
    }
    for (RoundHistory.Submission submission : history.submissions()) {
      TrailStep step = submission.step();
      Assignment assignment = all.get(List.of(submission.round(), step.by()));
      if (assignment == null) {
        throw new RecordFault(
            "Trail entry " + step.sequence(), "Its expert is not asked in the round.");
      }
      assignment.submit(step.sequence(), submission.answers(), step.at());
    }
    return List.copyOf(all.values());
  }

  private record RoundRow(
      int number,
      String model,
      String questions,
      String feedback,
      @Nullable Instant deadline,
      long closing,
      @Nullable String panel) {
    static RoundRow of(Round round) {
      return new RoundRow(
          round.number(),
          round.model(),
          round.questions(),
          round.feedback(),
          toSeconds(round.view().deadline()),
          round.closing(),
          round.isOpen() ? null : RecordFault.reading("Round " + round.number(), round::panel));
    }

    /** A database rounds a time that the trail keeps whole. */
    private static @Nullable Instant toSeconds(@Nullable Instant time) {
      return time == null ? null : Instant.ofEpochSecond(time.plusNanos(500).getEpochSecond());
    }
  }

  private record SeatInRound(
      int round, String expert, List<String> groups, long submission, String receipt) {
    static List<SeatInRound> of(List<Assignment> assignments) {
      return assignments.stream()
          .map(
              a ->
                  new SeatInRound(
                      a.roundNumber(),
                      a.expert(),
                      a.groups(),
                      a.submission(),
                      a.receipt().orElse("")))
          .sorted(Comparator.comparing(SeatInRound::round).thenComparing(SeatInRound::expert))
          .toList();
    }
  }
}
