package org.gridpanel.method.fleet.panel;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.judgment.Scale;
import org.gridpanel.method.analysis.PooledAnswers;
import org.gridpanel.method.analysis.PoolingSettings;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetClass;
import org.gridpanel.method.fleet.FigureSource;
import org.gridpanel.method.fleet.GivenHealth;
import org.gridpanel.method.model.Panel;
import org.gridpanel.method.model.Question;

/**
 * What a panel made of a copy. What nobody answered is absent, and stays as the register has it.
 *
 * @param healths by the asset's id; its own answers go before its family's, which do not hold for
 *     an asset that was inspected since
 * @param lives by the class's name, as are the costs
 */
public record Judgements(
    RegisterCopy copy,
    Map<Integer, Pooled> healths,
    Map<String, Pooled> lives,
    Map<String, Pooled> failureCosts) {
  private static final FigureSource UNAPPROVED = new FigureSource(FigureSource.Kind.PANEL, null);

  /**
   * The panel's range.
   *
   * @param question the id of the one that it answers: the asset's own, or its family's
   * @param answers how many went into it
   */
  public record Pooled(String question, Interval range, int answers) implements Serializable {}

  public static Judgements of(RegisterCopy copy, Panel panel, PoolingSettings treatment) {
    Set<String> answered =
        panel.judgments().stream().map(Panel.Judgment::question).collect(Collectors.toSet());
    List<Question> questions = new FleetQuestions(copy).matching(answered::contains);
    return of(copy, PooledAnswers.of(panel, questions, treatment));
  }

  /** From the pooled answers to some of the copy's {@link FleetQuestions}. */
  public static Judgements of(RegisterCopy copy, PooledAnswers pooled) {
    Map<String, Pooled> ofFamilies = new HashMap<>();
    for (String family : copy.families().keySet()) {
      find(pooled, FleetQuestions.healthId(copy.familyId(family)), FleetScales.HEALTH)
          .ifPresent(found -> ofFamilies.put(family, found));
    }
    Map<Integer, Pooled> healths = new LinkedHashMap<>();
    for (Asset asset : copy.assets()) {
      find(pooled, FleetQuestions.healthId(FleetQuestions.subjectId(asset)), FleetScales.HEALTH)
          .or(
              () ->
                  Optional.ofNullable(ofFamilies.get(asset.family()))
                      .filter(any -> copy.reinspection(asset).isEmpty()))
          .ifPresent(found -> healths.put(asset.id(), found));
    }
    Map<String, Pooled> lives = new LinkedHashMap<>();
    Map<String, Pooled> costs = new LinkedHashMap<>();
    Scale money = FleetScales.cost(copy.basis().currency());
    for (String name : copy.classes().keySet()) {
      find(pooled, FleetQuestions.lifeId(copy.classId(name)), FleetScales.LIFE)
          .ifPresent(found -> lives.put(name, found));
      find(pooled, FleetQuestions.costId(copy.classId(name)), money)
          .ifPresent(found -> costs.put(name, found));
    }
    return new Judgements(copy, healths, lives, costs);
  }

  public boolean isEmpty() {
    return healths.isEmpty() && lives.isEmpty() && failureCosts.isEmpty();
  }

  /** The copy with the panel's figures in its basis and its assets, ready to be scored. */
  public RegisterCopy judged() {
    return copy.with(
        copy.basis().with(copy.basis().classes().stream().map(this::judged).toList()),
        copy.assets().stream()
            .map(
                asset ->
                    health(asset, UNAPPROVED)
                        .map(given -> asset.toBuilder().judged(given).build())
                        .orElse(asset))
            .toList());
  }

  /**
   * The panel's health of an asset as the copy has it. It is dated by the copy, and no earlier than
   * anything that the panel saw, so that only a later inspection replaces it.
   */
  public Optional<GivenHealth> health(Asset asset, FigureSource source) {
    Pooled pooled = healths.get(asset.id());
    if (pooled == null) {
      return Optional.empty();
    }
    int year = copy.basis().year();
    List<LocalDate> days = new ArrayList<>();
    // From the eve, so that an inspection later on the day of the copy counts as news.
    days.add(Collections.min(List.of(copy.taken().minusDays(1), LocalDate.of(year, 12, 31))));
    Stream.concat(
            asset.readings().values().stream().map(Asset.Reading::date),
            Stream.of(asset.health(), asset.judged())
                .filter(Objects::nonNull)
                .map(GivenHealth::date))
        .filter(Objects::nonNull)
        .forEach(days::add);
    return Optional.of(new GivenHealth(pooled.range(), year, Collections.max(days), source));
  }

  private AssetClass judged(AssetClass kind) {
    AssetClass judged = kind;
    for (ClassFigure figure : ClassFigure.values()) {
      Pooled pooled = figure.in(this).get(kind.name());
      judged = pooled == null ? judged : figure.put(judged, pooled.range(), UNAPPROVED);
    }
    return judged;
  }

  private static Optional<Pooled> find(PooledAnswers pooled, String question, Scale scale) {
    return Optional.ofNullable(pooled.estimates().get(question))
        .map(
            found ->
                new Pooled(
                    question,
                    new Interval(scale.clamp(found.lower()), scale.clamp(found.upper())),
                    pooled.count(question)));
  }
}
