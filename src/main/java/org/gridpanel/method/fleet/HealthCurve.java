package org.gridpanel.method.fleet;

import java.io.Serializable;

/**
 * A health and how it worsens: {@code H(t) = min(15, health * exp(growth * t))}, as in the DNO
 * Common Network Asset Indices Methodology 2.1 (Ofgem, 2021).
 */
public record HealthCurve(double health, double growth) implements Serializable {
  public static final double NEW = 0.5;

  /** The worst that a health can be today, and in a forecast. */
  public static final double WORST = 10;

  public static final double WORST_FORECAST = 15;

  /** The health at the end of the expected life, beyond which age alone does not take it. */
  public static final double END_OF_LIFE = 5.5;

  /** The last year of a forecast, counted from 0. */
  public static final int HORIZON = 30;

  /** b1, which takes a new asset to the end of its life in that many years. */
  public static double ageing(double life) {
    return Math.log(END_OF_LIFE / NEW) / life;
  }

  /** Of an asset that goes on as it has come: {@code b2 = min(ln(H / 0.5) / age, 2 * b1)}. */
  public static HealthCurve of(double health, int age, double ageing) {
    return slowed(
        health,
        age == 0 || health == NEW ? ageing : Math.min(Math.log(health / NEW) / age, 2 * ageing));
  }

  /**
   * The worse an asset is, the more its rate is slowed: {@code r = 1 + (H - 2) / 7}, in 1 to 1.5.
   */
  public static HealthCurve slowed(double health, double rate) {
    return new HealthCurve(health, rate / Math.max(1, Math.min(1.5, 1 + (health - 2) / 7)));
  }

  public double after(double years) {
    return Math.min(WORST_FORECAST, health * Math.exp(growth * years));
  }

  /** Failures a year: {@code k * (1 + x + x^2/2 + x^3/6)}, with {@code x = 1.087 * max(H, 4)}. */
  public static double failures(double k, double health) {
    double x = 1.087 * Math.max(health, 4);
    return k * (1 + x + x * x / 2 + x * x * x / 6);
  }
}
