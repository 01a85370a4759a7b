package org.gridpanel.assets.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.fleet.ExampleFleet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssetFilterTest {
  @Test
  void theUsualFilterAddsNothingToAnAddress() {
    assertThat(AssetFilter.IN_SERVICE.query()).isEmpty();
    assertThat(AssetFilter.parse(Map.of("id", "r", "page", "3", "band", "", "order", "desc")))
        .isEqualTo(AssetFilter.IN_SERVICE);
  }

  @Test
  void aFilterComesBackFromItsAddress() {
    AssetFilter filter =
        AssetFilter.IN_SERVICE
            .with("station", "A&B = 100%")
            .with("band", 4)
            .with("year", 2037)
            .with("state", AssetFilter.State.OUT_OF_DATE)
            .with("assets", "7,3,7")
            .with("sort", AssetFilter.Sort.LONG_TERM_RISK)
            .with("order", "asc");
    assertThat(filter.query())
        .isEqualTo(
            "&station=A%26B+%3D+100%25&band=4&year=2037&state=out-of-date"
                + "&assets=3%2C7&sort=long-term-risk&order=asc");
    assertThat(AssetFilter.parse(filter.parameters())).isEqualTo(filter);
    assertThat(filter.conditions().values())
        .containsExactly(
            "Station A&B = 100%", "Health: Poor in 2037", "Readings out of date", "2 picked");
  }

  @ParameterizedTest
  @CsvSource({
    "band,6",
    "band,x",
    "criticality,0",
    "state,gone",
    "sort,facts",
    "order,up",
    "assets,1;2",
    "year,-1"
  })
  void aWrongParameterIsNamed(String name, String value) {
    assertThatThrownBy(() -> AssetFilter.parse(Map.of(name, value)))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("“" + name + "”");
  }

  @Test
  void aYearThatHasPassedMeansNowAndOneBeyondTheForecastIsRefused() {
    assertThat(AssetFilter.IN_SERVICE.with("year", 2020).yearsAhead(ExampleFleet.BASIS)).isZero();
    assertThat(AssetFilter.IN_SERVICE.with("year", 2057).yearsAhead(ExampleFleet.BASIS))
        .isEqualTo(30);
    assertThatThrownBy(
            () -> AssetFilter.IN_SERVICE.with("year", 2058).yearsAhead(ExampleFleet.BASIS))
        .hasMessage("The forecast ends in 2057.");
  }
}
