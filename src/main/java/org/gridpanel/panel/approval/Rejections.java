package org.gridpanel.panel.approval;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.io.Serializable;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.gridpanel.panel.analysis.ResultState;
import org.gridpanel.panel.analysis.ResultStore;
import org.gridpanel.panel.analysis.ResultSummary;
import org.gridpanel.panel.analysis.StoredResult;
import org.gridpanel.panel.analysis.StudyCopied;
import org.gridpanel.panel.study.Studies;
import org.gridpanel.panel.study.Study;
import org.gridpanel.panel.study.StudyPermission;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.VisibleScopes;

/** Finds the rejection that a piece of work answers. No text is copied, so erasure reaches it. */
@ApplicationScoped
@Transactional
public class Rejections {
  /** A rejected result, of this study or of the one that it was copied from. */
  public record Rejection(
      String study, String title, int result, String by, Instant at, String reason)
      implements Serializable {}

  @Inject private EntityManager database;
  @Inject private AccessControl gate;
  @Inject private Studies studies;
  @Inject private ResultStore results;

  /**
   * The rejection before a result; with 0, the one that stands now. An approval settles it. That of
   * another study is told only to who may read that study.
   */
  public Optional<Rejection> before(Caller caller, String studyId, int number) {
    Access study = gate.require(caller, studyId, StudyPermission.READ);
    List<StoredResult> decided = decided(study, number);
    if (decided.isEmpty()) {
      return inherited(studyId)
          .flatMap(
              origin ->
                  readable(caller, origin.source()).map(source -> told(source, origin.result())));
    }
    String hash = number == 0 ? "" : results.result(study, number).hash();
    return lastIfRejected(decided.stream().filter(each -> each.hash().equals(hash)).toList())
        .or(() -> lastIfRejected(decided))
        .map(rejected -> told(study, rejected));
  }

  void follow(@Observes StudyCopied copied) {
    String source = copied.sourceId();
    List<StoredResult> decided =
        decided(gate.require(copied.caller(), source, StudyPermission.READ), 0);
    if (decided.isEmpty()) {
      inherited(source)
          .ifPresent(
              origin ->
                  database.persist(
                      new InheritedRejection(copied.copyId(), origin.source(), origin.result())));
    }
    lastIfRejected(decided)
        .ifPresent(
            number -> database.persist(new InheritedRejection(copied.copyId(), source, number)));
  }

  /** In the order of their sign-offs. */
  private List<StoredResult> decided(Access study, int except) {
    return results.all(study).stream()
        .filter(each -> each.decision() > 0 && (except == 0 || each.number() < except))
        .sorted(Comparator.comparingLong(StoredResult::decision))
        .toList();
  }

  private static Optional<Integer> lastIfRejected(List<StoredResult> decided) {
    return decided.stream()
        .reduce((earlier, later) -> later)
        .filter(last -> last.state() == ResultState.REJECTED)
        .map(StoredResult::number);
  }

  private Optional<InheritedRejection> inherited(String studyId) {
    return Optional.ofNullable(database.find(InheritedRejection.class, studyId));
  }

  private Optional<Access> readable(Caller caller, String studyId) {
    return gate
        .visible(caller, Study.KIND)
        .select("scope.kind", "", "and scope.id = :id")
        .setParameter("id", studyId)
        .getResultList()
        .stream()
        .map(VisibleScopes::access)
        .filter(access -> StudyPermission.READ.heldBy(access.role()))
        .findFirst();
  }

  private Rejection told(Access study, int number) {
    ResultSummary.Step step = requireNonNull(results.summary(study, number).decided());
    return new Rejection(
        study.scopeId(),
        studies.load(study).settings().title(),
        number,
        step.name(),
        step.at(),
        step.text());
  }
}
