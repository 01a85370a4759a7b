package org.gridpanel.app.demo;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.gridpanel.core.result.Standing;
import org.gridpanel.method.Model;
import org.gridpanel.method.model.Question;
import org.gridpanel.panel.analysis.Analyses;
import org.gridpanel.panel.analysis.Results;
import org.gridpanel.panel.approval.Approvals;
import org.gridpanel.panel.approval.Decision;
import org.gridpanel.panel.approval.Decisions;
import org.gridpanel.panel.round.AnswerSave;
import org.gridpanel.panel.round.Answers;
import org.gridpanel.panel.round.Receipts;
import org.gridpanel.panel.round.Rounds;
import org.gridpanel.panel.study.Invitations;
import org.gridpanel.panel.study.MemberDetails;
import org.gridpanel.panel.study.Members;
import org.gridpanel.panel.study.Studies;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.Role;
import org.jspecify.annotations.Nullable;

/** Takes the demo's steps through the same services that people's requests reach. */
@Dependent
class DemoSteps {
  private static final Caller COORDINATOR = DemoAccounts.COORDINATOR;

  @Inject private Studies studies;
  @Inject private Members members;
  @Inject private Invitations invitations;
  @Inject private Rounds rounds;
  @Inject private Answers answers;
  @Inject private Receipts receipts;
  @Inject private Analyses analyses;
  @Inject private Results results;
  @Inject private Decisions decisions;
  @Inject private Approvals approvals;
  @Inject private Clock clock;

  /** Creates a study that both coordinators, the auditor and its experts have joined. */
  String create(Caller founder, Examples.Outline outline, Model<?> model) {
    return staff(founder, studies.create(founder, outline.settings(), model).id(), outline);
  }

  /** The same for a study that was started elsewhere. */
  String staff(Caller founder, String study, Examples.Outline outline) {
    describe(founder, study, outline);
    boolean first = founder.equals(COORDINATOR);
    members.change(
        founder,
        study,
        studies.get(founder, study).pseudonym(),
        MemberDetails.named(first ? "Coordinator 1" : "Coordinator 2"));
    invite(
        founder,
        study,
        Role.COORDINATOR,
        MemberDetails.named(first ? "Coordinator 2" : "Coordinator 1"),
        first ? DemoAccounts.SECOND_COORDINATOR : COORDINATOR);
    for (MemberDetails expert : outline.experts()) {
      invite(founder, study, Role.EXPERT, expert, DemoAccounts.expert(expert.name()));
    }
    invite(founder, study, Role.AUDITOR, MemberDetails.named("Auditor"), DemoAccounts.AUDITOR);
    return study;
  }

  void describe(Caller coordinator, String study, Examples.Outline outline) {
    studies.change(coordinator, study, before -> outline.settings());
  }

  /** Has these experts answer all of the first round, which is open, and submit. */
  void answer(String study, List<Integer> experts, BiFunction<Question, Integer, String> answer) {
    for (int number : experts) {
      List<AnswerSave> saves =
          rounds.questions(COORDINATOR, study, 1).stream()
              .map(
                  question ->
                      new AnswerSave(
                          question.id(), answer.apply(question, number), "", 0, "", false))
              .toList();
      handIn(DemoAccounts.expert("Expert " + number), study, 1, saves);
    }
  }

  void open(String study) {
    rounds.open(COORDINATOR, study, null, List.of());
  }

  /** Opens the next round, and has each expert who says anything in it answer and submit. */
  void ask(String study, List<Examples.Said> said) {
    int round = rounds.open(COORDINATOR, study, null, List.of()).number();
    List<Question> questions = rounds.questions(COORDINATOR, study, round);
    Map<Caller, List<AnswerSave>> saves = new LinkedHashMap<>();
    for (Examples.Said one : said) {
      if (one.round() == round) {
        String id = questions.stream().filter(one::answers).findFirst().orElseThrow().id();
        saves
            .computeIfAbsent(one.expert(), expert -> new ArrayList<>())
            .add(new AnswerSave(id, one.answer(), one.reason(), 0, "", false));
      }
    }
    saves.forEach((expert, own) -> handIn(expert, study, round, own));
  }

  /** Closes a round and gives the number of its result. */
  int close(String study, int round) {
    rounds.close(COORDINATOR, study, round);
    return result(study);
  }

  /** Solves a model whose figures are all typed, and gives the number of its result. */
  int solve(String study) {
    analyses.ofPresent(COORDINATOR, study, Map.of());
    return result(study);
  }

  /** Finishes the analysis that was started last. */
  int result(String study) {
    long job = analyses.latest(COORDINATOR, study).orElseThrow().id();
    return analyses.finishNow(COORDINATOR, study, job);
  }

  void plan(
      String study, int result, @Nullable Integer count, @Nullable Double budget, String file) {
    Map<String, String> ids =
        results.output(COORDINATOR, study, result).standings().stream()
            .collect(Collectors.toMap(Standing::name, Standing::subjectId));
    List<Decision.Item> items =
        Examples.decisions(file).stream()
            .map(
                decided ->
                    new Decision.Item(
                        Objects.requireNonNull(ids.get(decided.item()), decided.item()),
                        decided.action(),
                        decided.owner(),
                        inMonths(decided.months()),
                        "",
                        null))
            .toList();
    decisions.save(COORDINATOR, study, result, new Decision(count, budget, items, "GBP"), null);
  }

  /** Gives the leading items this action, and approves that. */
  void decide(String study, int result, int count, String action) {
    List<Decision.Item> items =
        results.output(COORDINATOR, study, result).standings().stream()
            .sorted(Comparator.comparingInt(Standing::rank))
            .limit(count)
            .map(
                first ->
                    new Decision.Item(
                        first.subjectId(), action, "Asset engineer", inMonths(6), "", null))
            .toList();
    decisions.save(COORDINATOR, study, result, new Decision(count, null, items), null);
    signOff(study, result);
  }

  void signOff(String study, int result) {
    submit(COORDINATOR, study, result, "");
    approve(DemoAccounts.SECOND_COORDINATOR, study, result, "");
  }

  void submit(Caller coordinator, String study, int result, String note) {
    approvals.submit(coordinator, study, result, note, null);
  }

  void approve(Caller coordinator, String study, int result, String reason) {
    approvals.approve(coordinator, study, result, reason);
  }

  private LocalDate inMonths(long months) {
    return LocalDate.now(clock).plusMonths(months).withDayOfMonth(1);
  }

  private void handIn(Caller expert, String study, int round, List<AnswerSave> saves) {
    answers.save(expert, study, round, saves);
    receipts.submit(expert, study, round);
  }

  private void invite(Caller by, String study, Role role, MemberDetails details, Caller guest) {
    String seat = members.add(by, study, role, List.of(details)).get(0).pseudonym();
    invitations.accept(guest, invitations.issue(by, study, seat, null).token());
  }
}
