package org.gridpanel.method.model;

import java.util.List;
import java.util.function.Supplier;
import org.gridpanel.core.money.Currencies;
import org.gridpanel.io.table.Records;
import org.jspecify.annotations.Nullable;

/**
 * A model that holds amounts of money, all in one currency. It has none until a setting, a header
 * or an amount names one.
 */
public interface Priced<M> {
  /** An ISO 4217 code, or empty. */
  String currency();

  /** The same amounts under another code. Nothing is converted. */
  M in(String otherCurrency);

  /** Of any model's content. */
  static String currencyOf(Object model) {
    return model instanceof Priced<?> priced ? priced.currency() : "";
  }

  /** What a model's constructor makes of the code that it is given. */
  static String checked(@Nullable String currency) {
    return currency == null ? "" : Currencies.code(currency);
  }

  /** Reads records into any model: amounts must be in its currency, or else give it theirs. */
  @SuppressWarnings("unchecked") // A priced model is a Priced of its own type
  static <M> M reading(M model, Records records, Supplier<M> read) {
    if (!(model instanceof Priced<?> before)) {
      return read.get();
    }
    records.in(before.currency());
    return ((Priced<M>) read.get()).in(records.currency());
  }

  static <M extends Priced<M>> ModelSetting<M> setting() {
    return new ModelSetting<>(
        "currency",
        "Currency",
        "Of every cost and budget, such as GBP or €. Changing it converts nothing.",
        List.of(),
        Priced::currency,
        Priced::in);
  }
}
