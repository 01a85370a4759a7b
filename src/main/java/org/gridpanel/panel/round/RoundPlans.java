package org.gridpanel.panel.round;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.Model;
import org.gridpanel.method.PlansWork;
import org.gridpanel.method.convergence.QuestionHistory;
import org.gridpanel.method.convergence.QuestionHistory.Origin;
import org.gridpanel.method.model.Question;
import org.gridpanel.panel.study.Models;
import org.gridpanel.panel.study.StudyPermission;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.MemberStore;
import org.gridpanel.platform.access.MemberView;
import org.gridpanel.record.replay.QuestionList;
import org.gridpanel.record.replay.Tally;

/** Works out the next round from the present model and panel, without opening it. */
@ApplicationScoped
@Transactional
public class RoundPlans {
  @Inject private AccessControl gate;
  @Inject private MemberStore roster;
  @Inject private Models models;
  @Inject private RoundStore rounds;
  @Inject private AnswerLog log;
  @Inject private QuestionHistories histories;

  /** The workload of these questions, by id; none means those that the method proposes. */
  public Workload workload(Caller caller, String studyId, List<String> questionIds) {
    Access access = gate.require(caller, studyId, StudyPermission.READ);
    return workload(access, chosen(access, questionIds));
  }

  /** The questions that the method proposes for the next round, but for those left out before. */
  public List<Question> proposal(Caller caller, String studyId) {
    return proposal(gate.require(caller, studyId, StudyPermission.READ));
  }

  /** Where each question of the present model comes from. */
  public QuestionHistory history(Caller caller, String studyId) {
    Access access = gate.require(caller, studyId, StudyPermission.READ);
    return histories.of(access, Integer.MAX_VALUE, models.current(access).model());
  }

  Workload workload(Access access, List<Question> questions) {
    List<Round> earlier = rounds.all(access);
    List<MemberView> experts = roster.all(access).stream().filter(MemberView::canBeAsked).toList();
    List<String> obstacles = new ArrayList<>(models.current(access).model().gaps());
    if (obstacles.isEmpty() && questions.isEmpty()) {
      obstacles.add("The model has nothing to ask the panel.");
    }
    if (experts.isEmpty()) {
      obstacles.add("Add at least one expert.");
    } else if (!questions.isEmpty() && nobodyIsAsked(questions, experts)) {
      obstacles.add("No expert would be asked any of these questions. Check their groups.");
    }
    earlier.stream()
        .filter(Round::isOpen)
        .forEach(open -> obstacles.add("Round " + open.number() + " is still open."));
    return Workload.of(earlier.size() + 1, questions, experts, obstacles);
  }

  private static boolean nobodyIsAsked(List<Question> questions, List<MemberView> experts) {
    return experts.stream()
        .noneMatch(
            expert -> questions.stream().anyMatch(q -> QuestionList.isAsked(q, expert.groups())));
  }

  List<Question> proposal(Access access) {
    Model<?> model = models.current(access).model();
    QuestionHistory history = histories.of(access, Integer.MAX_VALUE, model);
    List<Question> offered;
    if (model.method() instanceof PlansWork) {
      Set<String> advised = histories.advised(access, Integer.MAX_VALUE);
      offered = model.questions().stream().filter(each -> advised.contains(each.id())).toList();
    } else {
      offered = model.nextQuestions(history.ids(Origin.ASKED, Origin.CARRIED, Origin.LEFT_OUT));
    }
    Set<String> leftOut = history.ids(Origin.LEFT_OUT);
    return offered.stream().filter(each -> !leftOut.contains(each.id())).toList();
  }

  public List<Question> chosen(Access access, List<String> ids) {
    if (ids.isEmpty()) {
      return proposal(access);
    }
    Model<?> model = models.current(access).model();
    QuestionList all = new QuestionList(model.questions());
    for (String id : ids) {
      if (id == null || all.find(id).isEmpty()) {
        throw Refusal.invalid("The model has no question " + id + ".");
      }
    }
    Set<String> wanted = Set.copyOf(ids);
    return all.all().stream().filter(question -> wanted.contains(question.id())).toList();
  }

  public PooledFeedback feedback(Access access, int number, List<Question> questions) {
    Tally before = log.tally(access, number - 1, log.all(access));
    return PooledFeedback.of(questions, before, roster.weights(access));
  }
}
