package org.gridpanel.record.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gridpanel.core.json.Json;
import org.gridpanel.core.json.Sha256;
import org.gridpanel.record.bundle.Bundles;
import org.gridpanel.record.chain.TrailAction;
import org.gridpanel.record.chain.TrailEvent;
import org.junit.jupiter.api.Test;

class BundleAttachmentsTest {
  private static final String KEPT = "%PDF-1.7 An invented test report, kept in the study.";
  private static final String GONE = "%PDF-1.7 An invented test report, removed from it.";
  private static final String PATH = "attachments/" + Sha256.of(KEPT) + ".pdf";

  private final SampleStudy study = SampleStudy.answered();

  BundleAttachmentsTest() {
    step(AttachmentHistory.ATTACHMENT_ADDED, "a", KEPT);
    step(AttachmentHistory.ATTACHMENT_ADDED, "b", KEPT);
    step(AttachmentHistory.ATTACHMENT_ADDED, "a", GONE);
    step(AttachmentHistory.ATTACHMENT_REMOVED, "a", GONE);
    step(AttachmentHistory.ATTACHMENT_REMOVED, "a", KEPT);
  }

  @Test
  void aFileTravelsOnceAndOnlyWhileSomeItemHasIt() {
    byte[] zip = zip(KEPT);
    assertThat(Zips.unpack(zip)).containsEntry(PATH, KEPT).doesNotContainValue(GONE);
    StudyBundle bundle = Bundles.study(zip);
    assertThat(bundle.verify(List.of()).notes()).isEmpty();
    assertThat(bundle.attachment(Sha256.of(KEPT))).contains(KEPT.getBytes(StandardCharsets.UTF_8));
    assertThat(bundle.record().history().attachments().present())
        .containsExactly(new AttachmentHistory.Attached("b", Sha256.of(KEPT), "Report.pdf"));
    // An earlier verifier checks any listed file against the seal.
    assertThat(Zips.unpack(zip).get("manifest.json")).contains("\"version\" : 1", PATH);
  }

  @Test
  void aChangedDroppedOrRevivedFileIsAFault() {
    assertThatThrownBy(() -> Bundles.study(Zips.edit(zip(KEPT), PATH, text -> text + "!")))
        .hasMessageContaining("does not match its hash");
    Map<String, String> files = Zips.unpack(zip(KEPT));
    files.remove(PATH);
    assertThatThrownBy(() -> Bundles.study(Zips.pack(files)))
        .hasMessage(PATH + ": This file is missing.");
    files.put("attachments/" + Sha256.of(GONE) + ".pdf", GONE);
    assertThatThrownBy(() -> Bundles.study(Zips.pack(files)))
        .hasMessageContaining("or it was removed");
  }

  @Test
  void aStoredFileThatWasChangedIsNotSealed() {
    assertThatThrownBy(() -> zip(GONE)).hasMessageContaining("does not match its hash");
  }

  @Test
  void aBundleExportedWithoutItsFilesIsSoundAndSaysSo() {
    Map<String, String> files = Zips.unpack(zip(KEPT));
    files.remove(PATH);
    ObjectNode manifest = Json.read(files.get("manifest.json"), ObjectNode.class);
    manifest.withObjectProperty("files").remove(PATH);
    files.put("manifest.json", manifest.toString());
    files.put(
        "seal.json",
        Json.write(
            Map.of(
                "publicKey",
                study.key.publicKey(),
                "signature",
                study.key.sign(manifest.toString()))));
    assertThat(Bundles.study(Zips.pack(files)).verify(List.of()).notes())
        .containsExactly("Attached files that the trail names, but that were not exported: 1.");
  }

  private byte[] zip(String stored) {
    return Bundles.bytes(
        out ->
            StudyBundle.write(
                study.record(),
                hash -> Optional.of(stored.getBytes(StandardCharsets.UTF_8)),
                study.key,
                SampleStudy.NOW,
                out));
  }

  private void step(TrailAction action, String subject, String content) {
    study.append(
        SampleStudy.CHAIR,
        TrailEvent.of(action)
            .fact("subject", subject)
            .fact("hash", Sha256.of(content))
            .text("name", "Report.pdf"));
  }
}
