package org.gridpanel.panel.offline;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.io.Serializable;
import java.time.Clock;
import java.util.List;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Messages;
import org.gridpanel.io.file.Download;
import org.gridpanel.io.table.Workbook;
import org.gridpanel.panel.questionnaire.Questionnaires;
import org.gridpanel.panel.round.AnswerLog;
import org.gridpanel.panel.round.AnswerSave;
import org.gridpanel.panel.round.Answers;
import org.gridpanel.panel.round.Round;
import org.gridpanel.panel.round.RoundStore;
import org.gridpanel.panel.study.StudyPermission;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.trail.Trail;
import org.gridpanel.record.replay.GivenAnswer;

/**
 * Lets an expert answer in a workbook. An upload saves the rows that were edited in it, all or
 * none, and never takes the place of a newer answer unless told to.
 */
@ApplicationScoped
@Transactional
public class OfflineAnswers {
  /** What to do where an answer was changed both in the workbook and, since, on the server. */
  public enum OnConflict {
    REFUSE,
    WORKBOOK,
    SERVER
  }

  /** A question that the workbook and the server answer differently. */
  public record Clash(String place, String question, String inWorkbook, String onServer)
      implements Serializable {}

  /**
   * What an upload did, or would do.
   *
   * @param clashes those answers that changed on both sides, whichever prevails
   * @param withdrawn how many answered rows are of questions that are no longer asked
   */
  public record Outcome(int saved, List<Clash> clashes, int withdrawn) implements Serializable {}

  @Inject private Trail trail;
  @Inject private RoundStore rounds;
  @Inject private Clock clock;
  @Inject private Questionnaires questionnaires;
  @Inject private AnswerLog log;
  @Inject private Answers answers;

  /** The caller's questions and own answers. */
  public Download download(Caller caller, String studyId, int number, Messages messages) {
    return OfflineSheet.write(questionnaires.own(caller, studyId, number), messages);
  }

  /** The clashes that an upload would meet; it refuses a faulty file as the upload would. */
  public List<Clash> clashes(Caller caller, String studyId, int number, Workbook file) {
    return compare(caller, studyId, number, file).clashes();
  }

  public Outcome upload(
      Caller caller, String studyId, int number, Workbook file, OnConflict onConflict) {
    OfflineEdits edits = compare(caller, studyId, number, file);
    if (onConflict == OnConflict.REFUSE && !edits.clashes().isEmpty()) {
      Clash first = edits.clashes().get(0);
      throw Refusal.conflict(
          ("%s: The answer has become “%s” since the download. Answers changed on both sides: %s."
                  + " Nothing was saved; choose whether the workbook or the server prevails.")
              .formatted(first.place(), first.onServer(), edits.clashes().size()));
    }
    List<AnswerSave> saves = edits.saves(onConflict == OnConflict.WORKBOOK);
    for (int from = 0; from < saves.size(); from += Answers.MOST_AT_ONCE) {
      int to = Math.min(saves.size(), from + Answers.MOST_AT_ONCE);
      answers.save(caller, studyId, number, saves.subList(from, to));
    }
    return new Outcome(saves.size(), edits.clashes(), edits.withdrawn());
  }

  private OfflineEdits compare(Caller caller, String studyId, int number, Workbook file) {
    Access access = trail.begin(caller, studyId, StudyPermission.ANSWER);
    Round round = rounds.round(access, number);
    round.requireAnswerable(clock.instant());
    List<GivenAnswer> versions =
        log.byExpert(access, access.pseudonym()).stream()
            .filter(given -> given.round() == number)
            .toList();
    return new OfflineEdits(
        questionnaires.own(caller, studyId, number),
        round.withdrawn(),
        versions,
        OfflineSheet.records(file));
  }
}
