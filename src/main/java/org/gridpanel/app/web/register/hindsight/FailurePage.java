package org.gridpanel.app.web.register.hindsight;

import static java.util.Objects.requireNonNull;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.LocalDate;
import org.gridpanel.app.web.register.RegisterPage;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.assets.hindsight.failures.AssetFailures;
import org.gridpanel.assets.hindsight.failures.FailureView;
import org.gridpanel.assets.portfolio.AssetDetails;
import org.gridpanel.assets.register.RegisterPermission;
import org.gridpanel.core.money.Money;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.hindsight.failures.AssetFailure;
import org.gridpanel.method.hindsight.failures.DayRange;
import org.gridpanel.platform.access.AccessControl;
import org.jspecify.annotations.Nullable;

/** Records a failure of the asset that the address names, or changes the failure that it names. */
@Named
@ViewScoped
public class FailurePage extends RegisterPage {
  private static final long serialVersionUID = 1L;

  @Inject private AccessControl gate;
  @Inject private AssetDetails details;
  @Inject private AssetFailures failures;

  private @Nullable AssetFailure known;
  private int assetId;
  private String tag = "";
  private String day = "";
  private String cost = "";
  private String note = "";
  private String reason = "";

  @Override
  protected void load() {
    gate.require(caller(), getId(), RegisterPermission.MANAGE);
    if (Request.text("failure").isEmpty()) {
      assetId = Request.requiredNumber("asset");
      tag = details.get(caller(), getId(), assetId).scored().asset().tag();
      return;
    }
    FailureView view = failures.get(caller(), getId(), Request.requiredNumber("failure"));
    known = view.failure();
    assetId = view.asset();
    tag = view.tag();
    day = known.day().toString();
    cost = known.cost() == null ? "" : getRegister().basis().money(known.cost()).exact();
    note = view.note();
  }

  public void save() {
    LocalDate date = DayRange.day("Failed on", day);
    if (date == null) {
      throw Refusal.invalid("Give the day on which it failed.");
    }
    var facts =
        new AssetFailures.Facts(
            date,
            cost.isBlank() ? null : Money.parse(cost, getRegister().basis().currency()).amount(),
            note);
    leave(
        known == null
            ? failures.record(caller(), getId(), assetId, facts)
            : failures.correct(caller(), getId(), known.id(), known.version(), facts, reason),
        known == null ? "The failure is recorded." : "Saved.");
  }

  public void withdraw() {
    AssetFailure failure = requireNonNull(known);
    leave(
        failures.withdraw(caller(), getId(), failure.id(), failure.version(), reason),
        "The failure is withdrawn, and counts no more.");
  }

  private void leave(FailureView saved, String message) {
    assetId = saved.asset();
    Request.confirm(message);
    Request.redirect(getBack());
  }

  public String getBack() {
    return link("asset") + "&asset=" + assetId + "&view=work";
  }

  public boolean isKnown() {
    return known != null;
  }

  public String getTag() {
    return tag;
  }

  public String getDay() {
    return day;
  }

  public void setDay(String day) {
    this.day = day;
  }

  public String getCost() {
    return cost;
  }

  public void setCost(String cost) {
    this.cost = cost;
  }

  public String getNote() {
    return note;
  }

  public void setNote(String note) {
    this.note = note;
  }

  public String getReason() {
    return reason;
  }

  public void setReason(String reason) {
    this.reason = reason;
  }
}
