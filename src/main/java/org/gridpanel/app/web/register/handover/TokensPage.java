package org.gridpanel.app.web.register.handover;

import jakarta.faces.context.FacesContext;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.gridpanel.app.web.register.RegisterPage;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.assets.work.handover.RegisterTokens;
import org.gridpanel.assets.work.handover.TokenView;
import org.gridpanel.platform.trail.Installation;
import org.jspecify.annotations.Nullable;

/** The tokens of other systems. */
@Named
@ViewScoped
public class TokensPage extends RegisterPage {
  private static final long serialVersionUID = 1L;
  private static final String SECRET = "tokenSecret";

  @Inject private RegisterTokens tokens;
  @Inject private Installation installation;
  @Inject private Clock clock;
  private List<TokenView> all = List.of();
  private String name = "";
  private int months = 12;

  @Override
  protected void load() {
    all = tokens.list(caller(), getId());
  }

  /** The secret lasts for this request only, so that no session stores it. */
  public void make() {
    LocalDate lastDay = LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC).plusMonths(months);
    String secret = tokens.make(caller(), getId(), name, lastDay).secret();
    FacesContext.getCurrentInstance().getAttributes().put(SECRET, secret);
    name = "";
    load();
  }

  public void revoke(TokenView token) {
    tokens.revoke(caller(), getId(), token.pseudonym());
    Request.confirm("The token of " + token.name() + " no longer works.");
    Request.redirect(link("tokens"));
  }

  public @Nullable Object getSecret() {
    return FacesContext.getCurrentInstance().getAttributes().get(SECRET);
  }

  public String getAddress() {
    return installation.address() + "/api/registers/" + getId() + "/handover";
  }

  public List<TokenView> getAll() {
    return all;
  }

  public String getName() {
    return name;
  }

  public void setName(String name) {
    this.name = name;
  }

  public int getMonths() {
    return months;
  }

  public void setMonths(int months) {
    this.months = months;
  }
}
