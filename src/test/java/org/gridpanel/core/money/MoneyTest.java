package org.gridpanel.core.money;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.gridpanel.core.judgment.Interval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MoneyTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "£30m|GBP|30000000",
        "1.2k|GBP|1200",
        "30 000|GBP|30000",
        "£30,000|GBP|30000",
        "30.000 €|EUR|30000",
        "1,5 Mio €|EUR|1500000",
        "EUR 2bn|EUR|2000000000",
        "250k€|EUR|250000",
        "$1,234.50|CAD|1234.5",
        "40 000 kr|SEK|40000",
        "-£5k|GBP|-5000",
        "1e6|USD|1000000",
        "5 MXN|MXN|5"
      })
  void anAmountIsReadAsTyped(String typed, String currency, double amount) {
    assertThat(Money.parse(typed, currency)).isEqualTo(new Money(amount, currency));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "€30m|is in EUR",
        "$5|is in USD",
        "1,250k|two numbers",
        "lots|not an amount",
        "5 apples|no currency"
      })
  void whatIsInDoubtOrInAnotherCurrencyIsRefused(String typed, String cause) {
    assertThatThrownBy(() -> Money.parse(typed, "GBP")).hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource({
    "2117456, £2.1m",
    "6000000, £6.0m",
    "999700, £1.0m",
    "157188, £157k",
    "1494.14, £1.5k",
    "815.312, £815",
    "4.5, £4.50",
    "0, £0",
    "-24000, −£24k"
  })
  void itIsShownRoundedAndItsExactFormReadsBack(double amount, String shown) {
    var money = new Money(amount, "GBP");
    assertThat(money).hasToString(shown);
    assertThat(Money.parse(money.exact(), "")).isEqualTo(money);
  }

  @ParameterizedTest
  @CsvSource({
    "1..2m, 1e6, 2e6",
    "500 - 2k, 500, 2000",
    "£1.5m to £2m, 1.5e6, 2e6",
    "70k, 7e4, 7e4"
  })
  void aRangeHasTwoEnds(String typed, double lower, double upper) {
    assertThat(new MoneyReader("GBP", true).range(typed)).isEqualTo(new Interval(lower, upper));
  }

  @Test
  void currenciesAreNeverAdded() {
    assertThatThrownBy(() -> new Money(1, "GBP").plus(new Money(1, "EUR")))
        .hasMessageContaining("never mixed");
  }
}
