package org.gridpanel.panel.offline;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.result.Table;
import org.gridpanel.core.text.Names;
import org.gridpanel.io.file.Download;
import org.gridpanel.io.table.ReadOptions;
import org.gridpanel.io.table.TableWriter;
import org.gridpanel.io.table.answers.AnswerSheet;
import org.gridpanel.io.table.header.ColumnMapping;
import org.gridpanel.io.workbook.Sheet;
import org.gridpanel.panel.round.Amendments;
import org.gridpanel.panel.round.AnswerLog;
import org.gridpanel.panel.round.Assignment;
import org.gridpanel.panel.round.Round;
import org.gridpanel.panel.round.RoundStore;
import org.gridpanel.panel.study.MemberDetails;
import org.gridpanel.panel.study.Members;
import org.gridpanel.panel.study.StudyPermission;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.MemberStore;
import org.gridpanel.platform.access.MemberView;
import org.gridpanel.platform.access.Role;
import org.gridpanel.platform.trail.Trail;
import org.gridpanel.record.replay.GivenAnswer;
import org.gridpanel.record.replay.QuestionList;
import org.jspecify.annotations.Nullable;

/**
 * Takes answers that were gathered elsewhere into an open round, all or none. The trail records
 * each as entered by the coordinator.
 */
@ApplicationScoped
@Transactional
public class AnswerImports {
  public static final int MOST = 100_000;

  private static final int BATCH = 1000;

  /**
   * What the coordinator allows; without it, such rows are faults.
   *
   * @param addExperts whether unknown names become experts of the study and the round
   * @param replace whether a row may take the place of a different answer given in this round
   * @param latest whether each expert's latest answer in a table of several rounds is taken, rather
   *     than this round's; if null, that is so where the rounds run across
   */
  public record Options(boolean addExperts, boolean replace, @Nullable Boolean latest) {
    public boolean takesLatest(AnswerSheet sheet) {
      return latest == null ? sheet.hasRoundsAcross() : latest;
    }
  }

  @Inject private EntityManager database;
  @Inject private AccessControl gate;
  @Inject private Trail trail;
  @Inject private MemberStore roster;
  @Inject private Members members;
  @Inject private RoundStore rounds;
  @Inject private Clock clock;
  @Inject private Amendments amendments;
  @Inject private AnswerLog log;

  /** A table that names criteria but no items gives the criteria's importance. */
  public static AnswerSheet read(Sheet sheet, ColumnMapping mapping) {
    boolean importance =
        mapping.column("item") < 0
            && mapping.column("criterion") >= 0
            && !mapping.arrangement().equals(ReadOptions.DOWN);
    return AnswerSheet.of(
        sheet, importance ? AnswerSheet.IMPORTANCE : AnswerSheet.ANSWERS, mapping);
  }

  /** Tells what {@link #enter} would do, or refuses as it would. */
  public ImportReport preview(
      Caller caller, String studyId, int number, AnswerSheet sheet, Options options) {
    Access access = gate.require(caller, studyId, StudyPermission.MANAGE);
    return plan(access, rounds.round(access, number), sheet, options).report();
  }

  public ImportReport enter(
      Caller caller, String studyId, int number, AnswerSheet sheet, Options options) {
    // Reading a large table takes long, so experts go on saving meanwhile.
    Access reader = gate.require(caller, studyId, StudyPermission.MANAGE);
    long seen = trail.length(studyId);
    ImportPlan early = plan(reader, rounds.round(reader, number), sheet, options);
    if (early.entries().size() > BATCH) {
      trail.lockForLong(studyId);
    }
    Access access = trail.begin(caller, studyId, StudyPermission.MANAGE);
    boolean unchanged = trail.length(studyId) == seen;
    if (!unchanged) {
      writeOut();
    }
    Round round = rounds.round(access, number);
    ImportPlan plan = unchanged ? early : plan(access, round, sheet, options);
    ImportReport report = plan.report();
    List<MemberDetails> strangers =
        report.newExperts().stream()
            .filter(name -> plan.member(name).isEmpty())
            .map(MemberDetails::named)
            .toList();
    Map<String, String> seats = new HashMap<>();
    members
        .add(caller, studyId, Role.EXPERT, strangers)
        .forEach(seat -> seats.put(Names.visibleKey(seat.name()), seat.pseudonym()));
    Function<String, String> pseudonym =
        name ->
            plan.member(name)
                .map(MemberView::pseudonym)
                .orElseGet(() -> Objects.requireNonNull(seats.get(Names.visibleKey(name))));
    for (String name : report.newExperts()) {
      amendments.addExpert(
          caller, studyId, number, pseudonym.apply(name), "Their answers were imported.");
    }
    int written = 0;
    for (ImportPlan.Entry entry : plan.entries()) {
      String expert = pseudonym.apply(entry.expert());
      log.append(
          access,
          round,
          new AnswerLog.Next(
              expert, entry.question(), entry.answer(), entry.reason(), "", entry.previous()));
      if (++written % BATCH == 0) {
        writeOut();
      }
    }
    return report;
  }

  private void writeOut() {
    database.flush();
    database.clear();
  }

  /** A workbook with an empty row for each question that each of the round's experts is asked. */
  public Download template(Caller caller, String studyId, int number) {
    Access access = gate.require(caller, studyId, StudyPermission.MANAGE);
    Round round = rounds.round(access, number);
    QuestionList questions = rounds.questions(round);
    Map<String, List<String>> groups = groups(round);
    Stream<Table.Row> rows =
        roster.experts(access).stream()
            .filter(expert -> expert.canBeAsked() && groups.containsKey(expert.pseudonym()))
            .flatMap(
                expert ->
                    questions.askedOf(groups.getOrDefault(expert.pseudonym(), List.of())).stream()
                        .map(question -> AnswerTemplates.blankRow(question, expert.name())));
    return new Download(
        "Answers of round " + number + ".xlsx",
        TableWriter.XLSX_TYPE,
        AnswerTemplates.forPanel(rows, questions.all(), MOST));
  }

  private ImportPlan plan(Access access, Round round, AnswerSheet sheet, Options options) {
    round.requireAnswerable(clock.instant());
    if (sheet.size() > MOST) {
      throw Refusal.tooLarge("Import at most " + MOST + " answers at once.");
    }
    List<GivenAnswer> given = log.inRound(access, round.number());
    Map<List<String>, List<String>> known = new HashMap<>();
    var target =
        new ImportPlan.Target(
            round.number(),
            rounds.questions(round),
            roster.all(access),
            groups(round),
            given,
            groups -> known.computeIfAbsent(groups, key -> rounds.groupsIn(access, round, key)));
    return new ImportPlan(sheet, target, options);
  }

  private Map<String, List<String>> groups(Round round) {
    return rounds.assignments(round).stream()
        .collect(Collectors.toMap(Assignment::expert, Assignment::groups));
  }
}
