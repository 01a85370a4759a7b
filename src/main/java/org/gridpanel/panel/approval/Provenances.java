package org.gridpanel.panel.approval;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.gridpanel.method.Methods;
import org.gridpanel.method.ScoresExperts;
import org.gridpanel.method.model.Panel;
import org.gridpanel.method.model.Question;
import org.gridpanel.panel.analysis.EarnedWeights;
import org.gridpanel.panel.analysis.ResultState;
import org.gridpanel.panel.analysis.ResultStore;
import org.gridpanel.panel.analysis.StoredResult;
import org.gridpanel.panel.round.AnswerLog;
import org.gridpanel.panel.round.UncountedAnswers;
import org.gridpanel.panel.study.Models;
import org.gridpanel.panel.study.StudyPermission;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.MemberStore;
import org.gridpanel.platform.database.Documents;
import org.gridpanel.platform.trail.TrailReader;
import org.gridpanel.record.chain.ChainEntry;
import org.gridpanel.record.replay.AnalysisInputs;
import org.gridpanel.record.replay.Provenance;
import org.gridpanel.record.replay.Provenance.Cost;
import org.gridpanel.record.replay.Provenance.Entered;
import org.gridpanel.record.replay.Provenance.Weight;
import org.gridpanel.record.replay.Tally;
import org.gridpanel.record.replay.Uncounted;
import org.jspecify.annotations.Nullable;

/** Gathers what a result of any method rests on, for its pages, its report and the API alike. */
@ApplicationScoped
@Transactional
public class Provenances {
  private record Basis(String studyId, long sequence, String panel) {}

  // Counting reads every answer of the study, and what lies before a result never changes.
  private final Cache<Basis, AnswerCounts> counted =
      CacheBuilder.newBuilder().maximumSize(256).build();

  @Inject private AccessControl gate;
  @Inject private MemberStore roster;
  @Inject private Documents documents;
  @Inject private AnswerLog log;
  @Inject private Models models;
  @Inject private UncountedAnswers uncountedAnswers;
  @Inject private ResultStore results;
  @Inject private Decisions decisions;
  @Inject private Overtakings overtakings;
  @Inject private TrailReader trail;

  public Provenance of(Caller caller, String studyId, int number) {
    Access access = gate.require(caller, studyId, StudyPermission.READ);
    StoredResult result = results.result(access, number);
    AnalysisInputs inputs = result.snapshot().inputs();
    List<ChainEntry> entries = overtakings.entries(access);
    StudyAtEntry then = new StudyAtEntry(entries, inputs.basis());
    Panel panel = documents.read(studyId, inputs.panel(), Panel.class);
    UnaryOperator<String> names = roster.names(access);

    AnswerCounts counts = counts(access, inputs, panel, then);
    Uncounted uncounted = uncountedAnswers.of(access, inputs);
    List<Entered> entered = entered(counts, names);
    List<Weight> weights = weights(result, panel, then, names);
    List<Cost> costs = costs(decisions.of(result));
    boolean approved = result.state() == ResultState.APPROVED;
    long judged = approved ? result.decision() : Long.MAX_VALUE;
    List<String> overtaken = overtakings.upTo(access, inputs, entries, judged);
    List<String> since = new ArrayList<>();
    if (approved) {
      since.addAll(overtakings.upTo(access, inputs, entries, Long.MAX_VALUE));
      since.removeAll(overtaken);
    }
    ProvenanceWording statements =
        new ProvenanceWording()
            .answers(
                inputs.round(), counts, new StudyAtEntry(entries, judged).openRound(), approved)
            .uncounted(uncounted)
            .entered(entered, counts)
            .leftOut(counts)
            .weights(weights)
            .costs(costs);
    return new Provenance(
        statements.all(),
        overtaken,
        since,
        uncounted.lines(),
        uncounted.askAgain(),
        entered,
        weights,
        costs);
  }

  private AnswerCounts counts(
      Access access, AnalysisInputs inputs, Panel panel, StudyAtEntry then) {
    Basis basis = new Basis(access.scopeId(), inputs.basis(), inputs.panel());
    AnswerCounts counts = counted.getIfPresent(basis);
    if (counts == null) {
      Set<String> removed =
          then.seats().entrySet().stream()
              .filter(seat -> seat.getValue().removed())
              .map(Map.Entry::getKey)
              .collect(Collectors.toSet());
      Tally tally = log.tally(access, inputs, log.all(access));
      List<Question> questions = models.questions(access.scopeId(), inputs.model()).all();
      counts = AnswerCounts.of(panel, inputs.round(), tally, questions, removed);
      counted.put(basis, counts);
    }
    return counts;
  }

  private static List<Entered> entered(AnswerCounts counts, UnaryOperator<String> names) {
    List<Entered> entered = new ArrayList<>();
    counts
        .entered()
        .forEach(
            (expert, by) ->
                by.forEach(
                    (who, count) -> entered.add(new Entered(expert, names.apply(who), count))));
    return entered;
  }

  /** A method that scores its experts pools by weights of its own, unless told to use the given. */
  private List<Weight> weights(
      StoredResult result, Panel panel, StudyAtEntry then, UnaryOperator<String> names) {
    Map<String, Double> earned =
        ScoresExperts.earnedWeightsOf(
            Methods.byKey(result.snapshot().inputs().method()), results.output(result));
    double total = panel.experts().stream().mapToDouble(Panel.Expert::weight).sum();
    boolean asGiven =
        panel.experts().stream()
            .filter(expert -> earned.containsKey(expert.name()))
            .allMatch(
                e -> Math.abs(earned.getOrDefault(e.name(), 0.0) - e.weight() / total) < 1e-9);
    Map<@Nullable ChainEntry, String> origins = new HashMap<>();
    List<Weight> weights = new ArrayList<>();
    for (Panel.Expert expert : panel.experts()) {
      Double own = asGiven ? null : earned.get(expert.name());
      StudyAtEntry.Seat seat = then.seats().get(expert.name());
      String origin =
          origins.computeIfAbsent(
              seat == null ? null : seat.setBy(), by -> origin(result.scopeId(), by, names));
      weights.add(
          own == null
              ? new Weight(expert.name(), expert.weight(), origin)
              : new Weight(expert.name(), own, "Earned in this study"));
    }
    return weights;
  }

  /** Without the date, since the order of joining could give a pseudonym away. */
  private String origin(String studyId, @Nullable ChainEntry setBy, UnaryOperator<String> names) {
    if (setBy == null) {
      return "Left at the standard";
    }
    if (!EarnedWeights.isTaking(setBy)) {
      return "Set by " + names.apply(setBy.actor());
    }
    return "Earned in " + EarnedWeights.origin(trail.link(studyId, setBy.sequence()));
  }

  private static List<Cost> costs(RankedDecision decision) {
    if (decision.lines().stream().allMatch(line -> line.cost() == null)) {
      return List.of();
    }
    return decision.lines().stream().map(line -> cost(line, decision.currency())).toList();
  }

  private static Cost cost(RankedDecision.Line line, String currency) {
    Double model = line.standing().cost();
    Double typed = Objects.equals(line.item().cost(), model) ? null : line.item().cost();
    return new Cost(line.standing().subjectId(), line.standing().name(), model, typed, currency);
  }
}
