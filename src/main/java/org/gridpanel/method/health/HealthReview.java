package org.gridpanel.method.health;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gridpanel.core.judgment.Answer;
import org.gridpanel.method.analysis.AnswerIndex;
import org.gridpanel.method.analysis.PooledAnswers;
import org.gridpanel.method.analysis.PoolingSettings;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetScore;
import org.gridpanel.method.fleet.AssetScorer;
import org.gridpanel.method.fleet.Bands;
import org.gridpanel.method.fleet.CaseRange;
import org.gridpanel.method.fleet.panel.FleetScales;
import org.gridpanel.method.fleet.panel.Judgements;
import org.gridpanel.method.fleet.panel.RegisterCopy;
import org.gridpanel.method.model.Panel;
import org.gridpanel.method.model.Question;
import org.jspecify.annotations.Nullable;

/** A copy's assets as the register scores them and as the panel does, and how firm that is. */
final class HealthReview {
  /**
   * One asset. The scores are null where it has no year of installation.
   *
   * @param pooled null where nobody judged its health
   */
  record Outcome(
      Asset asset,
      @Nullable AssetScore before,
      @Nullable AssetScore after,
      Judgements.@Nullable Pooled pooled) {
    /** By how many bands it gets worse. */
    int moved() {
      return before == null || after == null ? 0 : after.band(0) - before.band(0);
    }

    double shift() {
      return before == null || after == null
          ? 0
          : after.health(0).recorded() - before.health(0).recorded();
    }
  }

  /** The best and the worst of some bands of health. */
  record Span(int best, int worst) {
    Span and(Span other) {
      return new Span(Math.min(best, other.best), Math.max(worst, other.worst));
    }

    static Span of(Answer.Estimate estimate) {
      int band = Bands.ofHealth(estimate.interval().midpoint());
      return new Span(band, band);
    }
  }

  final RegisterCopy copy;
  final List<Question> questions;
  final PoolingSettings treatment;
  final PooledAnswers pooled;
  final Judgements judgements;
  final int experts;

  /** Those that move most come first. */
  final List<Outcome> outcomes;

  /** By question: the bands of the single answers, and of the pool without any one expert. */
  final Map<String, Span> answered = new HashMap<>();

  final Map<String, Span> withoutOne = new HashMap<>();

  HealthReview(
      RegisterCopy copy, List<Question> questions, Panel panel, PoolingSettings treatment) {
    this.copy = copy;
    this.questions = questions;
    this.treatment = treatment;
    var answers = new AnswerIndex(panel);
    pooled = PooledAnswers.of(answers, questions, treatment);
    judgements = Judgements.of(copy, pooled);
    experts = panel.heard().size();
    outcomes = outcomes(judgements);
    List<Question> ofHealth =
        questions.stream().filter(each -> each.scale().equals(FleetScales.HEALTH)).toList();
    PooledAnswers.of(answers, ofHealth, treatment)
        .byExpert()
        .forEach(
            (expert, own) -> {
              own.forEach((id, estimate) -> answered.merge(id, Span.of(estimate), Span::and));
              PooledAnswers.of(answers.without(expert), ofHealth, treatment)
                  .estimates()
                  .forEach((id, estimate) -> withoutOne.merge(id, Span.of(estimate), Span::and));
            });
  }

  private static List<Outcome> outcomes(Judgements judgements) {
    RegisterCopy copy = judgements.copy();
    RegisterCopy judged = judgements.judged();
    var before = new AssetScorer(copy.basis());
    var after = new AssetScorer(judged.basis());
    return IntStream.range(0, copy.assets().size())
        .mapToObj(
            at ->
                new Outcome(
                    copy.assets().get(at),
                    before.score(copy.assets().get(at)).orElse(null),
                    after.score(judged.assets().get(at)).orElse(null),
                    judgements.healths().get(copy.assets().get(at).id())))
        // Rounded, so that a last digit cannot change the order on another machine.
        .sorted(
            Comparator.comparingInt((Outcome each) -> -Math.abs(each.moved()))
                .thenComparingLong(each -> -Math.round(1e6 * Math.abs(each.shift()))))
        .toList();
  }

  /** Of all the copy's assets, a year. */
  CaseRange risk(Function<Outcome, @Nullable AssetScore> side) {
    CaseRange sum = CaseRange.ZERO;
    for (Outcome outcome : outcomes) {
      AssetScore score = side.apply(outcome);
      sum = score == null ? sum : sum.plus(score.risk(0));
    }
    return sum;
  }

  /** Whether single answers lie two bands apart or more. */
  boolean isDisputed(String question) {
    Span span = answered.get(question);
    return span != null && span.worst() - span.best() > 1;
  }

  /** Whether leaving one expert out puts the pool in another band. */
  boolean hangsOnOne(String question) {
    Span span = withoutOne.get(question);
    Answer.Estimate pool = pooled.estimates().get(question);
    return span != null && pool != null && !span.equals(Span.of(pool));
  }
}
