package org.gridpanel.assets.studies;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.gridpanel.assets.register.Register;
import org.gridpanel.assets.register.RegisterPermission;
import org.gridpanel.core.json.Json;
import org.gridpanel.core.json.Sha256;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.Model;
import org.gridpanel.panel.analysis.StudyCopied;
import org.gridpanel.panel.study.Studies;
import org.gridpanel.panel.study.StudyPermission;
import org.gridpanel.panel.study.StudySettings;
import org.gridpanel.panel.study.StudyView;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.VisibleScopes;
import org.gridpanel.platform.database.Documents;
import org.gridpanel.platform.trail.Trail;
import org.gridpanel.record.chain.TrailEvent;
import org.gridpanel.record.register.LinkHistory;
import org.gridpanel.record.register.SubjectAssets;

/**
 * Ties studies to registers and their subjects to assets, outside the studies' models. It takes
 * someone who coordinates both. A study is always locked before a register, so nothing deadlocks.
 */
@ApplicationScoped
@Transactional
public class StudyLinks {
  private static final int BATCH = 2000;

  /** Heard once a study's links have changed or gone, under its lock and the register's. */
  public record Changed(Access study) {}

  @Inject private EntityManager database;
  @Inject private AccessControl gate;
  @Inject private Trail trail;
  @Inject private Documents documents;
  @Inject private Studies studies;
  @Inject private Event<Changed> changed;

  /** Starts a study about these assets. The caller must not hold the register's lock. */
  public StudyView create(
      Caller caller,
      String registerId,
      StudySettings settings,
      Model<?> model,
      SubjectAssets links) {
    gate.require(caller, registerId, RegisterPermission.MANAGE);
    StudyView study = studies.create(caller, settings, model);
    change(caller, study.id(), registerId, none -> links);
    return study;
  }

  /** The change is given the links as they stand under both locks. */
  public void change(
      Caller caller, String studyId, String registerId, UnaryOperator<SubjectAssets> change) {
    Access study = trail.begin(caller, studyId, StudyPermission.MANAGE);
    Access register = trail.begin(caller, registerId, RegisterPermission.MANAGE);
    LinkedStudy tie = database.find(LinkedStudy.class, studyId, LockModeType.PESSIMISTIC_WRITE);
    if (tie != null && !tie.scopeId().equals(registerId)) {
      throw Refusal.conflict("This study is linked to another register. Unlink it there first.");
    }
    SubjectAssets before = tie == null ? SubjectAssets.NONE : read(tie);
    SubjectAssets after = change.apply(before);
    if (tie != null && after.equals(before)) {
      return;
    }
    String hash = documents.store(registerId, after);
    if (tie == null) {
      database.persist(new LinkedStudy(registerId, studyId, hash));
    } else {
      tie.adopt(hash);
    }
    database.flush();
    writeRows(registerId, studyId, after);
    trail.appendSigned(
        register,
        TrailEvent.of(LinkHistory.STUDY_LINKED)
            .fact(LinkHistory.STUDY, studyId)
            .fact(LinkHistory.LINKS, hash)
            .fact("count", after.assetCount()));
    changed.fire(new Changed(study));
  }

  /** Removes all of the study's links. What it has told the register stays there. */
  public void unlink(Caller caller, String studyId, String registerId) {
    gate.require(caller, registerId, RegisterPermission.MANAGE);
    Access study = trail.begin(caller, studyId, StudyPermission.MANAGE);
    unlink(study, trail.begin(caller, registerId, RegisterPermission.MANAGE));
  }

  /** For a service that holds both locks. */
  public void unlink(Access study, Access register) {
    String studyId = study.scopeId();
    String registerId = register.scopeId();
    LinkedStudy tie =
        tie(studyId)
            .filter(found -> found.scopeId().equals(registerId))
            .orElseThrow(() -> Refusal.notFound("This study is not linked to this register."));
    deleteRows(studyId);
    database.remove(tie);
    trail.appendSigned(
        register, TrailEvent.of(LinkHistory.STUDY_UNLINKED).fact(LinkHistory.STUDY, studyId));
    changed.fire(new Changed(study));
  }

  /** The id of the study's register, for a service that has passed the study's gate. */
  public Optional<String> registerOf(Access study) {
    return tie(study.scopeId()).map(LinkedStudy::scopeId);
  }

