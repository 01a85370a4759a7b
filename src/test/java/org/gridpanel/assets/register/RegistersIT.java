package org.gridpanel.assets.register;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import org.gridpanel.harness.RegisterServiceTest;
import org.junit.jupiter.api.Test;

/** The expected totals were worked out by another program, from the same examples. */
class RegistersIT extends RegisterServiceTest {
  @Test
  void theExampleHasItsKnownTotalAndAChangeMovesItByThatAssetsRisk() throws Exception {
    createRegister("register.csv");

    assertThat(portfolio().risk().recorded()).isCloseTo(2_117_456, within(0.5));
    assertThat(registers.names(lead)).map(Registers.Named::id).containsExactly(register);
    assertThat(registers.names(ann)).isEmpty();

    createRegister("register-six.csv");
    double before = portfolio().risk().recorded();
    record(List.of(asset(4).toBuilder().retired(LocalDate.of(2027, 1, 1)).build()));

    assertThat(before - portfolio().risk().recorded()).isCloseTo(16_928.11, within(0.005));
    assertThat(portfolio().retired()).isEqualTo(1);
  }
}
