package org.gridpanel.assets.studies;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gridpanel.assets.register.RegisterPermission;
import org.gridpanel.panel.overview.Overview;
import org.gridpanel.panel.overview.StudyCard;
import org.gridpanel.panel.study.Study;
import org.gridpanel.panel.study.StudyPermission;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.VisibleScopes;

/** Finds a register's studies. A seat in the register opens none of them. */
@ApplicationScoped
@Transactional
public class RegisterStudies {
  @Inject private AccessControl gate;
  @Inject private Overview overview;
  @Inject private StudyLinks links;

  /** Those that the caller may read, the newest first. */
  public List<StudyCard> list(Caller caller, String registerId) {
    gate.require(caller, registerId, RegisterPermission.READ);
    return readable(caller, registerId).keySet().stream()
        .map(id -> overview.card(caller, id))
        .toList();
  }

  /** The id of the register that the study is linked to. */
  public Optional<String> registerOf(Caller caller, String studyId) {
    return links.registerOf(gate.require(caller, studyId, StudyPermission.READ));
  }

  /** The titles by id of those that the caller coordinates and could link, the newest first. */
  public Map<String, String> unlinked(Caller caller) {
    Map<String, String> titles = new LinkedHashMap<>();
    gate
        .seated(caller, Study.KIND)
        .select(
            "s",
            "join Study s on s.id = scope.id left join LinkedStudy t on t.studyId =" + " scope.id",
            "and t.studyId is null order by s.createdAt desc, s.id")
        .getResultList()
        .stream()
        .filter(row -> StudyPermission.MANAGE.heldBy(VisibleScopes.access(row).role()))
        .map(row -> row.get(0, Study.class))
        .filter(study -> AssetMatches.canMatch(study.method()))
        .forEach(study -> titles.put(study.id(), study.settings().title()));
    return titles;
  }

  /** What the caller is to each that they may read, by its id and the newest first. */
  public Map<String, Access> readable(Caller caller, String registerId) {
    Map<String, Access> found = new LinkedHashMap<>();
    gate
        .visible(caller, Study.KIND)
        .select(
            "s.createdAt",
            "join Study s on s.id = scope.id join LinkedStudy t on t.studyId = scope.id",
            "and t.scopeId = :register order by s.createdAt desc, s.id")
        .setParameter("register", registerId)
        .getResultList()
        .stream()
        .map(VisibleScopes::access)
        .filter(access -> StudyPermission.READ.heldBy(access.role()))
        .forEach(access -> found.put(access.scopeId(), access));
    return found;
  }
}
