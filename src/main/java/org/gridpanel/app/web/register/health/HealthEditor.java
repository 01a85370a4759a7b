package org.gridpanel.app.web.register.health;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.gridpanel.app.web.model.ModelPage;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.assets.register.RegisterPermission;
import org.gridpanel.assets.register.RegisterView;
import org.gridpanel.assets.register.Registers;
import org.gridpanel.assets.studies.StudyLinks;
import org.gridpanel.assets.studies.health.HealthStudies;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.method.AttributeVisibility;
import org.gridpanel.method.JudgesAssets;
import org.gridpanel.method.fleet.AssetScorer;
import org.gridpanel.method.fleet.panel.RegisterCopy;
import org.gridpanel.method.fleet.panel.RegisterFigures;
import org.gridpanel.panel.study.EditLosses;
import org.gridpanel.panel.study.ModelEdit;
import org.gridpanel.panel.study.UnconfirmedEdit;
import org.gridpanel.platform.access.Role;
import org.gridpanel.platform.access.SignedIn;
import org.gridpanel.platform.database.Paging;
import org.jspecify.annotations.Nullable;

/** A health review's copy of its register: what is in it, and taking it again. */
@Named
@ViewScoped
public class HealthEditor implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int ROWS = 25;

  /** An asset, with the register's health. */
  public record Line(
      int id, String label, String assetClass, String station, String family, String health)
      implements Serializable {}

  @Inject private SignedIn signedIn;
  @Inject private ModelPage page;
  @Inject private HealthStudies studies;
  @Inject private StudyLinks links;
  @Inject private Registers registers;

  private final Map<String, Boolean> ticked = new LinkedHashMap<>();
  private List<Line> lines = List.of();
  private Paging.Numbered paging = new Paging.Numbered(1, ROWS, 0);
  private int questions;
  private boolean mayOpen;
  private boolean mayRefresh;
  private int registerYear;
  private String add = "";
  private String remove = "";
  private boolean moveOn;
  private @Nullable EditLosses losses;

  @PostConstruct
  void load() {
    RegisterCopy copy = getCopy();
    if (copy == null) {
      return;
    }
    ticked.putAll(AttributeVisibility.of(page.model()));
    questions = page.model().questions().size();
    paging = new Paging.Numbered(Request.number("page").orElse(1), ROWS, copy.assets().size());
    var scorer = new AssetScorer(copy.basis());
    lines =
        paging.of(copy.assets()).stream()
            .map(
                asset ->
                    new Line(
                        asset.id(),
                        asset.label(),
                        asset.assetClass(),
                        asset.station(),
                        asset.family(),
                        scorer
                            .score(asset)
                            .map(score -> score.health(0))
                            .map(
                                range ->
                                    RegisterFigures.health(
                                        new Interval(range.lower(), range.upper())))
                            .orElse("Cannot be scored")))
            .toList();
    mayOpen = links.may(signedIn.caller(), copy.register(), RegisterPermission.READ);
    if (mayOpen) {
      RegisterView register = registers.get(signedIn.caller(), copy.register());
      mayRefresh = page.isCoordinator() && register.role() == Role.COORDINATOR;
      registerYear = register.basis().year();
    }
  }

  public void refresh() {
    refresh(any -> false);
  }

  /** Asks again if the losses are no longer those that were shown. */
  public void confirm() {
    EditLosses shown = losses;
    refresh(now -> now.equals(shown));
  }

  private void refresh(Predicate<EditLosses> agreed) {
    losses = null;
    HealthStudies.Refreshed done;
    try {
      done =
          studies.refresh(
              signedIn.caller(),
              page.getId(),
              new HealthStudies.Refresh(tags(add), tags(remove), moveOn),
              change -> page.editOf(ModelEdit.Reach.PART, change).agreeing(agreed));
    } catch (UnconfirmedEdit costly) {
      losses = costly.losses();
      return;
    }
    Request.confirm(
        "The study has the register’s present facts and photos. To bring"
            + " them into an open round, choose “Correct a note” there."
            + (done.photosLeftOut() == 0
                ? ""
                : " There was no room for " + done.photosLeftOut() + " of the photos."));
    Request.redirect(page.link("model"));
  }

  public void saveShown() {
    page.edit(
        model -> AttributeVisibility.set(model, ticked),
        "Saved what experts see. To bring it into an open round, choose “Correct a note” there.",
        page.link("model"));
  }

  private static List<String> tags(String typed) {
    return typed.lines().map(String::strip).filter(tag -> !tag.isEmpty()).toList();
  }

  public @Nullable RegisterCopy getCopy() {
    return JudgesAssets.copyOf(page.model()).orElse(null);
  }

  public List<String> getNames() {
    return List.copyOf(ticked.keySet());
  }

  public Map<String, Boolean> getTicked() {
    return ticked;
  }

  public List<Line> getLines() {
    return lines;
  }

  public Paging.Numbered getPaging() {
    return paging;
  }

  public int getQuestions() {
    return questions;
  }

  public boolean isMayOpen() {
    return mayOpen;
  }

  public boolean isMayRefresh() {
    return mayRefresh;
  }

  public int getRegisterYear() {
    return registerYear;
  }

  public @Nullable EditLosses getLosses() {
    return losses;
  }

  public String getAdd() {
    return add;
  }

  public String getRemove() {
    return remove;
  }

  public boolean isMoveOn() {
    return moveOn;
  }

  public void setAdd(@Nullable String add) {
    this.add = Objects.requireNonNullElse(add, "");
  }

  public void setRemove(@Nullable String remove) {
    this.remove = Objects.requireNonNullElse(remove, "");
  }

  public void setMoveOn(boolean moveOn) {
    this.moveOn = moveOn;
  }
}
