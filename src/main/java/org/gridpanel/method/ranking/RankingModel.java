package org.gridpanel.method.ranking;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.judgment.Scale;
import org.gridpanel.core.judgment.Scales;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.TypedFigures;
import org.gridpanel.method.model.BestEnd;
import org.gridpanel.method.model.NamedList;
import org.gridpanel.method.model.Priced;
import org.gridpanel.method.model.Question;
import org.jspecify.annotations.Nullable;

/**
 * Items, the criteria that they are rated on, and how those combine.
 *
 * @param panelRatesImportance whether the panel, not the coordinator, weighs the criteria
 * @param scores null goes by the scales
 * @param generation how many times something was removed; see {@link NamedList}
 */
public record RankingModel(
    List<Item> items,
    List<Criterion> criteria,
    BestEnd best,
    Combination combine,
    boolean panelRatesImportance,
    Scale importanceScale,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Scores scores,
    int generation,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) String currency)
    implements Priced<RankingModel>, Serializable, TypedFigures.Holder {
  /** The subject id of the questions about the criteria's importance. */
  public static final String IMPORTANCE = Question.IMPORTANCE;

  static final NamedList ITEMS = new NamedList("items", 5000);
  static final NamedList CRITERIA = new NamedList("criteria", 20);

  public RankingModel {
    currency = Priced.checked(currency);
    items = ITEMS.checked(items, generation);
    criteria = CRITERIA.checked(criteria, generation);
    best = Objects.requireNonNullElse(best, BestEnd.HIGH);
    combine = Objects.requireNonNullElse(combine, Combination.AVERAGE);
    importanceScale = Objects.requireNonNullElse(importanceScale, Scales.FIVE_WORDS);
    if (importanceScale.low() < 0) {
      throw Refusal.invalid("The scale for importance cannot reach below 0.");
    }
    if (items.stream().anyMatch(item -> item.id().equals(IMPORTANCE))) {
      throw Refusal.invalid("An item cannot have the id \"" + IMPORTANCE + "\".");
    }
  }

  /** A model with the standard rules: high first, and an average weighed by the coordinator. */
  public static RankingModel of(List<Item> items, List<Criterion> criteria) {
    return new RankingModel(
        items, criteria, BestEnd.HIGH, Combination.AVERAGE, false, Scales.FIVE_WORDS, null, 0, "");
  }

  public RankingModel withItems(List<Item> others) {
    int next = NamedList.generationAfter(generation, items, others);
    return new RankingModel(
        others,
        criteria,
        best,
        combine,
        panelRatesImportance,
        importanceScale,
        scores,
        next,
        currency);
  }

  public RankingModel withCriteria(List<Criterion> others) {
    int next = NamedList.generationAfter(generation, criteria, others);
    return new RankingModel(
        items,
        others,
        best,
        combine,
        panelRatesImportance,
        importanceScale,
        scores,
        next,
        currency);
  }

  public RankingModel withRules(BestEnd otherBest, Combination otherCombine) {
    return new RankingModel(
        items,
        criteria,
        otherBest,
        otherCombine,
        panelRatesImportance,
        importanceScale,
        scores,
        generation,
        currency);
  }

  public RankingModel withImportance(boolean ratedByPanel, Scale scale) {
    return new RankingModel(
        items, criteria, best, combine, ratedByPanel, scale, scores, generation, currency);
  }

  RankingModel withScores(@Nullable Scores others) {
    return new RankingModel(
        items,
        criteria,
        best,
        combine,
        panelRatesImportance,
        importanceScale,
        others,
        generation,
        currency);
  }

  /** Whether acting on an item is worth its score. Where low ranks first, it is not. */
  boolean addsUp() {
    return best == BestEnd.HIGH
        && (scores == null ? Scores.suggestedBy(criteria, combine) : scores) == Scores.AMOUNTS;
  }

  /** Costs, known values, and the weights and powers that are not the standard 1. */
  @Override
  public List<TypedFigures> typedFigures() {
    List<TypedFigures> all = new ArrayList<>();
    for (Item item : items) {
      if (item.cost() != null) {
        all.add(TypedFigures.one(item, "Cost"));
      }
      item.attributes().stream()
          .filter(each -> Character.isDigit(each.value().charAt(0)))
          .forEach(each -> all.add(TypedFigures.one(item, each.name())));
    }
    for (Criterion criterion : criteria) {
      if (!criterion.importance().equals(Interval.of(1))) {
        all.add(TypedFigures.one(criterion, "Importance"));
      }
      if (criterion.exponent() != 1) {
        all.add(TypedFigures.one(criterion, "Exponent"));
      }
    }
    return all;
  }

  /** Whether every item's value in this column is on the scale. */
  public boolean fits(String column, Scale scale) {
    return KnownValues.fit(items, column, scale);
  }

  /** Importance is asked only where it counts: in an average of several criteria. */
  public boolean asksImportance() {
    return panelRatesImportance && combine == Combination.AVERAGE && criteria.size() > 1;
  }

  @Override
  public RankingModel in(String otherCurrency) {
    return new RankingModel(
        items,
        criteria,
        best,
        combine,
        panelRatesImportance,
        importanceScale,
        scores,
        generation,
        otherCurrency);
  }
}
