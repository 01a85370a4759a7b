package org.gridpanel.method.replacement.lifetime;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One class of a fleet, with its fit if its records allow one. */
public record ClassFit(String name, Lifetimes units, Fitting fitting, @Nullable Fit fit) {
  private static final int FEW_FAILURES = 10;

  public static ClassFit of(String name, Lifetimes units, Fitting fitting) {
    return new ClassFit(name, units, fitting, fitting.fit(units).orElse(null));
  }

  /** All these classes as one. */
  public static ClassFit together(List<ClassFit> classes, Fitting fitting) {
    if (classes.size() == 1) {
      return classes.get(0);
    }
    Lifetimes all = new Lifetimes();
    for (ClassFit each : classes) {
      for (int unit = 0; unit < each.units.size(); unit++) {
        all.add(each.units.time(unit), each.units.failed(unit), each.units.entry(unit));
      }
    }
    return of(Fleet.ALL, all, fitting);
  }

  /** Why there is no fit, or what weakens it. */
  public List<String> cautions() {
    if (fit == null) {
      return List.of(
          "There is no fit for “%s”: %s. Ask the panel for its typical life in a replacement study."
              .formatted(name, obstacle()));
    }
    List<String> cautions = new ArrayList<>();
    if (units.failures() < FEW_FAILURES) {
      cautions.add(
          "“%s” has only %s failures, so its fit and its intervals are rough."
              .formatted(name, units.failures()));
    }
    if (fitting == Fitting.RANK && units.lateEntries() > 0) {
      cautions.add(
          ("The rank fit cannot use entry ages, and ignores the late entry of %s units of “%s”."
                  + " That understates early failures; maximum likelihood allows for it.")
              .formatted(units.lateEntries(), name));
    }
    return cautions;
  }

  /** What keeps the records from giving a fit, to follow a colon. */
  public String obstacle() {
    if (units.hasTwoFailureAges()) {
      return "its failures and entry ages do not settle a Weibull curve";
    }
    String failed =
        switch (units.failures()) {
          case 0 -> "no unit has failed";
          case 1 -> "only one unit has failed";
          default -> "all its failures are at one age";
        };
    return failed + ", and a fit needs failures at two different ages";
  }
}
