package org.gridpanel.record.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gridpanel.record.study.SampleStudy.ANA;
import static org.gridpanel.record.study.SampleStudy.BORIS;
import static org.gridpanel.record.study.SampleStudy.CHAIR;
import static org.gridpanel.record.study.SampleStudy.SECOND;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.app.cli.Run;
import org.gridpanel.core.json.Json;
import org.gridpanel.core.json.Sha256;
import org.gridpanel.record.bundle.BundleLimits;
import org.gridpanel.record.bundle.Bundles;
import org.gridpanel.record.chain.ChainEntry;
import org.gridpanel.record.chain.ChainLink;
import org.gridpanel.record.chain.KeySuccession;
import org.gridpanel.record.chain.SigningKey;
import org.gridpanel.record.chain.TrailEvent;
import org.gridpanel.record.history.RecordFault;
import org.gridpanel.record.member.ErasureHistory;
import org.gridpanel.record.member.MemberHistory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerifyTest {
  private static final SampleStudy STUDY = SampleStudy.approved();
  private static final byte[] ZIP = STUDY.bundle();

  @TempDir Path folder;

  @Test
  void aSoundBundleGivesItsKeyAndNamesNobody() throws IOException {
    Run run = verify(ZIP);
    assertThat(run.exit()).as(run.out()).isZero();
    assertThat(run.out()).contains(STUDY.fingerprint(), "Prekidači", "(approved)", "Sound.");
    assertThat(Zips.unpack(ZIP).toString()).contains("Oil leaks").doesNotContain("account-of");
  }

  @Test
  void howItIsZippedDoesNotMatter() throws IOException {
    Map<String, String> files = new TreeMap<>(Comparator.reverseOrder());
    Zips.unpack(ZIP).forEach((path, text) -> files.put("record/" + path, text));
    files.putAll(
        Map.of("record/", "", "record/.DS_Store", "x", "__MACOSX/record/._seal.json", "x"));
    assertThat(verify(Zips.pack(files)).exit()).isZero();
  }

  @Test
  void aChangedAnswerIsNamedWhereverItWasChanged() throws IOException {
    UnaryOperator<String> raise = text -> text.replace("\"typed\":\"6\"", "\"typed\":\"9\"");
    fails(Zips.edit(ZIP, "trail.jsonl", raise), "Trail entry 8:");
    fails(Zips.edit(ZIP, "answers.jsonl", raise), "answers.jsonl, line 3", "/answer/typed");
    fails(
        Zips.edit(ZIP, "texts.jsonl", text -> text.replace("Oil", "No")),
        "Trail entry 6:",
        "reason");
  }

  @Test
  void aChangedResultIsNamed() throws IOException {
    fails(Zips.edit(ZIP, STUDY.outputFile(), VerifyTest::inflate), "the figures of result 1");
    fails(
        Zips.edit(ZIP, "study.json", text -> text.replace("approved", "rejected")),
        "study.json",
        "/results/0/state");
  }

  @Test
  void aDroppedSwappedOrAddedEntryIsNamed() throws IOException {
    fails(withTrail(lines -> lines.remove(6)), "Trail entry 7:", "Entry 8 stands in its place");
    fails(withTrail(lines -> Collections.swap(lines, 5, 6)), "Trail entry 6:");
    fails(withTrail(lines -> lines.add(7, lines.get(6))), "Trail entry 8:");
    ChainLink more =
        ChainLink.after(
            STUDY.record().head(),
            SampleStudy.NOW,
            CHAIR,
            TrailEvent.of(MemberHistory.MEMBER_INVITED),
            () -> "");
    fails(withTrail(lines -> lines.add(more.body())), "Trail entry 16:", "added");
  }

  @Test
  void aCutTailIsNamedAlsoWhereAllElseWasMadeToFit() throws IOException {
    fails(withTrail(lines -> lines.remove(14)), "Trail entry 15:", "cut");

    SampleStudy study = SampleStudy.approved();
    Map<String, String> cut = Zips.unpack(study.bundle());
    study.append(CHAIR, TrailEvent.of(MemberHistory.MEMBER_INVITED));
    cut.put("seal.json", Zips.unpack(study.bundle()).get("seal.json"));
    fails(Zips.pack(cut), "manifest.json", "seal");
  }

  @Test
  void aChainRebuiltUnderAnotherKeyFailsOnceTheKeyIsPinned() throws IOException {
    byte[] rebuilt = SampleStudy.approved().bundle();
    assertThat(verify(rebuilt).exit()).isZero();
    fails(verify(rebuilt, "--key", STUDY.fingerprint()), "signature of trail entry 10");
    byte[] resealed = Bundles.zip(STUDY.record(), SigningKey.generate(), SampleStudy.NOW);
    fails(verify(resealed, "--key", STUDY.fingerprint()), "seal.json");
  }

  @Test
  void aKeyIsPinnedByItsFingerprintOrByAFile() throws IOException {
    String grouped = STUDY.fingerprint().toUpperCase(Locale.ROOT).replaceAll("....", "$0 ");
    Path pem =
        Files.writeString(
            folder.resolve("key.pem"),
            "-----BEGIN PUBLIC KEY-----\n"
                + STUDY.key.publicKey()
                + "\n-----END PUBLIC KEY-----\n");
    assertThat(verify(ZIP, "--key", grouped).exit()).isZero();
    assertThat(verify(ZIP, "--key", pem).exit()).isZero();
    verify(ZIP, "--key", STUDY.fingerprint().substring(0, 8)).isRefused("64 hexadecimal");
  }

  @Test
  void keysWithoutASuccessionMustEachBePinned() throws IOException {
    SampleStudy study = SampleStudy.answered().close();
    String old = study.fingerprint();
    study.key = SigningKey.generate();
    byte[] zip = study.compute(study.panel(), same -> same).signOff(SECOND).bundle();
    assertThat(verify(zip).out()).contains(old, study.fingerprint());
    assertThat(verify(zip, "--key", old, "--key", study.fingerprint()).exit()).isZero();
    fails(verify(zip, "--key", study.fingerprint()), "signature of trail entry 10", old);
  }

  @Test
  void eitherKeyOfASuccessionLeadsToTheOther() throws IOException {
    SampleStudy study = SampleStudy.answered().close();
    String old = study.fingerprint();
    study.key = study.key.successor(SampleStudy.NOW);
    byte[] zip = study.compute(study.panel(), same -> same).signOff(SECOND).bundle();
    assertThat(verify(zip, "--key", old).out())
        .contains("Sound.", "handed over to the key " + study.fingerprint());
    assertThat(verify(zip, "--key", study.fingerprint()).out())
        .contains("Sound.")
        .doesNotContain("handed over");
    fails(verify(zip, "--key", STUDY.fingerprint()), "not with a pinned key");
  }

  @Test
  void aSuccessionIsOfNoUseToAStolenOldKeyOrToAStranger() throws IOException {
    SampleStudy study = SampleStudy.approved();
    SigningKey stolen = study.key;
    SigningKey next = stolen.successor(SampleStudy.NOW);
    String pinned = SigningKey.fingerprint(next.publicKey());
    KeySuccession real = next.successions().get(0);
    SigningKey thiefs = stolen.successor(SampleStudy.NOW);
    KeySuccession own = thiefs.successions().get(0);
    assertThat(verify(resealed(study, next, real), "--key", pinned).exit()).isZero();
    fails(
        verify(resealed(study, stolen, real), "--key", pinned),
        "keys.jsonl",
        "not the one that sealed");
    fails(verify(resealed(study, thiefs, own), "--key", pinned), "not with a pinned key");
    fails(verify(resealed(study, thiefs, real, own), "--key", pinned), "keys.jsonl, line 2");
    var claimed =
        new KeySuccession(
            next.publicKey(), own.newKey(), own.at(), own.oldSignature(), own.newSignature());
    fails(verify(resealed(study, thiefs, real, claimed), "--key", pinned), "not signed by both");
  }

  private static byte[] resealed(SampleStudy study, SigningKey key, KeySuccession... line) {
    Map<String, String> files = Zips.unpack(study.bundle());
    String keys =
        Stream.of(line).map(each -> Json.write(each) + "\n").collect(Collectors.joining());
    ObjectNode manifest = Json.read(files.get("manifest.json"), ObjectNode.class);
    manifest.withObjectProperty("files").put("keys.jsonl", Sha256.of(keys));
    files.put("keys.jsonl", keys);
    files.put("manifest.json", manifest.toString());
    files.put(
        "seal.json",
        Json.write(
            Map.of("publicKey", key.publicKey(), "signature", key.sign(manifest.toString()))));
    return Zips.pack(files);
  }

  @Test
  void aRecordedErasureIsToldFromASilentRemoval() throws IOException {
    fails(
        Zips.edit(ZIP, "texts.jsonl", text -> text.replaceFirst(".*Oil leaks.*\n", "")),
        "Trail entry 6:",
        "no erasure records that");
    assertThat(verify(withoutReasonsOfAna().sign(CHAIR, erasure(6, 7)).bundle()).out())
        .contains("Sound.", "were erased: " + ANA);
    assertThatThrownBy(() -> withoutReasonsOfAna().sign(CHAIR, erasure(6)).record())
        .hasMessageContaining("Trail entry 7: Its text “reason” was removed");
    assertThatThrownBy(() -> withoutReasonsOfAna().sign(CHAIR, erasure(6, 7, 8)).record())
        .hasMessageContaining("entry 8, which does not concern " + ANA);
    assertThatThrownBy(() -> withoutReasonsOfAna().append(CHAIR, erasure(6, 7)).record())
        .hasMessageContaining("signature is missing");
    assertThatThrownBy(() -> withoutReasonsOfAna().sign(ANA, erasure(6, 7)).record())
        .hasMessageContaining("is no coordinator");
    assertThatThrownBy(() -> SampleStudy.answered().close(ChainEntry.OPERATOR).record())
        .hasMessageContaining("The operator cannot take this step");
  }

  private static SampleStudy withoutReasonsOfAna() {
    SampleStudy study = SampleStudy.approved();
    study.links.replaceAll(
        link -> link.entry().actor().equals(ANA) ? link.without(TrailEvent.REASON) : link);
    return study;
  }

  private static TrailEvent erasure(int... entries) {
    return TrailEvent.of(ErasureHistory.MEMBER_ERASED)
        .fact("member", ANA)
        .fact("erased", Map.of(TrailEvent.REASON, entries));
  }

  @Test
  void actionsOfALaterReleaseStillVerify() throws IOException {
    SampleStudy study = SampleStudy.approved();
    String body =
        Json.canonical(
            new ChainEntry(
                "study-1",
                16,
                study.record().head().hash(),
                SampleStudy.NOW,
                CHAIR,
                "study.archived",
                Json.tree(Map.of("member", ANA)),
                Map.of()));
    byte[] zip = study.append(new ChainLink(body, Sha256.of(body), Map.of())).bundle();
    assertThat(verify(zip).out()).contains("study.archived", "Sound.");
  }

  @Test
  void theKeysHolderCannotSignFiguresThatTheAnswersDoNotGive() throws IOException {
    SampleStudy inflated = SampleStudy.answered().close();
    fails(
        inflated.compute(inflated.panel(), VerifyTest::inflate).bundle(), "Result 1", "holds 8.25");

    SampleStudy weighed = SampleStudy.answered().close();
    weighed.weights.put(ANA, 5.0);
    fails(
        weighed.compute(weighed.panel(), same -> same).bundle(), "Result 1", ANA + " at weight 5");

    fails(SampleStudy.answered().smuggle(BORIS, 0, "9").close().bundle(), "Round 1", "“9”", "“6”");

    SampleStudy submitted = SampleStudy.answered().smuggle(BORIS, 0, "9");
    submitted.submit(BORIS);
    fails(submitted.bundle(), "Trail entry 10:", "not the one last given");
  }

  @Test
  void aDeadlineMayCloseARoundOnceItHasComeAndDoNothingElse() {
    TrailEvent moved = TrailEvent.of(RoundHistory.DEADLINE_CHANGED).fact("round", 1);
    SampleStudy due = SampleStudy.answered().append(CHAIR, moved.fact("deadline", SampleStudy.NOW));
    assertThat(due.close(ChainEntry.DEADLINE).record().history().rounds().all().get(0).closing())
        .isEqualTo(11);

    SampleStudy early =
        SampleStudy.answered()
            .append(CHAIR, moved.fact("deadline", SampleStudy.NOW.plusSeconds(3600)));
    for (SampleStudy undue : List.of(early, SampleStudy.answered())) {
      assertThatThrownBy(() -> undue.close(ChainEntry.DEADLINE).record())
          .hasMessageContaining("a deadline that had not come");
    }
    assertThatThrownBy(() -> SampleStudy.answered().append(ChainEntry.DEADLINE, moved).record())
        .hasMessage("Trail entry 10: A deadline cannot take this step.");
    assertThatThrownBy(() -> SampleStudy.answered().close(ANA).record())
        .hasMessageContaining("is no coordinator");
  }

  @Test
  void aStepThatTheWorkflowForbidsIsAFault() {
    assertThatThrownBy(() -> SampleStudy.approved().answer(ANA, 0, "1").record())
        .hasMessage("Trail entry 16: Its round was closed by then.");
    SampleStudy own = SampleStudy.answered().close();
    assertThatThrownBy(() -> own.compute(own.panel(), same -> same).signOff(CHAIR).record())
        .hasMessageContaining("second coordinator");
    SampleStudy unsigned = SampleStudy.approved();
    unsigned.signatures.remove(3);
    assertThatThrownBy(unsigned::record).hasMessage("Trail entry 15: Its signature is missing.");
  }

  @Test
  void anyChangeToAnyFileIsCaught() {
    Random random = new Random(3);
    Map<String, String> files = Zips.unpack(ZIP);
    files.forEach(
        (path, text) -> {
          for (int trial = 0; trial < (path.startsWith("documents") ? 2 : 12); trial++) {
            int at = random.nextInt(text.length());
            String changed =
                text.substring(0, at)
                    + (text.charAt(at) == '1' ? '2' : '1')
                    + text.substring(at + 1);
            assertFault(Zips.edit(ZIP, path, unused -> changed), path + " at " + at);
          }
          Map<String, String> without = new HashMap<>(files);
          without.remove(path);
          assertFault(Zips.pack(without), "no " + path);
        });
    assertFault(
        Zips.edit(ZIP, "texts.jsonl", text -> text.substring(text.indexOf('\n') + 1)), "a text");
    assertFault(Zips.edit(ZIP, "seal.json", text -> text.replace("==", "")), "another spelling");
    files.put("extra.json", "{}");
    assertFault(Zips.pack(files), "an added file");
  }

  @Test
  void aValueThatIsNullOrOfAnotherTypeIsAFaultAndNoCrash() {
    Pattern value = Pattern.compile("(?<=\" ?: ?)(\"[^\"]*\"|\\d+)");
    for (String path :
        List.of("manifest.json", "seal.json", "signatures.jsonl", "texts.jsonl", "trail.jsonl")) {
      String text = Zips.unpack(ZIP).get(path);
      value
          .matcher(text)
          .results()
          .limit(8)
          .forEach(
              found -> {
                for (String other : List.of("null", "[]")) {
                  String changed =
                      text.substring(0, found.start()) + other + text.substring(found.end());
                  assertFault(
                      Zips.edit(ZIP, path, unused -> changed), path + " at " + found.start());
                }
              });
    }
  }

  @Test
  void whatIsNoBundleIsNamed() throws IOException {
    fails(new byte[0], "not a zip");
    fails(Arrays.copyOf(ZIP, ZIP.length / 2), "not a zip");
    fails(Zips.pack(Map.of("report.txt", "")), "no GridPanel bundle");
    fails(
        Zips.edit(ZIP, "manifest.json", text -> text.replace("\"version\" : 1", "\"version\" : 4")),
        "later release");
    fails(Run.of("verify", folder.resolve("absent.zip")), "absent.zip", "no such file");
  }

  @Test
  void aZipThatUnpacksPastTheLimitIsRefusedEvenIfItUnderstatesItsSize() {
    var small = new BundleLimits(1 << 20, 1 << 20, 10, 1 << 20);
    byte[] bomb = Zips.pack(Map.of("manifest.json", " ".repeat(3 << 20)), 1);
    assertThatThrownBy(() -> new StudyBundle(Bundles.files(bomb, small)))
        .hasMessageContaining("1 MB unpacked");
    int directory = bomb.length - 22 - 46 - "manifest.json".length();
    bomb[directory + 26] = 0;
    assertThatThrownBy(() -> new StudyBundle(Bundles.files(bomb, small)))
        .hasMessageContaining("another size");
    assertThatThrownBy(() -> new StudyBundle(Bundles.files(new byte[2 << 20], small)))
        .hasMessageContaining("limit of 1 MB.");
  }

  @Test
  void aReceiptTellsWhetherItsAnswersWereCounted() throws IOException {
    SampleStudy study = SampleStudy.answered();
    byte[] earlier = study.bundle();
    Path anas = Files.writeString(folder.resolve("a.json"), Json.write(study.submit(ANA)));
    Path boris = Files.writeString(folder.resolve("b.json"), Json.write(study.submit(BORIS)));
    assertThat(verify(study.bundle(), "--receipt", anas).out()).contains("still open");

    byte[] closed = study.answer(BORIS, 0, "1").close().bundle();
    assertThat(verify(closed, "--receipt", anas).out())
        .contains("the ones that were counted", "Sound.");
    fails(verify(closed, "--receipt", boris), "it has “6” where “1” was counted");
    fails(verify(earlier, "--receipt", anas), "older, or was cut");
    fails(verify(ZIP, "--receipt", anas), "Trail entry 10:", "rewritten");
    Files.writeString(anas, Files.readString(anas).replace("7-9", "7-8"));
    fails(verify(closed, "--receipt", anas), "receipt was changed");
  }

  /** CB1's mean lower end is (1 * 7 + 3 * 6) / 4. */
  private static String inflate(String figures) {
    assertThat(figures).contains("6.25");
    return figures.replace("6.25", "8.25");
  }

  private static byte[] withTrail(Consumer<List<String>> change) {
    return Zips.edit(
        ZIP,
        "trail.jsonl",
        text -> {
          List<String> lines = new ArrayList<>(text.lines().toList());
          change.accept(lines);
          return String.join("\n", lines) + "\n";
        });
  }

  private static void assertFault(byte[] zip, String what) {
    assertThatThrownBy(() -> Bundles.study(zip), what).isInstanceOf(RecordFault.class);
  }

  private Run verify(byte[] zip, Object... options) throws IOException {
    Path file = Files.write(folder.resolve("bundle.zip"), zip);
    return Run.of(Stream.concat(Stream.of("verify", file), Stream.of(options)).toArray());
  }

  private void fails(byte[] zip, String... words) throws IOException {
    fails(verify(zip), words);
  }

  private static void fails(Run run, String... words) {
    assertThat(run.exit()).as(run.toString()).isEqualTo(1);
    assertThat(run.out()).contains("NOT SOUND").contains(words).doesNotContain("Sound.");
  }
}
