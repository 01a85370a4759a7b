package org.gridpanel.app.web.register.studies;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gridpanel.app.web.register.RegisterPage;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.assets.studies.AssetMatches;
import org.gridpanel.assets.studies.ItemMatch;
import org.gridpanel.assets.studies.RegisterStudies;
import org.gridpanel.assets.studies.StudyLinks;
import org.gridpanel.panel.study.Studies;
import org.gridpanel.panel.study.StudyView;
import org.gridpanel.platform.access.Role;
import org.gridpanel.platform.database.Paging;

/** Shows which asset each of a study's items is, or could be by its name, and saves the choices. */
@Named
@ViewScoped
public class StudyLinksPage extends RegisterPage {
  private static final long serialVersionUID = 1L;
  private static final int ROWS = 25;

  @Inject private Studies studies;
  @Inject private AssetMatches matches;
  @Inject private RegisterStudies registerStudies;
  @Inject private StudyLinks links;

  private String studyId = "";
  private String title = "";
  private boolean editable;
  private boolean tied;
  private List<MatchRow> all = List.of();
  private List<MatchRow> rows = List.of();
  private Paging.Numbered paging = new Paging.Numbered(1, ROWS, 0);

  @Override
  protected void load() {
    StudyView study = studies.get(caller(), Request.text("study"));
    studyId = study.id();
    title = study.settings().title();
    editable = isCoordinator() && study.role() == Role.COORDINATOR;
    all =
        matches.preview(caller(), studyId, getId()).stream()
            .sorted(Comparator.comparing(ItemMatch::state))
            .map(MatchRow::new)
            .toList();
    tied = registerStudies.readable(caller(), getId()).containsKey(studyId);
    // Later on, an item without a link may have been left so on purpose.
    if (!tied) {
      takeMatches();
    }
    turnTo(1);
  }

  public void turnTo(int page) {
    paging = new Paging.Numbered(page, ROWS, all.size());
    rows = paging.of(all);
  }

  public void takeMatches() {
    all.forEach(MatchRow::takeMatch);
  }

  /** Only what was changed here, so that another's changes to other items stay. */
  public void save() {
    Map<String, String> tags = new LinkedHashMap<>();
    all.stream()
        .filter(MatchRow::changed)
        .forEach(row -> tags.put(row.getMatch().subjectId(), row.getTag()));
    matches.link(caller(), studyId, getId(), tags, false);
    Request.confirm("Saved the links.");
    Request.redirect(link("study-links") + "&study=" + studyId);
  }

  public void unlink() {
    links.unlink(caller(), studyId, getId());
    Request.confirm("“" + title + "” is no longer linked to this register.");
    Request.redirect(link("studies"));
  }

  public long count(ItemMatch.State state) {
    return all.stream().filter(row -> row.getMatch().state() == state).count();
  }

  public String getStudyId() {
    return studyId;
  }

  public String getTitle() {
    return title;
  }

  public boolean isEditable() {
    return editable;
  }

  public boolean isTied() {
    return tied;
  }

  public List<MatchRow> getRows() {
    return rows;
  }

  public Paging.Numbered getPaging() {
    return paging;
  }
}
