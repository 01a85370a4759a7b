package org.gridpanel.core.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected texts are worked out by hand from the rules in docs/reference/results.md. */
class DisplayTest {
  private static final Display EN = Display.EN;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      77.14    | 77.1
      16384.4  | 16,384
      3.0E7    | 30,000,000
      6.061e-8 | 0.000000061
      -8e-17   | 0
      -0.0     | 0
      -2.5     | −2.5
      999.96   | 1,000
      1e300    | over 1,000 trillion
      NaN      | –
      """)
  void aNumberHasThreeDigitsAndNoExponent(double value, String text) {
    assertThat(EN.number(value)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      77.14   | 96.76   | 77 to 97
      4.21    | 7.04    | 4.2 to 7.0
      3       | 5       | 3 to 5
      77.141  | 77.143  | 77.141 to 77.143
      1234567 | 2345678 | 1,200,000 to 2,300,000
      0.0031  | 254     | 0.003 to 250
      14.2    | 254     | 14 to 250
      -8e-17  | 0.52    | 0 to 0.52
      4.256   | 4.256   | 4.26
      """)
  void aRangeHasTheDigitsThatItsWidthSupports(double lower, double upper, String text) {
    assertThat(EN.range(lower, upper)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0.414    | 41%        | 41%
      0.997    | 99.7%      | 99.7%
      0.99997  | over 99.9% | over 99.9%
      1        | 100%       | 100%
      0        | 0%         | 0
      0.004    | 0.4%       | 1 in 250
      6.2e-5   | under 0.1% | 1 in 16,000
      6.061e-8 | under 0.1% | 1 in 16 million
      1e-40    | 0%         | under 1 in 1 trillion
      """)
  void onlyCertaintyLooksCertain(double value, String share, String chance) {
    assertThat(EN.share(value)).isEqualTo(share);
    assertThat(EN.chance(value)).isEqualTo(chance);
  }

  @Test
  void figuresThatStandTogetherShareAStyle() {
    assertThat(EN.within(86.95, 77.14, 96.76)).isEqualTo("87 (77 to 97)");
    assertThat(EN.numbers(12.34, 5).of(5)).isEqualTo("5.0");
    assertThat(EN.chanceRange(0.0002, 0.05)).isEqualTo("1 in 5,000 to 1 in 20");
    assertThat(EN.shareRange(0.411, 0.414)).isEqualTo("41.1% to 41.4%");
    assertThat(EN.perYear(2.4)).isEqualTo("2.4 a year");
    assertThat(EN.perYear(0.0062)).isEqualTo("once in 160 years");
  }

  @Test
  void aNarrowRangeOfRareChancesKeepsBothEnds() {
    assertThat(EN.chanceRange(1 / 16_400.0, 1 / 15_900.0)).isEqualTo("1 in 16,400 to 1 in 15,900");
    assertThat(EN.chanceRange(1 / 16.4e6, 1 / 16.1e6))
        .isEqualTo("1 in 16.4 million to 1 in 16.1 million");
    assertThat(EN.chanceRange(1 / 16_400.0, 1 / 16_400.0)).isEqualTo("1 in 16,000");
  }

  @Test
  void aBoundStaysTrue() {
    assertThat(EN.atLeast(9.996)).isEqualTo("9.99");
    assertThat(EN.atMost(1.001)).isEqualTo("1.01");
    assertThat(EN.atMost(0.1 + 0.2)).isEqualTo("0.3");
  }

  @Test
  void moneyCarriesItsCurrency() {
    assertThat(EN.money(-2_140_000, "GBP")).isEqualTo("−£2.1m");
    assertThat(EN.money(24_350, "CHF")).isEqualTo("CHF\u00a024k");
    assertThat(EN.moneyInFull(24_350.5, "EUR")).isEqualTo("€24,350.50");
    assertThat(EN.moneyRange(1_210_000, 1_240_000, "GBP")).isEqualTo("£1.21m to £1.24m");
  }

  @Test
  void otherLanguagesHaveTheirOwnMarksAndWords() {
    Display german = Display.of(Locale.GERMAN);
    assertThat(german.range(4.21, 7.04)).isEqualTo("4,2 bis 7,0");
    assertThat(german.chance(6.2e-5)).isEqualTo("1 zu 16.000");
    assertThat(german.money(2_140_000, "EUR")).isEqualTo("2,1\u00a0Mio.\u00a0€");
    assertThat(Display.of(Locale.FRENCH).chance(6.061e-8)).isEqualTo("1 sur 16 millions");
    assertThat(Display.of(new Locale("es")).share(0.997)).isEqualTo("99,7\u00a0%");
  }
}
