package org.gridpanel.method.analysis;

import org.gridpanel.core.result.Table.Column;
import org.gridpanel.core.result.Table.Type;

/** Short ways to declare a result's columns, and those that many tables have. */
public final class Columns {
  public static final Column ITEM = text("item", "Item");
  public static final Column CRITERION = text("criterion", "Criterion");
  public static final Column LOWER = number("lower", "Lower");
  public static final Column UPPER = number("upper", "Upper");
  public static final Column RANK = integer("rank", "Rank");
  public static final Column BEST_WITHOUT_ONE = integer("best_rank", "Best without one expert");
  public static final Column WORST_WITHOUT_ONE = integer("worst_rank", "Worst without one expert");
  public static final Column CHANCE_FIRST = share("chance_first", "Chance of first place");
  public static final Column ANSWERS = integer("answers", "Answers");
  public static final Column NOTE = text("note", "Note");
  public static final Column EXPERT = new Column("expert", "Expert", Type.EXPERT);

  private Columns() {}

  public static Column text(String key, String label) {
    return new Column(key, label, Type.TEXT);
  }

  public static Column number(String key, String label) {
    return new Column(key, label, Type.NUMBER);
  }

  /** Amounts, which people see rounded if the currency is not empty. */
  public static Column money(String key, String label, String currency) {
    return number(key, label).in(currency);
  }

  public static Column chance(String key, String label) {
    return number(key, label).ofChances();
  }

  public static Column integer(String key, String label) {
    return new Column(key, label, Type.INTEGER);
  }

  public static Column share(String key, String label) {
    return new Column(key, label, Type.SHARE);
  }
}
