package org.gridpanel.app.web.methods.plan;

import jakarta.faces.context.FacesContext;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.gridpanel.app.web.register.RegisterPage;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.assets.plans.Plans;
import org.gridpanel.assets.portfolio.AssetFilter;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.plan.model.PlanModel;
import org.gridpanel.method.plan.model.PlanTerms;

/** Sets a plan up on the register's assets that the address's filter finds. */
@Named
@ViewScoped
public class NewPlanPage extends RegisterPage {
  private static final long serialVersionUID = 1L;

  @Inject private Plans plans;

  private AssetFilter filter = AssetFilter.IN_SERVICE;
  private TermsForm terms = new TermsForm(PlanModel.EMPTY.terms(), "");
  private String title = "";
  private String scope = "";
  private String obstacle = "";
  private String created = "";

  @Override
  protected void load() {
    filter =
        AssetFilter.parse(
            FacesContext.getCurrentInstance().getExternalContext().getRequestParameterMap());
    try {
      Plans.Suggestion suggestion = plans.suggest(caller(), getId(), filter);
      terms = new TermsForm(suggestion.terms(), getRegister().basis().currency());
      String narrowed = String.join(" · ", filter.conditions().values());
      scope =
          "It plans for %d %s in service%s."
              .formatted(
                  suggestion.assets(),
                  suggestion.assets() == 1 ? "asset" : "assets",
                  narrowed.isEmpty() ? "" : " (" + narrowed + ")");
    } catch (Refusal refusal) {
      if (refusal.kind() != Refusal.Kind.INVALID) {
        throw refusal;
      }
      obstacle = refusal.getMessage();
    }
  }

  /** A second click leads to the study that the first one made. */
  public void create() {
    if (created.isEmpty()) {
      PlanTerms typed = terms.terms();
      created = plans.create(caller(), getId(), filter, title, suggested -> typed).study().id();
    }
    Request.redirect("/study/result.xhtml?id=" + created);
  }

  public String getListAddress() {
    return link("assets") + filter.query();
  }

  public TermsForm getTerms() {
    return terms;
  }

  public String getTitle() {
    return title;
  }

  public void setTitle(String title) {
    this.title = title;
  }

  public String getScope() {
    return scope;
  }

  public String getObstacle() {
    return obstacle;
  }
}
