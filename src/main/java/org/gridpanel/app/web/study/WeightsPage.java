package org.gridpanel.app.web.study;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Objects;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.app.web.shell.StudyPage;
import org.gridpanel.method.Methods;
import org.gridpanel.method.ScoresExperts;
import org.gridpanel.panel.analysis.EarnedWeights;
import org.gridpanel.panel.overview.Overview;
import org.gridpanel.panel.overview.StudyCard;
import org.gridpanel.platform.database.Paging;
import org.jspecify.annotations.Nullable;

/** Chooses a calibration result, shows the weights that it would give, and takes them. */
@Named
@ViewScoped
public class WeightsPage extends StudyPage {
  private static final long serialVersionUID = 1L;

  @Inject private Overview overview;
  @Inject private EarnedWeights weights;

  private List<StudyCard> sources = List.of();
  private List<EarnedWeights.Match> matches = List.of();
  private @Nullable String origin;
  private String source = "";
  private int result;

  @Override
  protected void load() {
    origin = weights.origin(caller(), getId()).orElse(null);
    sources =
        overview.list(caller(), new Paging(0, Paging.MOST)).items().stream()
            .filter(
                card ->
                    card.result() != null && Methods.byKey(card.method()) instanceof ScoresExperts)
            .toList();
  }

  public void choose(StudyCard card) {
    source = card.id();
    result = Objects.requireNonNull(card.result());
    matches = weights.preview(caller(), getId(), source, result);
  }

  public void take() {
    weights.take(caller(), getId(), source, result);
    Request.confirm(
        "The weights are set, and count from the next result. The trail has their origin.");
    Request.redirect(link("people"));
  }

  public List<StudyCard> getSources() {
    return sources;
  }

  public List<EarnedWeights.Match> getMatches() {
    return matches;
  }

  public @Nullable String getOrigin() {
    return origin;
  }
}
