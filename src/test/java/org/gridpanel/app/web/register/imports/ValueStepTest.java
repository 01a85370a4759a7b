package org.gridpanel.app.web.register.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.gridpanel.assets.imports.ImportMemory;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.method.fleet.format.AssetFile;
import org.gridpanel.method.fleet.format.Starters;
import org.gridpanel.method.fleet.format.ValueMapping;
import org.gridpanel.method.fleet.format.ValueReader;
import org.junit.jupiter.api.Test;

class ValueStepTest {
  private static final RiskBasis BASIS = new RiskBasis(2027, 0.035, "GBP", Starters.classes());

  @Test
  void aWordsCountOfRowsGrowsAsMoreRowsCanBeRead() {
    ValueStep step = new ValueStep(BASIS, new ImportMemory(List.of(), List.of(), Map.of()));
    ValueMapping.Term fair = new ValueMapping.Term(AssetFile.CONDITION, "", "Fair");

    step.ask(BASIS, List.of(new ValueReader.Unknown(fair, 2)));
    step.ask(BASIS, List.of(new ValueReader.Unknown(fair, 6)));

    assertThat(step.getAsked()).extracting(ValueUse::getRows).containsExactly(6);
  }
}
