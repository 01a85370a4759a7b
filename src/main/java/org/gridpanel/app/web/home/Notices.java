package org.gridpanel.app.web.home;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridpanel.assets.home.Archiving;
import org.gridpanel.assets.register.RegisterPermission;
import org.gridpanel.panel.approval.Rejections;
import org.gridpanel.panel.study.StudyPermission;
import org.gridpanel.platform.access.SignedIn;

/**
 * What a study's or register's pages say of the archive and of a rejection; read once a request.
 */
@Named
@RequestScoped
public class Notices {
  @Inject private SignedIn signedIn;
  @Inject private Archiving archiving;
  @Inject private Rejections rejections;

  private final Map<String, Boolean> archived = new HashMap<>();
  private final Map<Integer, List<Rejections.Rejection>> rejected = new HashMap<>();

  public boolean archivedStudy(String id) {
    return archived.computeIfAbsent(
        id, unused -> archiving.isArchived(signedIn.caller(), id, StudyPermission.SEE));
  }

  public boolean archivedRegister(String id) {
    return archived.computeIfAbsent(
        id, unused -> archiving.isArchived(signedIn.caller(), id, RegisterPermission.READ));
  }

  /** One or none. */
  public List<Rejections.Rejection> rejection(String studyId, int result) {
    return rejected.computeIfAbsent(
        result, unused -> rejections.before(signedIn.caller(), studyId, result).stream().toList());
  }
}
