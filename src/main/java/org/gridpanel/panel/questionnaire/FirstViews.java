package org.gridpanel.panel.questionnaire;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.io.Serializable;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.gridpanel.core.json.Json;
import org.gridpanel.core.judgment.Answer;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.JudgesAssets;
import org.gridpanel.method.Methods;
import org.gridpanel.method.fleet.panel.RegisterCopy;
import org.gridpanel.method.fleet.panel.RegisterFigures;
import org.gridpanel.method.model.Question;
import org.gridpanel.panel.round.AnswerLog;
import org.gridpanel.panel.round.Round;
import org.gridpanel.panel.round.RoundStore;
import org.gridpanel.panel.study.Models;
import org.gridpanel.panel.study.StudyPermission;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.MemberStore;
import org.gridpanel.platform.trail.Trail;
import org.gridpanel.platform.trail.TrailReader;
import org.gridpanel.record.chain.ChainEntry;
import org.gridpanel.record.chain.TrailEvent;
import org.gridpanel.record.replay.GivenAnswer;
import org.gridpanel.record.replay.QuestionList;
import org.gridpanel.record.study.FirstViewHistory;

/**
 * Experts give their own view before they see the register's. No question holds that figure: it
 * comes only from here, to an expert whose answer stands, and the trail records when.
 */
@ApplicationScoped
@Transactional
public class FirstViews {
  /**
   * What an expert was shown.
   *
   * @param register its figure, in a sentence
   * @param first their answer until then, as typed
   */
  public record Comparison(String question, String register, String first)
      implements Serializable {}

  /**
   * One expert's way through one question.
   *
   * @param first their answer when they saw the register's figure, or at the end of the first round
   *     in which they gave one if that was sooner
   * @param last their last word, which may be "cannot judge"
   * @param compared whether they saw the register's figure
   */
  public record FirstView(
      String label, String name, GivenAnswer first, GivenAnswer last, boolean compared)
      implements Serializable {
    public boolean isRevised() {
      return !Answer.agree(first.answer(), last.answer());
    }
  }

  private record Key(String expert, String question) {}

  /** Each round's questions. Where one has changed its meaning, the expert starts afresh. */
  private record Asked(Map<Integer, QuestionList> byRound) {
    Optional<Question> in(int round, String id) {
      return Optional.ofNullable(byRound.get(round)).flatMap(questions -> questions.find(id));
    }

    boolean alike(int round, Question question) {
      return in(round, question.id()).filter(question::measuresLike).isPresent();
    }

    /** The sequence of the entry by which its figure was shown. */
    Optional<Long> shown(Question question, List<ChainEntry> showings) {
      return showings.stream()
          .filter(entry -> alike(entry.facts().path("round").asInt(), question))
          .map(ChainEntry::sequence)
          .min(Comparator.naturalOrder());
    }

    Optional<GivenAnswer> first(Question question, List<GivenAnswer> own, long before) {
      return own.stream()
          .filter(each -> each.sequence() < before && !each.answer().estimates().isEmpty())
          .filter(each -> alike(each.round(), question))
          .reduce((earlier, later) -> later.round() == earlier.round() ? later : earlier);
    }
  }

  private static final String NONE = "The register has no figure for this.";

  @Inject private EntityManager database;
  @Inject private AccessControl gate;
  @Inject private MemberStore roster;
  @Inject private Trail trail;
  @Inject private TrailReader reader;
  @Inject private Models models;
  @Inject private RoundStore rounds;
  @Inject private AnswerLog log;
  @Inject private Clock clock;

  /** Whether studies of this method have such figures. */
  public static boolean appliesTo(String method) {
    return Methods.byKey(method) instanceof JudgesAssets;
  }

  /** Shows the caller the register's figure. "Cannot judge" and a draft do not earn it. */
  public Comparison compare(Caller caller, String studyId, int number, String questionId) {
    Access access = trail.begin(caller, studyId, StudyPermission.ANSWER);
    Round round = rounds.round(access, number);
    List<String> groups = rounds.ownAssignment(access, round).groups();
    Question question =
        rounds
            .questions(round)
            .find(questionId)
            .filter(found -> QuestionList.isAsked(found, groups))
            .orElseThrow(
                () -> Refusal.notFound("You are not asked that question in round " + number + "."));
    RegisterCopy copy = copy(access, round);
    List<GivenAnswer> own =
        log.toQuestions(access, List.of(questionId)).stream()
            .filter(each -> each.expert().equals(access.pseudonym()))
            .toList();
    Asked asked = asked(access);
    Long shown = asked.shown(question, shownTo(access).get(questionId)).orElse(null);
    if (shown == null) {
      round.requireAnswerable(clock.instant());
      if (log.tally(access, number, own)
          .counted(List.of(question), Set.of(access.pseudonym()))
          .isEmpty()) {
        throw Refusal.conflict(
            "Give your own view first. The register’s figure is shown after that.");
      }
      shown =
          trail.append(
              access,
              TrailEvent.of(FirstViewHistory.FIGURE_SHOWN)
                  .fact("round", number)
                  .fact("question", questionId)
                  .fact("label", question.label()));
    }
    return comparison(
        questionId,
        RegisterFigures.of(copy, questionId::equals),
        asked.first(question, own, shown));
  }

