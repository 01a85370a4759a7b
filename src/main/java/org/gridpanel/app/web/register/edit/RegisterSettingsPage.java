package org.gridpanel.app.web.register.edit;

import static java.util.Objects.requireNonNull;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.gridpanel.app.web.register.RegisterPage;
import org.gridpanel.app.web.shell.Merge;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.assets.classes.BasisEffect;
import org.gridpanel.assets.classes.RegisterSettings;
import org.gridpanel.assets.classes.SettingsEdits;
import org.gridpanel.assets.register.RegisterPermission;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Display;
import org.gridpanel.core.text.Numbers;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.method.fleet.edit.FormCells;
import org.gridpanel.platform.access.AccessControl;
import org.jspecify.annotations.Nullable;

/** A register's title, discount rate, year and currency. */
@Named
@ViewScoped
public class RegisterSettingsPage extends RegisterPage {
  private static final long serialVersionUID = 1L;

  @Inject private AccessControl gate;
  @Inject private SettingsEdits edits;

  private final Merge merge = new Merge();
  private final ChangeReview review = new ChangeReview();
  private final Map<String, String> cells = new HashMap<>();
  private boolean follows;
  private String reviewed = "";

  @Override
  protected void load() {
    gate.require(caller(), getId(), RegisterPermission.MANAGE);
    RiskBasis basis = getRegister().basis();
    follows = getRegister().followsCalendar();
    cells.putAll(
        Map.of(
            "title",
            getRegister().title(),
            "currency",
            basis.currency(),
            "year",
            FormCells.spell(basis.year()),
            "rate",
            FormCells.spell(Numbers.timesPowerOfTen(basis.rate(), 2))));
  }

  /** A change that moves no figure is saved at once. */
  public void check() {
    BasisEffect effect = edits.preview(caller(), getId(), this::typedOver);
    reviewed = effect.basis();
    String before = getRegister().basis().currency();
    review.show(effect, before, typed().currency());
    if (!before.equals(typed().currency())) {
      review.setNote("The starters’ amounts keep their numbers. Nothing is converted.");
    } else if (effect.before().equals(effect.after())) {
      save();
    }
  }

  public void save() {
    review.saving(() -> edits.save(caller(), getId(), this::typedOver, review.consent(reviewed)));
    Request.confirm("Saved the settings.");
    Request.redirect(link("portfolio"));
  }

  private RegisterSettings typed() {
    Map<String, String> plain = new HashMap<>(cells);
    plain.computeIfPresent("rate", (key, rate) -> rate.replace("%", ""));
    var form = new FormCells(plain, key -> "The " + key, "");
    form.require(follows ? new String[] {"rate"} : new String[] {"rate", "year"});
    Double percent = form.number("rate");
    Integer year = follows ? null : form.whole("year");
    form.refuseIfFaulty();
    if (requireNonNull(percent) < 0 || percent > 50) {
      throw Refusal.invalid("The discount rate must be from 0 to 50 %.");
    }
    return new RegisterSettings(
        form.text("title"), Numbers.timesPowerOfTen(percent, -2), form.text("currency"), year);
  }

  private RegisterSettings typedOver(RegisterSettings now) {
    RegisterSettings was = RegisterSettings.of(getRegister());
    RegisterSettings typed = typed();
    return merge.of(
        fields ->
            new RegisterSettings(
                fields.pick("the title", was.title(), typed.title(), now.title()),
                fields.pick(
                    "the discount rate",
                    was.rate(),
                    typed.rate(),
                    now.rate(),
                    Display.EN.full(100 * now.rate()) + " %"),
                fields.pick("the currency", was.currency(), typed.currency(), now.currency()),
                fields.<@Nullable Integer>pick(
                    "the year",
                    was.year(),
                    typed.year(),
                    now.year(),
                    Objects.toString(now.year(), "the calendar’s"))));
  }

  public ChangeReview getReview() {
    return review;
  }

  public Map<String, String> getCells() {
    return cells;
  }

  public boolean isFollows() {
    return follows;
  }

  public void setFollows(boolean follows) {
    this.follows = follows;
  }
}
