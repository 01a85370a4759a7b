package org.gridpanel.assets.rolling;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.gridpanel.assets.hindsight.failures.FailureStore;
import org.gridpanel.assets.plans.Plans;
import org.gridpanel.assets.register.RegisterPermission;
import org.gridpanel.assets.studies.PlanLineage;
import org.gridpanel.assets.studies.RegisterStudies;
import org.gridpanel.assets.studies.StudyLinks;
import org.gridpanel.method.hindsight.failures.AssetFailure;
import org.gridpanel.method.plan.model.PlanModel;
import org.gridpanel.method.plan.model.Predecessor;
import org.gridpanel.method.plan.result.PlanFigures;
import org.gridpanel.method.plan.rolling.MoveCauses;
import org.gridpanel.method.plan.rolling.PlanMoves;
import org.gridpanel.panel.analysis.Results;
import org.gridpanel.panel.study.StudyPermission;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.jspecify.annotations.Nullable;

/** Tells what moved since last year's plan and why, from no more than the reader may open. */
@ApplicationScoped
@Transactional
public class PlanAccounts {
  /**
   * The account for one reader.
   *
   * @param lastPlan null where they cannot open it
   * @param withheld what they are not told, in sentences
   */
  public record Told(
      PlanMoves.Account account, @Nullable String lastPlan, int lastResult, List<String> withheld)
      implements Serializable {}

  @Inject private AccessControl gate;
  @Inject private Results results;
  @Inject private Plans plans;
  @Inject private StudyLinks links;
  @Inject private PlanLineage lineage;
  @Inject private RegisterStudies registerStudies;
  @Inject private FailureStore failures;

  /** Empty unless that result's plan was rolled forward. */
  public Optional<Told> of(Caller caller, String studyId, int result) {
    Access study = gate.require(caller, studyId, StudyPermission.READ);
    PlanModel model = PlanModel.in(results.sources(caller, studyId, result).model());
    Predecessor from = model.predecessor();
    if (from == null) {
      return Optional.empty();
    }
    Optional<String> register = links.registerOf(study);
    List<String> withheld = new ArrayList<>();
    MoveCauses changes = null;
    if (register
        .filter(
            id ->
                registerStudies.readable(caller, id).containsKey(from.study())
                    && lineage.of(id).before(studyId).contains(from.study()))
        .isPresent()) {
      PlanModel last = PlanModel.in(results.sources(caller, from.study(), from.result()).model());
      changes =
          new MoveCauses(
              plans.fleet(caller, from.study(), from.result()),
              last.terms(),
              plans.fleet(caller, studyId, result),
              model.terms());
    } else {
      withheld.add(
          "Last year’s plan is not open to you, so changed facts and terms are not shown.");
    }
    ListMultimap<Integer, LocalDate> failed = ArrayListMultimap.create();
    if (register.filter(id -> links.may(caller, id, RegisterPermission.READ)).isPresent()) {
      int year = model.terms().firstYear();
      LocalDate since = changes == null ? LocalDate.of(year - 1, 1, 1) : changes.before().taken();
      LocalDate until =
          Collections.max(List.of(model.fleet().taken(), LocalDate.of(year - 1, 12, 31)));
      failures.all(gate.require(caller, register.orElseThrow(), RegisterPermission.READ)).stream()
          .filter(
              each -> each.counts() && !each.day().isBefore(since) && !each.day().isAfter(until))
          .sorted(Comparator.comparing(AssetFailure::day))
          .forEach(each -> failed.put(each.asset(), each.day()));
    } else {
      withheld.add("The register is not open to you, so its failures are not shown.");
    }
    var figures = new PlanFigures(results.output(caller, studyId, result));
    return Optional.of(
        new Told(
            new PlanMoves(model, figures, changes, failed).account(),
            changes == null ? null : from.study(),
            from.result(),
            List.copyOf(withheld)));
  }
}
