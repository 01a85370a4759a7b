package org.gridpanel.record.study;

import java.util.List;
import org.gridpanel.record.member.MemberHistory;

/** The study as it stood at the trail's end, for readers who do not want to replay the trail. */
record StudyOutline(
    String id,
    String method,
    SetupHistory.Settings settings,
    String model,
    List<MemberHistory.Seat> members,
    List<RoundHistory.RecordedRound> rounds,
    List<ResultHistory.RecordedResult> results) {

  static StudyOutline of(StudyRecord record) {
    StudyHistory history = record.history();
    return new StudyOutline(
        record.head().study(),
        history.setup().method(),
        history.setup().settings(),
        history.setup().model(),
        history.members().all(),
        history.rounds().all(),
        history.results().all());
  }
}
