package org.gridpanel.panel.analysis;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.result.Result;
import org.gridpanel.core.result.Standing;
import org.gridpanel.core.result.Table;
import org.gridpanel.method.JudgesAssets;
import org.gridpanel.method.Model;
import org.gridpanel.method.model.Panel;
import org.gridpanel.method.model.Question;
import org.gridpanel.panel.round.AnswerLog;
import org.gridpanel.panel.round.RoundStore;
import org.gridpanel.panel.study.Models;
import org.gridpanel.panel.study.StudyPermission;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.MemberStore;
import org.gridpanel.platform.database.Documents;
import org.gridpanel.record.replay.AnalysisInputs;
import org.gridpanel.record.replay.QuestionList;
import org.gridpanel.record.replay.Replay;
import org.gridpanel.record.replay.Tally;

/** Reads stored results for coordinators and auditors. Only {@link #replay} computes anything. */
@ApplicationScoped
@Transactional
public class Results {
  @Inject private AccessControl gate;
  @Inject private MemberStore roster;
  @Inject private Documents documents;
  @Inject private Models models;
  @Inject private AnswerLog log;
  @Inject private RoundStore rounds;
  @Inject private ResultStore results;

  /** Oldest first. */
  public List<ResultSummary> list(Caller caller, String studyId) {
    return results.summaries(gate.require(caller, studyId, StudyPermission.READ));
  }

  public ResultSummary summary(Caller caller, String studyId, int number) {
    return results.summary(gate.require(caller, studyId, StudyPermission.READ), number);
  }

  /** The figures, with experts under their pseudonyms. */
  public Result output(Caller caller, String studyId, int number) {
    return results.output(
        results.result(gate.require(caller, studyId, StudyPermission.READ), number));
  }

  /** What a result was solved from, for a page that explores it further. */
  public record Sources(Model<?> model, Panel panel, Map<String, String> settings) {}

  public Sources sources(Caller caller, String studyId, int number) {
    Access access = gate.require(caller, studyId, StudyPermission.READ);
    AnalysisInputs inputs = results.result(access, number).snapshot().inputs();
    return new Sources(
        models.byHash(access, inputs.model()),
        documents.read(studyId, inputs.panel(), Panel.class),
        inputs.settings());
  }

  /** Recomputes a result from its recorded inputs, and compares. */
  public Replay replay(Caller caller, String studyId, int number) {
    StoredResult result =
        results.result(gate.require(caller, studyId, StudyPermission.READ), number);
    if (!result.snapshot().hash().equals(result.hash())) {
      return new Replay(Replay.Verdict.DIFFERENT, "The stored snapshot does not match its hash.");
    }
    String model = documents.presentHash(studyId, result.snapshot().inputs().model());
    return Replay.of(result.snapshot(), hash -> documents.text(studyId, hash), model);
  }

  public Workings workings(Caller caller, String studyId, int number, String subjectId) {
    Access access = gate.require(caller, studyId, StudyPermission.READ);
    StoredResult stored = results.result(access, number);
    Result result = results.output(stored);
    AnalysisInputs inputs = stored.snapshot().inputs();
    Model<?> model = models.byHash(access, inputs.model());
    // An asset's figure may come from the answers about its family.
    String family =
        JudgesAssets.copyOf(model).flatMap(copy -> copy.familyIdOf(subjectId)).orElse(subjectId);
    List<Question> questions =
        model.questions().stream()
            .filter(
                question ->
                    question.subjectId().equals(subjectId) || question.subjectId().equals(family))
            .toList();
    Optional<Standing> standing =
        result.standings().stream().filter(s -> s.subjectId().equals(subjectId)).findFirst();
    List<Table> tables =
        result.tables().stream()
            .map(
                t ->
                    t.with(t.rows().stream().filter(r -> r.subjectId().equals(subjectId)).toList()))
            .filter(table -> !table.rows().isEmpty())
            .toList();
    String name =
        standing
            .map(Standing::name)
            .or(
                () ->
                    questions.stream()
                        .filter(question -> question.subjectId().equals(subjectId))
                        .findFirst()
                        .map(Question::subject))
            .or(() -> tables.stream().findFirst().map(Results::nameInFirstRow))
            .orElseThrow(() -> Refusal.notFound("Result " + number + " has no such item."));
    return new Workings(
        subjectId, name, standing.orElse(null), answers(access, inputs, questions), tables);
  }

  private static String nameInFirstRow(Table table) {
    return table.rows().get(0).cells().stream()
        .filter(String.class::isInstance)
        .map(String::valueOf)
        .findFirst()
        .orElse("An unranked item");
  }

  /** Each counted expert's last word on these questions, as it stood for a result. */
  public List<Workings.Asked> answers(
      Access access, AnalysisInputs inputs, List<Question> questions) {
    List<String> ids = questions.stream().map(Question::id).toList();
    Tally tally = log.tally(access, inputs, log.toQuestions(access, ids));
    List<Panel.Expert> experts =
        documents.read(access.scopeId(), inputs.panel(), Panel.class).experts();
    UnaryOperator<String> names = roster.names(access);
    QuestionList ofRound =
        inputs.round() == 0
            ? new QuestionList(List.of())
            : rounds.questions(rounds.round(access, inputs.round()));
    List<Workings.Asked> asked = new ArrayList<>();
    for (Question question : questions) {
      List<Workings.Said> said =
          experts.stream()
              .flatMap(expert -> tally.lastWord(question, expert.name()).stream())
              .map(a -> new Workings.Said(names.apply(a.expert()), a, a.round() < inputs.round()))
              .sorted(Comparator.comparing(Workings.Said::name))
              .toList();
      asked.add(
          new Workings.Asked(
              question, said, !said.isEmpty() && ofRound.find(question.id()).isEmpty()));
    }
    return asked;
  }
}
