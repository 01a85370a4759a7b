package org.gridpanel.archive;

import java.util.List;
import java.util.Optional;
import org.gridpanel.access.MemberView;
import org.gridpanel.analysis.ResultSummary;
import org.gridpanel.audit.GivenAnswer;
import org.gridpanel.audit.Link;
import org.gridpanel.audit.Remark;
import org.gridpanel.audit.SignedHead;
import org.gridpanel.round.Assignment;
import org.gridpanel.round.Round;
import org.gridpanel.study.StudyView;
import org.gridpanel.trail.TrailEntry;

/** What the tables held of one study at one moment. */
record StoredStudy(
    StudyView view,
    Link.Head head,
    List<TrailEntry> entries,
    List<SignedHead> signatures,
    StoredStudy.Tables tables) {

  /** What pages show, and the trail must bear out. */
  record Tables(
      String model,
      List<MemberView> members,
      List<Round> rounds,
      List<Assignment> assignments,
      List<GivenAnswer> answers,
      List<Remark> posts,
      List<ResultSummary> results,
      List<Optional<String>> plans) {
    static final Tables UNREAD =
        new Tables("", List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), List.of());
  }
}
