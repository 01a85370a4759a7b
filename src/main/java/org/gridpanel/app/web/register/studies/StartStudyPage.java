package org.gridpanel.app.web.register.studies;

import jakarta.faces.context.FacesContext;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Map;
import org.gridpanel.app.web.model.Option;
import org.gridpanel.app.web.register.RegisterPage;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.app.web.study.SettingsForm;
import org.gridpanel.assets.portfolio.AssetFilter;
import org.gridpanel.assets.portfolio.AssetLists;
import org.gridpanel.assets.studies.StudyStarts;
import org.gridpanel.method.assets.StartsFromAssets;

/** Starts a study about the assets that the address's filter names. */
@Named
@ViewScoped
public class StartStudyPage extends RegisterPage {
  private static final long serialVersionUID = 1L;
  private static final String BY_FAMILY = "family";

  @Inject private StudyStarts starts;
  @Inject private AssetLists assets;

  private final SettingsForm form = new SettingsForm();
  private AssetFilter filter = AssetFilter.IN_SERVICE;
  private int count;
  private int most;
  private List<Option> kinds = List.of();
  private String method = StudyStarts.HEALTH;
  private String unit = "asset";
  private boolean lives;
  private boolean costs;
  private String created = "";

  @Override
  protected void load() {
    filter =
        AssetFilter.parse(
            FacesContext.getCurrentInstance().getExternalContext().getRequestParameterMap());
    Map<String, StartsFromAssets.Offer> offers = starts.offers(caller(), getId(), filter);
    count = assets.count(caller(), getId(), filter);
    kinds =
        offers.entrySet().stream()
            .filter(each -> count <= each.getValue().most())
            .map(
                each ->
                    new Option(
                        each.getKey(), each.getValue().question(), each.getValue().description()))
            .toList();
    if (offers.containsKey(Request.text("method"))) {
      method = Request.text("method");
    }
    most = offers.values().stream().mapToInt(StartsFromAssets.Offer::most).max().orElse(0);
  }

  /** A second click leads to the study that the first one made. */
  public void create() {
    if (created.isEmpty()) {
      var asking = new StudyStarts.Asking(unit.equals(BY_FAMILY), lives, costs);
      created = starts.start(caller(), getId(), filter, method, form.settings(), asking).id();
    }
    Request.redirect("/study/overview.xhtml?id=" + created);
  }

  public List<Option> getUnits() {
    return List.of(
        new Option("asset", "Each asset", "One card for each."),
        new Option(
            BY_FAMILY, "Each family", "One card for all of a make. Quicker where there are many."));
  }

  public String getConditions() {
    return String.join(" · ", filter.conditions().values());
  }

  public String getList() {
    return link("assets") + filter.query();
  }

  public SettingsForm getForm() {
    return form;
  }

  public int getCount() {
    return count;
  }

  public int getMost() {
    return most;
  }

  public List<Option> getKinds() {
    return kinds;
  }

  public String getMethod() {
    return method;
  }

  public void setMethod(String method) {
    this.method = method;
  }

  public String getUnit() {
    return unit;
  }

  public void setUnit(String unit) {
    this.unit = unit;
  }

  public boolean isLives() {
    return lives;
  }

  public void setLives(boolean lives) {
    this.lives = lives;
  }

  public boolean isCosts() {
    return costs;
  }

  public void setCosts(boolean costs) {
    this.costs = costs;
  }
}
