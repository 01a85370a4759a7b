package org.gridpanel.assets.hindsight.experts;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.gridpanel.core.judgment.Answer;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.method.JudgesAssets;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetScore;
import org.gridpanel.method.fleet.AssetScorer;
import org.gridpanel.method.fleet.CaseRange;
import org.gridpanel.method.fleet.panel.FleetQuestions;
import org.gridpanel.method.fleet.panel.RegisterCopy;
import org.gridpanel.method.hindsight.scores.AssetInspections;
import org.gridpanel.method.hindsight.scores.Outcome;
import org.gridpanel.method.model.Question;
import org.gridpanel.panel.questionnaire.FirstViews;
import org.gridpanel.panel.round.AnswerLog;
import org.gridpanel.panel.round.Round;
import org.gridpanel.panel.round.RoundStore;
import org.gridpanel.panel.study.Models;
import org.gridpanel.panel.study.Study;
import org.gridpanel.panel.study.StudyPermission;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.MemberStore;
import org.gridpanel.platform.access.Role;
import org.gridpanel.platform.access.VisibleScopes;
import org.gridpanel.record.replay.GivenAnswer;
import org.gridpanel.record.replay.QuestionList;

/**
 * Holds a study's answers on health against later inspections. Nothing is stored, so corrections
 * and erasures hold at once.
 */
@ApplicationScoped
public class AnswerChecks {
  @Inject private EntityManager database;
  @Inject private AccessControl gate;
  @Inject private MemberStore roster;
  @Inject private Models models;
  @Inject private RoundStore rounds;
  @Inject private AnswerLog log;
  @Inject private InspectionLog inspections;

  /**
   * A study that is linked to a register.
   *
   * @param access the caller's, to the study
   */
  record Source(Access access, String title, String register) {}

  /** A round's questions on health, with the assets that each is about. */
  private record Asked(
      RegisterCopy copy, QuestionList questions, ListMultimap<String, Asset> assets) {}

  private record Key(String expert, int asset, LocalDate day, boolean ofFamily) {}

  /** The linked health reviews and plans that the caller can see, in whatever role. */
  List<Source> sources(Caller caller) {
    return gate
        .visible(caller, Study.KIND)
        .select(
            "s.title, s.method, t.scopeId",
            "join Study s on s.id = scope.id join LinkedStudy t on t.studyId = scope.id",
            "order by scope.id")
        .getResultList()
        .stream()
        .filter(row -> FirstViews.appliesTo(row.get(1, String.class)))
        .map(
            row ->
                new Source(
                    VisibleScopes.access(row), row.get(0, String.class), row.get(2, String.class)))
        .toList();
  }

  /** Those of one register whose answers the caller may read. */
  List<Source> readable(Caller caller, String registerId) {
    return sources(caller).stream()
        .filter(source -> source.register().equals(registerId))
        .filter(source -> StudyPermission.READ.heldBy(source.access().role()))
        .toList();
  }

  /** How many health reviews and plans are linked to it, whoever may read them. */
  int linkedTo(Access register) {
    return (int)
        database
            .createQuery(
                "select s.method from LinkedStudy t join Study s on s.id = t.studyId"
                    + " where t.scopeId = :register",
                String.class)
            .setParameter("register", register.scopeId())
            .getResultList()
            .stream()
            .filter(FirstViews::appliesTo)
            .count();
  }