  /** For a service that has passed the study's gate. */
  public SubjectAssets of(Access study) {
    return tie(study.scopeId()).map(this::read).orElse(SubjectAssets.NONE);
  }

  /** Whether the caller may do that to the register, where a no is not a refusal. */
  public boolean may(Caller caller, String registerId, RegisterPermission permission) {
    return gate
        .visible(caller, Register.KIND)
        .select("scope.kind", "", "and scope.id = :id")
        .setParameter("id", registerId)
        .getResultList()
        .stream()
        .anyMatch(row -> permission.heldBy(VisibleScopes.access(row).role()));
  }

  /** Whether a register's rows are those that its trail has led to. */
  public boolean agreeWith(String registerId, LinkHistory history) {
    Map<String, String> ties = new HashMap<>();
    database
        .createQuery("select t from LinkedStudy t where t.scopeId = :register", LinkedStudy.class)
        .setParameter("register", registerId)
        .getResultList()
        .forEach(tie -> ties.put(tie.studyId(), tie.links()));
    Map<String, Map<String, List<Integer>>> rows = new HashMap<>();
    ties.keySet().forEach(studyId -> rows.put(studyId, new HashMap<>()));
    for (Object found :
        database
            .createNativeQuery(
                "select linked_study, subject_id, asset_id from asset_link"
                    + " where study_id = :register")
            .setParameter("register", registerId)
            .getResultList()) {
      Object[] row = (Object[]) found;
      rows.computeIfAbsent((String) row[0], id -> new HashMap<>())
          .computeIfAbsent((String) row[1], id -> new ArrayList<>())
          .add((Integer) row[2]);
    }
    return ties.equals(history.links())
        && ties.equals(
            Maps.transformValues(rows, links -> Sha256.of(Json.write(new SubjectAssets(links)))));
  }

  void follow(@Observes StudyCopied copied) {
    tie(copied.sourceId())
        .filter(tie -> may(copied.caller(), tie.scopeId(), RegisterPermission.MANAGE))
        .ifPresent(
            tie -> change(copied.caller(), copied.copyId(), tie.scopeId(), none -> read(tie)));
  }

  private Optional<LinkedStudy> tie(String studyId) {
    return Optional.ofNullable(database.find(LinkedStudy.class, studyId));
  }

  private SubjectAssets read(LinkedStudy tie) {
    return documents.read(tie.scopeId(), tie.links(), SubjectAssets.class);
  }

  private void deleteRows(String studyId) {
    database
        .createNativeQuery("delete from asset_link where linked_study = :study")
        .setParameter("study", studyId)
        .executeUpdate();
  }

  /** Subjects that bear their asset's number, as a plan's do, go in by the thousand. */
  private void writeRows(String registerId, String studyId, SubjectAssets links) {
    deleteRows(studyId);
    List<Integer> numbered = new ArrayList<>();
    links
        .bySubject()
        .forEach(
            (subject, ids) -> {
              if (ids.size() == 1 && subject.equals(ids.get(0).toString())) {
                numbered.add(ids.get(0));
              } else {
                insert(registerId, studyId, subject, ids);
              }
            });
    Collections.sort(numbered);
    insert(registerId, studyId, "", numbered);
  }

  /** An empty subject is each asset's own number. The ids are in order. */
  private void insert(String registerId, String studyId, String subject, List<Integer> ids) {
    for (List<Integer> some : Lists.partition(ids, BATCH)) {
      int found =
          database
              .createNativeQuery(
                  "insert into asset_link (study_id, linked_study, subject_id, asset_id)"
                      + " select study_id, cast(:study as varchar), coalesce("
                      + "nullif(cast(:subject as varchar), ''), cast(asset_id as varchar)),"
                      + " asset_id from asset where study_id = :register"
                      + " and asset_id between :first and :last and asset_id in (:ids)")
              .setParameter("study", studyId)
              .setParameter("subject", subject)
              .setParameter("register", registerId)
              .setParameter("first", some.get(0))
              .setParameter("last", some.get(some.size() - 1))
              .setParameter("ids", some)
              .executeUpdate();
      if (found < some.size()) {
        throw Refusal.invalid("The register has no such asset.");
      }
    }
  }
}
