package org.gridpanel.app.cli.analyze;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanCommandTest {
  @Test
  void theSixWorkedAssetsGetTheirPlan() {
    Analysis plan = six("--years", 3, "--budget", "£200k|60 000|60,000");

    assertThat(plan.column("jobs", "asset")).containsExactly("CB4", "CB6", "CB2");
    assertThat(plan.column("jobs", "action")).containsOnly("replace");
    assertThat(plan.numbers("jobs", "CB4", "year", "cost", "saving"))
        .containsExactly(new double[] {2027, 170_000, (20274.97 + 38747.32) / 2}, within(0.01));
    assertThat(plan.numbers("years", "2028", "budget", "spend", "job_price"))
        .containsExactly(60_000, 24_000, 0);
    var summary = plan.rows("summary").get(0);
    assertThat(summary.get("saving").asDouble()).isCloseTo(6897.00, within(0.005));
    assertThat(summary.get("bound").asDouble()).isCloseTo(7607.64, within(0.005));
    assertThat(summary.get("regret_bound").asDouble()).isGreaterThanOrEqualTo(4204.17);
    assertThat(plan.column("doubts", "asset")).contains("CB2").doesNotContain("CB1");
  }

  @Test
  void aDemandThatCannotBeMetIsNamedWithItsShortfall() {
    six("--budget", "20k").run().isRefused("CB6", "2028", "£4\u00a0000 short");
    six("--budget", "1m", "--jobs", 0).run().isRefused("CB6", "2027 to 2028", "1 job over");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "--budget 1m|2m --years 3 # 2 budgets for 3 years", "--budget=-5 # negative",
            "--budget €1m # --budget", "--budget lots # --budget",
        "--budget 1m||2m # --budget", "--budget 200,000,60000 # two ways",
            "--budget 1m --years 16 # 1 to 15", "--budget 1m --years 0 # --years",
        "--budget 1m --jobs=-1 # --jobs", "--years 3 # --budget"
      })
  void aBadOptionIsNamed(String options, String words) {
    six((Object[]) options.split(" ")).run().isRefused(words);
  }

  private static Analysis six(Object... options) {
    return Analysis.of(
        "plan",
        Stream.concat(Stream.of("examples/register-six.csv", "--year", 2027), Stream.of(options))
            .toArray());
  }
}
