package org.gridpanel.record.register;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import org.gridpanel.method.fleet.ExampleFleet;
import org.gridpanel.record.bundle.Bundles;
import org.gridpanel.record.chain.TrailEvent;
import org.junit.jupiter.api.Test;

class TokenHistoryTest {
  private static final String TOKEN = "Token 00000000A1";

  private final SampleRegister register = SampleRegister.six();

  @Test
  void aTokenActsUntilItIsRevoked() {
    register.sign(SampleRegister.CHAIR, made(TOKEN)).sign(TOKEN, inspections());
    assertThat(Bundles.register(register.bundle()).verify(List.of()).notes()).isEmpty();

    register.sign(
        SampleRegister.CHAIR, TrailEvent.of(TokenHistory.TOKEN_REVOKED).fact("token", TOKEN));
    assertThatThrownBy(register.sign(TOKEN, inspections())::bundle)
        .hasMessageContaining("had been revoked");
  }

  @Test
  void aTokenMakesNoOther() {
    register.sign(SampleRegister.CHAIR, made(TOKEN)).sign(TOKEN, made("Token 00000000B2"));

    assertThatThrownBy(register::bundle)
        .hasMessage("Trail entry 5: A token cannot take this step.");
  }

  private static TrailEvent made(String token) {
    return TrailEvent.of(TokenHistory.TOKEN_MADE)
        .fact("token", token)
        .fact("lastDay", LocalDate.of(2099, 1, 1));
  }

  private TrailEvent inspections() {
    return register.rebase(AssetHistory.INSPECTIONS_IMPORTED, ExampleFleet.BASIS);
  }
}
