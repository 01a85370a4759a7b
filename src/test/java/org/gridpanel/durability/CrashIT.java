package org.gridpanel.durability;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

/** The short form of {@code bench/run crash}. On PostgreSQL, {@link ClusterIT} kills a server. */
class CrashIT {
  @Test
  void noKillLosesOrDoublesAnything() throws IOException, InterruptedException {
    var drill = new CrashDrill(8);
    drill.killWhileWorking();
    assertThat(drill.finish()).isPositive();
  }
}
