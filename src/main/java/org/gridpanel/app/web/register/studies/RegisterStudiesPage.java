package org.gridpanel.app.web.register.studies;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Map;
import org.gridpanel.app.web.register.RegisterPage;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.assets.studies.AssetMatches;
import org.gridpanel.assets.studies.RegisterStudies;
import org.gridpanel.panel.overview.StudyCard;

/** The register's studies and plans that the viewer may read. */
@Named
@ViewScoped
public class RegisterStudiesPage extends RegisterPage {
  private static final long serialVersionUID = 1L;

  @Inject private RegisterStudies registerStudies;

  private List<StudyCard> studies = List.of();
  private Map<String, String> unlinked = Map.of();
  private String chosen = "";

  @Override
  protected void load() {
    studies = registerStudies.list(caller(), getId());
    unlinked = isCoordinator() ? registerStudies.unlinked(caller()) : Map.of();
  }

  public void match() {
    Request.redirect(linksOf(chosen));
  }

  public String linksOf(String studyId) {
    return link("study-links") + "&study=" + Request.encode(studyId);
  }

  public boolean hasLinksToShow(StudyCard study) {
    return AssetMatches.canMatch(study.method());
  }

  public List<StudyCard> getStudies() {
    return studies;
  }

  public Map<String, String> getUnlinked() {
    return unlinked;
  }

  public String getChosen() {
    return chosen;
  }

  public void setChosen(String chosen) {
    this.chosen = chosen;
  }
}
