package org.gridpanel.app.web.methods.plan;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridpanel.core.money.Money;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Numbers;
import org.gridpanel.method.plan.model.PlanTerms;

/**
 * A plan's terms as they are being typed. Texts stay texts until saved, so no change of length
 * loses one.
 */
public class TermsForm implements Serializable {
  private static final long serialVersionUID = 1L;

  /** One year's field. */
  public static class Budget implements Serializable {
    private static final long serialVersionUID = 1L;

    private String typed = "";

    public String getTyped() {
      return typed;
    }

    public void setTyped(String typed) {
      this.typed = typed;
    }
  }

  private final String currency;
  private final List<Budget> budgets =
      Stream.generate(Budget::new).limit(PlanTerms.MOST_YEARS).toList();
  private String firstYear;
  private int years;
  private String mostJobs;
  private String rate;

  TermsForm(PlanTerms terms, String currency) {
    this.currency = currency;
    firstYear = String.valueOf(terms.firstYear());
    years = terms.budgets().size();
    mostJobs = Objects.toString(terms.mostJobs(), "");
    rate = PlanTerms.percent(terms.rate());
    for (int at = 0; at < years; at++) {
      if (at == 0 || !terms.budgets().get(at).equals(terms.budgets().get(at - 1))) {
        budgets.get(at).setTyped(new Money(terms.budgets().get(at), currency).exact());
      }
    }
  }

  /** With no year blank, so that raising one budget leaves the later ones as they are. */
  static TermsForm filled(PlanTerms terms, String currency) {
    var form = new TermsForm(terms, currency);
    for (int at = 0; at < form.years; at++) {
      form.budgets.get(at).setTyped(new Money(terms.budgets().get(at), currency).exact());
    }
    return form;
  }

  PlanTerms terms() {
    int first = whole("The first year", firstYear);
    String percent = rate.replace("%", "").strip();
    if (!Numbers.looksLikeNumber(percent)) {
      throw Refusal.invalid("The discount rate must be a number of percent, such as 3.5.");
    }
    return new PlanTerms(
        first,
        PlanTerms.budgets(getBudgets().stream().map(Budget::getTyped).toList(), first, currency),
        mostJobs.isBlank() ? null : whole("The limit on jobs", mostJobs),
        Numbers.timesPowerOfTen(Numbers.parse(percent), -2));
  }

  private static int whole(String what, String typed) {
    if (!typed.strip().matches("\\d{1,6}")) {
      throw Refusal.invalid(what + " must be a whole number.");
    }
    return Integer.parseInt(typed.strip());
  }

  public String yearLabel(int place) {
    return firstYear.strip().matches("\\d{4}")
        ? String.valueOf(Integer.parseInt(firstYear.strip()) + place)
        : "Year " + (place + 1);
  }

  public List<Integer> getLengths() {
    return IntStream.rangeClosed(1, PlanTerms.MOST_YEARS).boxed().toList();
  }

  public List<Budget> getBudgets() {
    return budgets.subList(0, years);
  }

  public String getExample() {
    return new Money(1_200_000, currency).toString();
  }

  public String getFirstYear() {
    return firstYear;
  }

  public void setFirstYear(String firstYear) {
    this.firstYear = firstYear;
  }

  public int getYears() {
    return years;
  }

  public void setYears(int years) {
    this.years = years;
  }

  public String getMostJobs() {
    return mostJobs;
  }

  public void setMostJobs(String mostJobs) {
    this.mostJobs = mostJobs;
  }

  public String getRate() {
    return rate;
  }

  public void setRate(String rate) {
    this.rate = rate;
  }
}
