package org.gridpanel.panel.overview;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gridpanel.panel.analysis.ResultState;
import org.gridpanel.panel.analysis.StoredResult;
import org.gridpanel.panel.approval.Overtakings;
import org.gridpanel.panel.overview.StudyCard.Stage;
import org.gridpanel.panel.round.Round;
import org.gridpanel.panel.study.Studies;
import org.gridpanel.panel.study.Study;
import org.gridpanel.panel.study.StudyPermission;
import org.gridpanel.panel.study.StudyView;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.VisibleScopes;
import org.gridpanel.platform.database.Page;
import org.gridpanel.platform.database.Paging;
import org.gridpanel.platform.database.ScopeRow;

/** Lists a person's studies with their stages, in the same few queries however many there are. */
@ApplicationScoped
@Transactional
public class Overview {
  @Inject private EntityManager database;
  @Inject private AccessControl gate;
  @Inject private Studies studies;
  @Inject private Overtakings overtakings;

  /** Newest first. */
  public Page<StudyCard> list(Caller caller, Paging paging) {

    Page<StudyView> page =
        paging
            .byPosition(
                gate.visible(caller, Study.KIND)
                    .select(
                        "s", "join Study s on s.id = scope.id", "order by s.createdAt desc, s.id"))
            .map(row -> row.get(0, Study.class).view(VisibleScopes.access(row)));
    return new Page<>(cards(page.items()), page.next());
  }

  public StudyCard card(Caller caller, String studyId) {
    Access access = gate.require(caller, studyId, StudyPermission.SEE);
    return cards(List.of(studies.load(access).view(access))).get(0);
  }

  /** Of those that the caller may see, the newest first. */
  public List<StudyCard> cards(Caller caller, List<String> ids) {
    if (ids.isEmpty()) {
      return List.of();
    }
    return cards(
        gate
            .visible(caller, Study.KIND)
            .select(
                "s",
                "join Study s on s.id = scope.id",
                "and scope.id in :ids order by s.createdAt desc, s.id")
            .setParameter("ids", ids)
            .getResultList()
            .stream()
            .map(row -> row.get(0, Study.class).view(VisibleScopes.access(row)))
            .toList());
  }

  private List<StudyCard> cards(List<StudyView> views) {
    List<String> ids = views.stream().map(StudyView::id).toList();
    Map<String, List<Round>> rounds = byStudy("StudyRound", Round.class, ids);
    Map<String, List<StoredResult>> results = byStudy("StoredResult", StoredResult.class, ids);
    return views.stream()
        .map(
            study ->
                card(
                    study,
                    rounds.getOrDefault(study.id(), List.of()).stream().reduce((a, later) -> later),
                    StudyPermission.READ.heldBy(study.role())
                        ? results.getOrDefault(study.id(), List.of())
                        : List.of()))
        .toList();
  }

  private <T extends ScopeRow> Map<String, List<T>> byStudy(
      String entity, Class<T> type, List<String> ids) {
    return database
        .createQuery(
            "select r from " + entity + " r where r.scopeId in :ids order by r.number", type)
        .setParameter("ids", ids)
        .getResultList()
        .stream()
        .collect(Collectors.groupingBy(ScopeRow::scopeId));
  }

  private StudyCard card(StudyView study, Optional<Round> round, List<StoredResult> all) {
    Optional<StoredResult> result =
        telling(new Access(study.id(), study.role(), study.pseudonym()), round, all);
    return new StudyCard(
        study.id(),
        study.settings().title(),
        study.method(),
        study.role(),
        result.map(Overview::stage).orElseGet(() -> stage(round)),
        round.map(Round::view).orElse(null),
        result.map(StoredResult::number).orElse(null),
        result.map(StoredResult::headline).orElse(""),
        study.imported(),
        study.createdAt());
  }

  /**
   * A waiting result comes first; else, of the latest round, the approved one or the newest of the
   * present model.
   */
  private Optional<StoredResult> telling(
      Access access, Optional<Round> round, List<StoredResult> all) {
    long closing = round.map(Round::closing).orElse(0L);
    boolean answering = round.filter(Round::isOpen).isPresent();
    List<StoredResult> present =
        all.stream().filter(r -> !answering && r.snapshot().inputs().closing() == closing).toList();
    return last(all, ResultState.SUBMITTED)
        .or(() -> last(present, ResultState.APPROVED))
        .or(() -> overtakings.present(access, present));
  }

  private static Optional<StoredResult> last(List<StoredResult> results, ResultState state) {
    return results.stream().filter(r -> r.state() == state).reduce((earlier, later) -> later);
  }

  private static Stage stage(StoredResult result) {
    return switch (result.state()) {
      case COMPUTED -> Stage.RESULT_READY;
      case SUBMITTED -> Stage.AWAITING_APPROVAL;
      case REJECTED -> Stage.REJECTED;
      case APPROVED -> Stage.APPROVED;
    };
  }

  private static Stage stage(Optional<Round> round) {
    return round.map(r -> r.isOpen() ? Stage.ROUND_OPEN : Stage.ROUND_CLOSED).orElse(Stage.SETUP);
  }
}
