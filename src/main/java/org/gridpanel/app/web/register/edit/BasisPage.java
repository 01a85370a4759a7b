package org.gridpanel.app.web.register.edit;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Inject;
import java.util.Map;
import java.util.function.Function;
import org.gridpanel.app.web.register.RegisterPage;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.assets.classes.BasisEdits;
import org.gridpanel.assets.classes.BasisEffect;
import org.gridpanel.method.fleet.edit.BasisDraft;
import org.gridpanel.method.fleet.edit.ClassEditor;
import org.jspecify.annotations.Nullable;

/** A page that changes classes. A change is reviewed, and then saved only as it was reviewed. */
public abstract class BasisPage extends RegisterPage {
  private static final long serialVersionUID = 1L;

  @Inject private BasisEdits edits;

  private final ChangeReview review = new ChangeReview();
  private @Nullable BasisDraft draft;
  private String reviewed = "";
  private String next = "";

  /** Shows the edit's effect on the register as it is now; saving it leads to the address. */
  protected void propose(Function<ClassEditor, BasisDraft> edit, String address) {
    BasisEffect effect =
        edits.preview(
            caller(),
            getId(),
            now -> {
              BasisDraft made = edit.apply(new ClassEditor(now));
              draft = made;
              return made;
            });
    String currency = requireNonNull(draft).basis().currency();
    reviewed = effect.basis();
    next = address;
    review.show(effect, currency, currency);
    review.requireChanges();
  }

  public void save() {
    BasisEffect saved =
        review.saving(
            () ->
                edits.save(
                    caller(), getId(), now -> requireNonNull(draft), review.consent(reviewed)));
    Request.confirm(
        saved.after().scored() == 0
            ? "Saved."
            : "Saved. The total risk is " + money(saved.after().risk().recorded()) + " a year.");
    Request.redirect(next);
  }

  /** The classes as the page found them. */
  protected ClassEditor opened() {
    return new ClassEditor(getRegister().basis());
  }

  protected Map<String, Long> usage() {
    return edits.usage(caller(), getId());
  }

  public String classLink(String page, String name) {
    return link(page) + "&class=" + Request.encode(name);
  }

  public String getStarterAmounts() {
    String currency = getRegister().basis().currency();
    return "Their costs of failure are the British standard’s pounds, and their"
        + " prices are invented."
        + (currency.equals("GBP")
            ? ""
            : " They are shown as "
                + currency
                + " without any conversion, so replace them with your own.");
  }

  public ChangeReview getReview() {
    return review;
  }
}