  /** Those of closed rounds: an expert's own, or for other roles those of every present expert. */
  List<CheckedAnswer> of(Source source) {
    Access study = source.access();
    List<Round> closed = rounds.all(study).stream().filter(round -> !round.isOpen()).toList();
    if (closed.isEmpty()) {
      return List.of();
    }
    LocalDate start = LocalDate.ofInstant(closed.get(0).view().openedAt(), ZoneOffset.UTC);
    Set<Integer> inspected = new HashSet<>(inspections.inspected(study, start));
    if (inspected.isEmpty()) {
      return List.of();
    }
    Map<Integer, Asked> asked = new HashMap<>();
    closed.forEach(
        round ->
            asked(source, round, inspected::contains)
                .ifPresent(its -> asked.put(round.number(), its)));
    Set<String> experts = roster.weights(study).keySet();
    List<GivenAnswer> answers = new ArrayList<>();
    Set<Integer> judged = new HashSet<>();
    for (GivenAnswer given :
        study.role() == Role.EXPERT ? log.byExpert(study, study.pseudonym()) : log.all(study)) {
      Asked round = asked.get(given.round());
      if (round != null
          && round.assets().containsKey(given.question())
          && experts.contains(given.expert())
          && !(given.answer() instanceof Answer.Draft)) {
        answers.add(given);
        round.assets().get(given.question()).forEach(asset -> judged.add(asset.id()));
      }
    }
    return lastWords(
        answers,
        asked,
        inspections.times(study, answers.stream().map(GivenAnswer::sequence).toList()),
        inspections.of(source.register(), judged));
  }

  /** The ids of the assets whose health an open round asks. */
  Set<Integer> beingAsked(Source source) {
    return rounds
        .latest(source.access())
        .filter(Round::isOpen)
        .flatMap(round -> asked(source, round, id -> true))
        .stream()
        .flatMap(asked -> asked.assets().values().stream())
        .map(Asset::id)
        .collect(Collectors.toSet());
  }

  private Optional<Asked> asked(Source source, Round round, Predicate<Integer> wanted) {
    return JudgesAssets.copyOf(models.byHash(source.access(), round.model()))
        .filter(copy -> copy.register().equals(source.register()))
        .map(
            copy -> {
              QuestionList questions = rounds.questions(round);
              ListMultimap<String, Asset> assets = ArrayListMultimap.create();
              for (Asset asset : Iterables.filter(copy.assets(), each -> wanted.test(each.id()))) {
                assets.put(FleetQuestions.healthId(FleetQuestions.subjectId(asset)), asset);
                if (!asset.family().isEmpty() && copy.reinspection(asset).isEmpty()) {
                  assets.put(FleetQuestions.healthId(copy.familyId(asset.family())), asset);
                }
              }
              assets.keySet().removeIf(id -> questions.find(id).isEmpty());
              return new Asked(copy, questions, assets);
            });
  }

  /** An answer given after an inspection waits for the next, and cannot undo the one before. */
  private static List<CheckedAnswer> lastWords(
      List<GivenAnswer> answers,
      Map<Integer, Asked> asked,
      Map<Long, Instant> times,
      Map<Integer, AssetInspections> inspections) {
    Map<Key, CheckedAnswer> words = new LinkedHashMap<>();
    for (GivenAnswer given : answers) {
      Asked round = requireNonNull(asked.get(given.round()));
      Question question = round.questions().find(given.question()).orElseThrow();
      Instant at = requireNonNull(times.get(given.sequence()));
      var scorer = new AssetScorer(round.copy().basis());
      int year = scorer.basis().year();
      for (Asset asset : round.assets().get(question.id())) {
        AssetInspections.Found found =
            requireNonNull(inspections.get(asset.id())).after(at, asset, year).orElse(null);
        AssetScore score = scorer.score(asset).orElse(null);
        if (found == null || score == null) {
          continue;
        }
        boolean ofFamily = !question.subjectId().equals(FleetQuestions.subjectId(asset));
        var key = new Key(given.expert(), asset.id(), found.day(), ofFamily);
        if (given.answer() instanceof Answer.Estimate said) {
          Interval range =
              AssetInspections.carried(said.interval(), asset, score, year, found.year());
          CaseRange own = score.health(found.year() - year);
          words.put(
              key,
              new CheckedAnswer(
                  given.expert(),
                  given.round(),
                  at,
                  asset.id(),
                  question.subject(),
                  ofFamily,
                  year,
                  said.interval(),
                  found,
                  new Outcome(round.copy().register() + "/" + question.id(), range, found.health()),
                  AssetInspections.onScale(own.lower(), own.upper())));
        } else {
          words.remove(key);
        }
      }
    }
    words
        .keySet()
        .removeIf(
            key ->
                key.ofFamily()
                    && words.containsKey(new Key(key.expert(), key.asset(), key.day(), false)));
    return List.copyOf(words.values());
  }
}
