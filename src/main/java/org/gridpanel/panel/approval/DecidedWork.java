package org.gridpanel.panel.approval;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Multimaps;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gridpanel.core.money.Money;
import org.gridpanel.core.result.Result;
import org.gridpanel.method.Model;
import org.gridpanel.method.PlansWork;
import org.gridpanel.method.analysis.Subject;
import org.gridpanel.method.assets.ListsAssets;
import org.gridpanel.panel.analysis.ResultStore;
import org.gridpanel.panel.analysis.StoredResult;
import org.gridpanel.panel.study.Models;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.trail.Trail;
import org.jspecify.annotations.Nullable;

/**
 * What a result's decisions say about each subject, whatever the kind of study: the actions on a
 * ranking, the items that a chosen alternative replaces, or a plan's jobs.
 */
@ApplicationScoped
public class DecidedWork {
  private static final int MOST_KEPT = 128;

  /**
   * The decision on one subject.
   *
   * @param action empty where it was decided, with a reason, to do nothing
   * @param year of a plan's job
   */
  public record Work(
      String subjectId,
      String subject,
      String action,
      String owner,
      @Nullable LocalDate due,
      @Nullable Integer year,
      @Nullable Money cost,
      String reason)
      implements Serializable {
    public boolean acts() {
      return !action.isEmpty();
    }
  }

  /** The trail's length is part of it, since an erasure can take away an owner or a reason. */
  private record Key(String studyId, int result, Optional<String> plan, long trailLength) {}

  private final Cache<Key, ImmutableListMultimap<String, Work>> known =
      CacheBuilder.newBuilder().maximumSize(MOST_KEPT).softValues().build();

  @Inject private Trail trail;
  @Inject private Models models;
  @Inject private ResultStore results;
  @Inject private Decisions decisions;

  /** By the subject's id, in the result's order. For a service that has passed the gate. */
  public ImmutableListMultimap<String, Work> of(Access study, StoredResult result) {
    Key key =
        new Key(study.scopeId(), result.number(), result.plan(), trail.length(study.scopeId()));
    ImmutableListMultimap<String, Work> work = known.getIfPresent(key);
    if (work == null) {
      Model<?> model = models.byHash(study, result.snapshot().inputs().model());
      work =
          Multimaps.index(of(model, results.output(result), decisions.of(result)), Work::subjectId);
      known.put(key, work);
    }
    return work;
  }

  static <M> List<Work> of(Model<M> model, Result result, RankedDecision decision) {
    List<Work> all = new ArrayList<>();
    if (model.method() instanceof PlansWork<M> planner) {
      for (PlansWork.Planned job : planner.actions(result)) {
        Money cost = new Money(job.cost(), decision.currency());
        all.add(
            new Work(job.subjectId(), job.subject(), job.action(), "", null, job.year(), cost, ""));
      }
    }
    for (RankedDecision.Line line : decision.lines()) {
      Decision.Item item = line.item();
      if (line.acted() && decision.choice() && model.method() instanceof ListsAssets<M> lister) {
        for (Subject each : lister.replacedBy(model.content(), result, item.subjectId())) {
          all.add(work(each, "Replace", item, decision));
        }
      } else if (line.acted() || !item.reason().isEmpty()) {
        Subject subject = new Subject(item.subjectId(), line.standing().name(), "", line.cost());
        all.add(work(subject, item.action(), item, decision));
      }
    }
    return all;
  }

  private static Work work(Subject subject, String action, Decision.Item item, RankedDecision in) {
    Money cost = subject.cost() == null ? null : new Money(subject.cost(), in.currency());
    return new Work(
        subject.id(), subject.name(), action, item.owner(), item.due(), null, cost, item.reason());
  }
}