  /** For a coordinator's preview, which records nothing. */
  public Comparison preview(Caller caller, String studyId, String questionId) {
    RegisterCopy copy = copy(gate.require(caller, studyId, StudyPermission.READ));
    return comparison(questionId, RegisterFigures.of(copy, questionId::equals), Optional.empty());
  }

  /** What the expert has been shown so far, by question. */
  Map<String, Comparison> earlier(
      Access expert, int number, List<Question> questions, List<GivenAnswer> own) {
    ListMultimap<String, ChainEntry> showings = shownTo(expert);
    if (showings.isEmpty()) {
      return Map.of();
    }
    Asked asked = asked(expert);
    var figures =
        RegisterFigures.of(copy(expert, rounds.round(expert, number)), showings::containsKey);
    ListMultimap<String, GivenAnswer> answers = Multimaps.index(own, GivenAnswer::question);
    Map<String, Comparison> comparisons = new HashMap<>();
    for (Question question : questions) {
      String id = question.id();
      asked
          .shown(question, showings.get(id))
          .ifPresent(
              at ->
                  comparisons.put(
                      id, comparison(id, figures, asked.first(question, answers.get(id), at))));
    }
    return comparisons;
  }

  /** Everyone's up to an entry of the trail, for coordinators and auditors. */
  public List<FirstView> list(Caller caller, String studyId, long before) {
    return before(gate.require(caller, studyId, StudyPermission.READ), before);
  }

  /** As they stood before this entry of the trail, such as a round's closing. */
  public List<FirstView> before(Access access, long sequence) {
    ListMultimap<Key, ChainEntry> showings =
        Multimaps.index(
            reader.entries(access, Set.of(FirstViewHistory.FIGURE_SHOWN)),
            entry -> new Key(entry.actor(), questionOf(entry)));
    Map<Key, List<GivenAnswer>> answers = new LinkedHashMap<>();
    for (GivenAnswer given : log.all(access)) {
      if (given.sequence() < sequence && !(given.answer() instanceof Answer.Draft)) {
        answers
            .computeIfAbsent(new Key(given.expert(), given.question()), key -> new ArrayList<>())
            .add(given);
      }
    }
    Asked asked = asked(access);
    UnaryOperator<String> names = roster.names(access);
    List<FirstView> views = new ArrayList<>();
    answers.forEach(
        (key, own) -> {
          GivenAnswer last = Iterables.getLast(own);
          asked
              .in(last.round(), key.question())
              .ifPresent(
                  question -> {
                    Optional<Long> shown =
                        asked.shown(question, showings.get(key)).filter(at -> at < sequence);
                    asked
                        .first(question, own, shown.orElse(sequence))
                        .ifPresent(
                            first ->
                                views.add(
                                    new FirstView(
                                        question.label(),
                                        names.apply(key.expert()),
                                        first,
                                        last,
                                        shown.isPresent())));
                  });
        });
    return views;
  }

  private Asked asked(Access access) {
    return new Asked(
        rounds.all(access).stream().collect(Collectors.toMap(Round::number, rounds::questions)));
  }

  private static Comparison comparison(
      String id, Map<String, RegisterFigures.Figure> figures, Optional<GivenAnswer> first) {
    return new Comparison(
        id,
        Optional.ofNullable(figures.get(id)).map(RegisterFigures.Figure::words).orElse(NONE),
        first.map(given -> given.answer().typed()).orElse(""));
  }

  /** With the facts as corrected, unless the model has gone on to what the round did not ask. */
  private RegisterCopy copy(Access access, Round round) {
    RegisterCopy present = copy(access);
    return JudgesAssets.copyOf(models.byHash(access, round.model()))
        .filter(
            frozen ->
                frozen.basis().year() != present.basis().year()
                    || !Objects.equals(frozen.inspectedSince(), present.inspectedSince()))
        .orElse(present);
  }

  private RegisterCopy copy(Access access) {
    return JudgesAssets.copyOf(models.current(access).model())
        .orElseThrow(
            () -> Refusal.notFound("This study has no register’s figures to compare with."));
  }

  /** By question. */
  private ListMultimap<String, ChainEntry> shownTo(Access expert) {
    return database
        .createQuery(
            "select e.body from TrailEntry e where e.scopeId = :study and e.action = :action"
                + " and e.actor = :expert",
            String.class)
        .setParameter("study", expert.scopeId())
        .setParameter("action", FirstViewHistory.FIGURE_SHOWN.key())
        .setParameter("expert", expert.pseudonym())
        .getResultList()
        .stream()
        .map(body -> Json.read(body, ChainEntry.class))
        .collect(
            ImmutableListMultimap.toImmutableListMultimap(FirstViews::questionOf, entry -> entry));
  }

  private static String questionOf(ChainEntry entry) {
    return entry.facts().path("question").asText();
  }
}
