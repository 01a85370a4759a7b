package org.gridpanel.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.gridpanel.app.backup.BackupReader;
import org.gridpanel.app.launcher.Backups;
import org.gridpanel.app.launcher.Restore;
import org.gridpanel.durability.BusyPanel;
import org.gridpanel.harness.Installation;
import org.gridpanel.harness.Node;
import org.gridpanel.harness.TestRegister;
import org.gridpanel.record.chain.SigningKey;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Backs up the shared installation in the midst of work, and restores it on the embedded database.
 */
class BackupIT {

  private final Node original = Installation.get().node();

  @Test
  @Tag("each-database")
  void aBackupAmidSavesIsOfOneMomentAndHoldsAllThatWasAcknowledgedBefore() throws Exception {
    TestRegister register =
        TestRegister.six()
            .assets("asset,class,installed\nCB1,33 kV breaker,1980\nCB7,33 kV breaker,\n");
    BusyPanel panel = BusyPanel.of(10).start();
    panel.await(50);
    Path file = backUp();
    panel.stop();
    assertThat(panel.failures()).isEmpty();

    var copy = new Node(Installation.newDirectory(), Map.of());
    new Restore(copy.data(), copy.environment()).from(file);
    assertThat(copy.sql("select study_id, seq, hash from trail_head order by 1"))
        .isEqualTo(
            copy.sql(
                "select study_id, seq, hash from trail_entry e where seq = (select"
                    + " max(seq) from trail_entry where study_id = e.study_id) order by 1"));
    assertThat(copy.sql("select seq from answer where study_id = ? order by 1", panel.study().id()))
        .hasSizeGreaterThanOrEqualTo(50)
        .isEqualTo(
            copy.sql(
                "select seq from trail_entry where study_id = ? and action ="
                    + " 'answer.saved' order by 1",
                panel.study().id()));
    assertThat(
            copy.sql(
                "select tag from asset where study_id = ? and inspected = date '2019-05-04'"
                    + " and risk between 1010.14 and 1010.16",
                register.id()))
        .hasSize(1);
    assertThat(
            copy.sql(
                "select tag from asset where study_id = ? and installed is null and risk is null"
                    + " and inspected is null",
                register.id()))
        .hasSize(1);
    assertThat(copy.sql("select since from asset_version where study_id = ?", register.id()))
        .hasSize(1);
    try (BackupReader backup = BackupReader.open(file)) {
      assertThat(backup.accounts().findValuesAsText("username"))
          .contains("coordinator", "expert10");
      assertThat(backup.accounts())
          .allMatch(account -> account.at("/credentials/0/secretData").asText().contains("salt"));
      assertThat(backup.accounts().findValues("realmRoles").toString())
          .contains("coordinator", "auditor");
      assertThat(SigningKey.keptIn(copy.settings().keys()).publicKey())
          .isEqualTo(SigningKey.keptIn(original.settings().keys()).publicKey());
    }
  }

  private Path backUp() throws IOException {
    Path file = Installation.newDirectory().resolve("backup.zip");
    new Backups(original.data(), original.environment()).write(file);
    return file;
  }
}
