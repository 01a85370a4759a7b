package org.gridpanel.app.web.register.edit;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.gridpanel.assets.classes.AssetEffect;
import org.gridpanel.assets.classes.BasisEffect;
import org.gridpanel.assets.classes.Consent;
import org.gridpanel.assets.classes.Loss;
import org.gridpanel.core.money.Money;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Display;
import org.gridpanel.method.fleet.AssetScore;
import org.gridpanel.method.fleet.Bands;
import org.gridpanel.method.fleet.CaseRange;
import org.gridpanel.method.fleet.Portfolio;
import org.gridpanel.record.chain.Change;
import org.jspecify.annotations.Nullable;

/** A change's effect as it is shown before saving, with what the user says to it. */
public final class ChangeReview implements Serializable {
  private static final long serialVersionUID = 1L;

  /** One figure before and after, in words. */
  public record Line(String what, String before, String after) implements Serializable {}

  private boolean open;
  private String headline = "";
  private String note = "";
  private List<Line> lines = List.of();
  private List<Change> changes = List.of();
  private List<Loss> losses = List.of();
  private boolean accepted;
  private String reason = "";

  void show(BasisEffect effect, String currencyBefore, String currencyAfter) {
    Portfolio before = effect.before();
    Portfolio after = effect.after();
    List<Line> figures = new ArrayList<>();
    if (after.scored() > 0) {
      figures.add(
          new Line(
              "Risk a year",
              risk(before.risk(), currencyBefore),
              risk(after.risk(), currencyAfter)));
      figures.add(
          new Line(
              "Long-term risk",
              new Money(before.longTermRisk(), currencyBefore).toString(),
              new Money(after.longTermRisk(), currencyAfter).toString()));
      for (int band = 1; band <= Bands.HEALTH.size(); band++) {
        figures.add(
            new Line(
                "Assets: " + Bands.HEALTH.get(band - 1).toLowerCase(Locale.ROOT),
                Integer.toString(before.years().get(0).count(band)),
                Integer.toString(after.years().get(0).count(band))));
      }
    }
    show(
        after.scored() == 0
            ? "No asset has a score yet, so no total changes"
            : moves(
                "The total risk", before.risk().recorded(), after.risk().recorded(), currencyAfter),
        figures,
        effect.changes(),
        effect.losses());
  }

  void show(AssetEffect effect, String currency) {
    AssetScore before = effect.before();
    AssetScore after = effect.after();
    show(
        moves(
            "The risk of " + effect.asset().tag(),
            before == null ? 0 : before.risk(0).recorded(),
            after == null ? 0 : after.risk(0).recorded(),
            currency),
        List.of(
            new Line("Health", health(before), health(after)),
            new Line(
                "Risk a year",
                before == null ? "None" : risk(before.risk(0), currency),
                after == null ? "None" : risk(after.risk(0), currency))),
        effect.changes(),
        effect.losses());
    if (after == null && effect.asset().retired() == null) {
      headline = effect.asset().tag() + " cannot be scored without its year of installation";
    } else if (after == null) {
      note = "A retired asset is in no total and no new plan. Its history stays.";
    } else if (after.given() != null) {
      note =
          "A given health stands in place of its age and readings, until a later"
              + " inspection or until you withdraw it.";
    }
  }

  private void show(String sentence, List<Line> figures, List<Change> what, List<Loss> lost) {
    open = true;
    headline = sentence;
    note = "";
    lines = figures;
    changes = what;
    losses = lost;
    accepted = false;
  }

  private static String moves(String subject, double before, double after, String currency) {
    double by = Math.abs(after - before);
    return by < 0.005
        ? subject + " stays the same"
        : "%s %s by %s a year"
            .formatted(subject, after > before ? "rises" : "falls", new Money(by, currency));
  }

  private static String risk(CaseRange risk, String currency) {
    return withRange(risk, amount -> new Money(amount, currency).toString());
  }

  private static String health(@Nullable AssetScore score) {
    return score == null
        ? "None"
        : withRange(score.health(0), health -> Display.EN.fixed(health, 1));
  }

  private static String withRange(CaseRange range, DoubleFunction<String> rounded) {
    String lower = rounded.apply(range.lower());
    String upper = rounded.apply(range.upper());
    return rounded.apply(range.recorded())
        + (lower.equals(upper) ? "" : " (" + lower + "\u00a0to\u00a0" + upper + ")");
  }

  /** Refuses to go on where there is nothing to save. */
  void requireChanges() {
    if (changes.isEmpty()) {
      close();
      throw Refusal.invalid("There is nothing to save: the register already says all this.");
    }
  }

  Consent consent(@Nullable String basis) {
    return new Consent(basis, accepted ? Loss.total(losses) : 0, reason);
  }

  /** Saves, and leads back to the form if what was reviewed no longer holds. */
  <T> T saving(Supplier<T> save) {
    if (!open) {
      throw Refusal.conflict("Review the change before you save it.");
    }
    if (!losses.isEmpty() && !accepted) {
      throw Refusal.invalid("Tick the box to let those readings go, or go back.");
    }
    // Also keeps a second click from saving twice.
    close();
    return save.get();
  }

  void setNote(String note) {
    this.note = note;
  }

  public void close() {
    open = false;
  }

  public boolean isOpen() {
    return open;
  }

  public String getHeadline() {
    return headline;
  }

  public String getNote() {
    return note;
  }

  public List<Line> getLines() {
    return lines;
  }

  public List<Change> getChanges() {
    return changes;
  }

  public List<Loss> getLosses() {
    return losses;
  }

  public boolean isAccepted() {
    return accepted;
  }

  public void setAccepted(boolean accepted) {
    this.accepted = accepted;
  }

  public String getReason() {
    return reason;
  }

  public void setReason(String reason) {
    this.reason = reason;
  }
}
