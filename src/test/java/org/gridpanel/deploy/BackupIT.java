package org.gridpanel.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import org.gridpanel.audit.SigningKey;
import org.gridpanel.cli.Run;
import org.gridpanel.cli.backup.BackupReader;
import org.gridpanel.cli.server.Backups;
import org.gridpanel.durability.BusyPanel;
import org.gridpanel.harness.Api;
import org.gridpanel.harness.Browser;
import org.gridpanel.harness.Installation;
import org.gridpanel.harness.Node;
import org.gridpanel.harness.TestStudy;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * Backs up the shared installation in the midst of work, and restores it on the embedded database.
 */
class BackupIT {
  @RegisterExtension final Browser browser = new Browser();

  private final Node original = Installation.get().node();

  @Test
  @Tag("each-database")
  void aBackupAmidSavesIsOfOneMomentAndHoldsAllThatWasAcknowledgedBefore() throws Exception {
    BusyPanel panel = BusyPanel.of(10).start();
    panel.await(50);
    Path file = backUp();
    panel.stop();
    assertThat(panel.failures()).isEmpty();

    var copy = new Node(Installation.newDirectory(), Map.of());
    new Backups(copy.data(), copy.environment()).restore(file);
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
    try (BackupReader backup = BackupReader.open(file)) {
      assertThat(backup.accounts().findValuesAsText("username"))
          .contains("coordinator", "expert10");
    }
  }

  @Test
  @Tag("postgresql")
  void aRestoredInstallationKnowsItsPeopleAndGoesOnUnderTheSameKey() throws IOException {
    Installation.get().experts(10);
    TestStudy study =
        TestStudy.ranking("Прекидач 1", "CB2")
            .experts("expert10")
            .open()
            .answer("expert10", "3-5", "7");
    Path file = backUp();
    study.set("title", "Changed after the backup");

    try (var copy = new Node(Installation.newDirectory(), Map.of())) {
      assertThat(Run.of("restore", file, "--data", copy.data().root()).exit()).isZero();
      Page page = browser.open(Browser.Width.PHONE, copy.up().address());
      page.navigate("/expert/answer.xhtml?round=1&id=" + study.id());
      Browser.completeSignIn(page, "expert10");
      PlaywrightAssertions.assertThat(page).hasTitle(Pattern.compile("Test ranking"));

      Api coordinator =
          Api.anonymous()
              .at(copy.address())
              .with("Authorization", "Bearer " + copy.launcher().token("coordinator"));
      coordinator.post(study.path("/rounds/1/close"), "").ok();
      TestStudy.resultOf(() -> coordinator.get(study.path("/jobs/latest")).json());
      coordinator.post("/api/studies", Map.of("title", "New", "method", "rpn")).expect(201);
      Path bundle =
          Files.write(
              file.resolveSibling("bundle.zip"),
              coordinator.get(study.path("/bundle")).ok().bytes());
      Run verify =
          Run.of(
              "verify",
              bundle,
              "--key",
              SigningKey.fingerprint(SigningKey.keptIn(original.settings().keys()).publicKey()));
      assertThat(verify.out()).contains("Sound.", "Result 1");
    }
  }

  private Path backUp() throws IOException {
    Path file = Installation.newDirectory().resolve("backup.zip");
    new Backups(original.data(), original.environment()).write(file);
    return file;
  }
}
