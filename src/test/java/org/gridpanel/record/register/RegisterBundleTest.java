package org.gridpanel.record.register;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.gridpanel.app.cli.Run;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetBuilder;
import org.gridpanel.method.fleet.CaseRange;
import org.gridpanel.method.fleet.ExampleFleet;
import org.gridpanel.record.bundle.Bundles;
import org.gridpanel.record.bundle.Verification;
import org.gridpanel.record.chain.ChainEntry;
import org.gridpanel.record.chain.TrailEvent;
import org.gridpanel.record.member.ErasureHistory;
import org.gridpanel.record.member.MemberHistory;
import org.gridpanel.record.study.Zips;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RegisterBundleTest {
  private static final List<Asset> SIX = ExampleFleet.six();

  @TempDir Path folder;
  private final SampleRegister register = SampleRegister.six();

  @Test
  void verifyTellsARegisterFromAStudy() throws IOException {
    Run run = verify(register.bundle());
    assertThat(run.exit()).as(run.toString()).isZero();
    // The six worked assets' risks add up to 24,719.48.
    assertThat(run.out())
        .contains("Register  Breakers", "Assets    6", "£25k a year in 2027", "Sound.");
    assertThat(Zips.unpack(register.bundle()).toString()).doesNotContain("account-of-the-chair");
  }

  @Test
  void totalsFollowChangesRetirementsAndNewYears() {
    Asset retired = SIX.get(3).toBuilder().retired(LocalDate.of(2027, 1, 1)).build();
    register.sign(SampleRegister.CHAIR, register.record(List.of(retired)));
    register.sign(
        SampleRegister.CHAIR,
        register.rebase(AssetHistory.REGISTER_CHANGED, ExampleFleet.BASIS.in(2030)));
    register.sign(SampleRegister.CHAIR, register.record(List.of(SIX.get(3))));
    register.sign(
        SampleRegister.CHAIR, register.rebase(AssetHistory.REGISTER_CHANGED, ExampleFleet.BASIS));
    var bundle = Bundles.register(register.bundle());
    assertThat(bundle.verify(List.of()).notes()).isEmpty();
    assertThat(bundle.record().history().changes().risk().recorded())
        .isCloseTo(24_719.48, within(0.03));
  }

  @Test
  void anEditedOrMissingFileIsNamed() throws IOException {
    byte[] zip = register.bundle();
    String list = "documents/" + register.store(SIX.subList(0, 4)) + ".json";
    fails(
        Zips.edit(zip, list, text -> text.replace("1979", "1999")),
        "assets, trail entry 3",
        "It was changed");
    String basis = "documents/" + register.store(ExampleFleet.BASIS) + ".json";
    fails(
        Zips.edit(zip, basis, text -> text.replace("GBP", "EUR")),
        "classes and conditions, trail entry 1");
    fails(Zips.edit(zip, "register.json", text -> text.replace("Breakers", "Lines")), "/title");
    fails(
        Zips.edit(zip, "trail.jsonl", text -> text.replace("auditor", "coordinator")),
        "Trail entry 2");
    fails(
        Zips.edit(zip, "signatures.jsonl", text -> text.substring(text.indexOf('\n') + 1)),
        "Trail entry 1: Its signature is missing");
    fails(Zips.edit(zip, "texts.jsonl", text -> ""), "no erasure records that");
    Map<String, String> files = Zips.unpack(zip);
    files.remove(list);
    fails(Zips.pack(files), "assets, trail entry 3", "It is missing");
  }

  @Test
  void aForgerWithTheKeyCannotStateAnotherTotalOrCount() {
    forged(
        each -> each.record(List.of()).fact(AssetHistory.RISK, new CaseRange(100, 90, 110)),
        "It states a total risk of 100.00 (90.00 to 110.00), but its assets give 24719.4");
    forged(
        each ->
            each.record(List.of())
                .fact(AssetHistory.BASIS, each.store(ExampleFleet.BASIS.in(2020))),
        "It states a total risk of 24719.4");
    forged(
        each -> each.record(SIX).fact("changed", 0),
        "It counts 0 new and 0 changed assets, but its documents hold 0 and 6.");
  }

  @Test
  void idsComeInOrderAndTagsOnce() {
    Asset first = SIX.get(0);
    forged(
        each -> each.record(List.of(first.toBuilder().id(9).tag("CB9").build())),
        "It gives CB9 the id 9, where the next is 7.");
    forged(
        each -> each.record(List.of(first.toBuilder().id(7).tag("cb1").build())),
        "It leaves two assets with the number “cb1”.");
    forged(each -> each.record(List.of(first, first)), "It lists asset 1 twice.");
    forged(
        each ->
            each.record(List.of())
                .fact(AssetHistory.BASIS, each.store(ExampleFleet.BASIS.with(List.of()))),
        "33 kV breaker");
  }

  @Test
  void onlyAPresentCoordinatorChangesIt() {
    assertThatThrownBy(() -> step(SampleRegister.AUDITOR).bundle())
        .hasMessage("Trail entry 4: Auditor B20 is no coordinator of the register.");
    assertThatThrownBy(() -> step("Nobody").bundle())
        .hasMessage("Trail entry 4: Nobody is not a member.");
    assertThatThrownBy(() -> step(ChainEntry.OPERATOR).bundle())
        .hasMessage("Trail entry 4: The operator cannot take this step.");
    forged(each -> SampleRegister.seat("Panelist C30", "expert"), "It names an unknown role.");
    forged(
        each -> each.rebase(AssetHistory.REGISTER_CREATED, ExampleFleet.BASIS),
        "and no other, must create the register.");
    register.sign(
        SampleRegister.CHAIR,
        TrailEvent.of(MemberHistory.MEMBER_REMOVED).fact("member", SampleRegister.CHAIR));
    assertThatThrownBy(register.sign(SampleRegister.CHAIR, register.record(List.of()))::bundle)
        .hasMessage("Trail entry 5: Coordinator A10 had left the register.");
  }

  @Test
  void totalsOfAnotherEngineAreExcusedUntilEveryAssetIsScoredAgain() {
    var other = new CaseRange(1, 1, 1);
    register.sign(
        SampleRegister.CHAIR,
        register
            .record(List.of())
            .fact(AssetHistory.RISK, other)
            .fact(AssetChanges.ENGINE, AssetChanges.ENGINE_VERSION + 1));
    register.sign(SampleRegister.CHAIR, register.record(List.of()).fact(AssetHistory.RISK, other));
    register.sign(
        SampleRegister.CHAIR, register.rebase(AssetHistory.REGISTER_CHANGED, ExampleFleet.BASIS));
    assertThat(check(register).notes())
        .singleElement()
        .asString()
        .endsWith("it was not recomputed: 4, 5.");
  }

  @Test
  void anErasureMayTakeANameFromTheAssetsButCannotChangeTheirRisk() {
    assertThat(check(erasing(each -> each.name("[erased]"))).notes())
        .anyMatch(note -> note.endsWith("no earlier one: assets, trail entry 3."));
    assertThatThrownBy(() -> check(erasing(each -> each.installed(1950))))
        .hasMessageStartingWith("Trail entry 3: It states a total risk");
    forged(
        each -> erasure(each.store(ExampleFleet.BASIS), "0".repeat(64)),
        "It replaces a document that is no earlier list of assets.");
  }

  @Test
  void whereAStudyIsExpectedItIsRefusedByName() {
    assertThatThrownBy(() -> Bundles.study(register.bundle()))
        .hasMessageStartingWith("b.zip: This is the record of a register, not of a study.");
  }

  private static SampleRegister erasing(UnaryOperator<AssetBuilder> change) {
    SampleRegister sample = SampleRegister.six();
    String was = sample.store(SIX.subList(4, 6));
    String now = sample.store(List.of(SIX.get(4), change.apply(SIX.get(5).toBuilder()).build()));
    sample.documents.put(was, sample.documents.get(now));
    return sample.sign(SampleRegister.CHAIR, erasure(was, now));
  }

  private static TrailEvent erasure(String was, String now) {
    return TrailEvent.of(ErasureHistory.TEXTS_ERASED)
        .fact("erased", Map.of())
        .fact("documents", Map.of(was, now));
  }

  private static SampleRegister step(String actor) {
    SampleRegister sample = SampleRegister.six();
    return sample.sign(actor, sample.record(List.of()));
  }

  private static void forged(Function<SampleRegister, TrailEvent> event, String cause) {
    SampleRegister sample = SampleRegister.six();
    sample.sign(SampleRegister.CHAIR, event.apply(sample));
    assertThatThrownBy(() -> check(sample))
        .hasMessageStartingWith("Trail entry 4: ")
        .hasMessageContaining(cause);
  }

  private static Verification check(SampleRegister sample) {
    return Bundles.register(sample.bundle()).verify(List.of());
  }

  private Run verify(byte[] zip) throws IOException {
    return Run.of("verify", Files.write(folder.resolve("bundle.zip"), zip));
  }

  private void fails(byte[] zip, String... words) throws IOException {
    Run run = verify(zip);
    assertThat(run.exit()).as(run.toString()).isEqualTo(1);
    assertThat(run.out()).contains("NOT SOUND").contains(words);
  }
}
