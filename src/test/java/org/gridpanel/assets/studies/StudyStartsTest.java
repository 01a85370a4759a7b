package org.gridpanel.assets.studies;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.gridpanel.core.json.Json;
import org.gridpanel.method.Methods;
import org.gridpanel.method.Model;
import org.gridpanel.method.assets.StartsFromAssets;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.OwnFigures;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.method.fleet.format.Starters;
import org.gridpanel.method.model.Question;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyStartsTest {
  private static final RiskBasis BASIS = new RiskBasis(2027, 0.035, "GBP", Starters.classes());
  private static final Asset ASSET =
      Asset.builder("CB|1", "33 kV breaker")
          .id(7)
          .station("North")
          .installed(1979)
          .figures(new OwnFigures(null, null, null, null, null, null, 61_234.0, null))
          .attributes(Map.of("cost", "99999", "Book value", "88888"))
          .build();

  @ParameterizedTest
  @CsvSource({"ranking", "rpn", "replacement"})
  void expertsSeeAnAssetsFactsButNoMoneyOrComputedFigure(String key) {
    StartsFromAssets<?> method = (StartsFromAssets<?>) Methods.byKey(key);
    Model<?> model = StudyStarts.model(method, BASIS, List.of(ASSET));
    assertThat(model.currency()).isEqualTo("GBP");
    assertThat(model.json()).contains("61234", "Risk a year", "88888");
    assertThat(Model.parse(key, model.json())).isEqualTo(model);
    List<Question> asked =
        model.questions().stream().filter(each -> each.subjectId().equals("7")).toList();
    assertThat(asked).hasSize(1);
    assertThat(asked.get(0).group()).isEqualTo("North");
    assertThat(Json.write(asked))
        .contains("1979", "33 kV breaker")
        .doesNotContain("61234", "£", "99999", "88888", "Computed health", "Criticality");
  }

  @ParameterizedTest
  @CsvSource({"ranking", "rpn", "replacement"})
  void starterPoundsGoIntoNoStudyOfAnotherCurrency(String key) {
    var euros = new RiskBasis(2027, 0.035, "EUR", Starters.classes());
    Asset plain = Asset.builder("CB2", "33 kV breaker").id(8).installed(1979).build();
    Model<?> model =
        StudyStarts.model((StartsFromAssets<?>) Methods.byKey(key), euros, List.of(ASSET, plain));

    assertThat(model.json()).contains("61234").doesNotContain("55000", "60467", "Risk a year");
  }
}
