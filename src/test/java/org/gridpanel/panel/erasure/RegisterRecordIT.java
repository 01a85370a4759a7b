package org.gridpanel.panel.erasure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.annotation.Resource;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.sql.DataSource;
import org.gridpanel.assets.archive.RegisterArchive;
import org.gridpanel.assets.archive.RegisterMembers;
import org.gridpanel.assets.archive.RegisterTexts;
import org.gridpanel.assets.studies.photos.AssetPhotos;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.harness.RegisterServiceTest;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.Portfolio;
import org.gridpanel.panel.study.MemberDetails;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.Role;
import org.gridpanel.record.bundle.Bundles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A register's tables against its trail, and erasure from both. */
class RegisterRecordIT extends RegisterServiceTest {
  @Resource(lookup = "java:jboss/datasources/GridPanel")
  private DataSource source;

  @Inject private RegisterArchive archive;
  @Inject private RegisterMembers people;
  @Inject private RegisterTexts texts;
  @Inject private AssetPhotos photos;
  @Inject private Erasures erasures;
  @Inject private AccessControl gate;

  @BeforeEach
  void sixAssetsWithAnInspector() throws Exception {
    createRegister("register-six.csv");
    Asset inspected =
        asset(2).toBuilder().attributes(Map.of("Inspector", "ZORBLATT, Quil")).build();
    record(List.of(inspected));
    record(List.of(inspected.toBuilder().station("North").build()));
  }

  @Test
  void eachEditOfTheTablesIsNamedByItsPlace() throws Exception {
    photos.add(
        lead,
        register,
        1,
        "plate.pdf",
        "%PDF-1.4 and then a drawing of the plate".getBytes(StandardCharsets.UTF_8));
    assertThat(archive.verify(lead, register).fault()).isNull();
    found("update asset_photo set asset_id = 2 where", "The photos");
    found(
        "update asset set facts = replace(facts, '1979', '1999') where",
        "The asset CB1",
        "installed is “1999”, not “1979”");
    found("update asset set risk = 1 where tag = 'CB4' and", "The asset CB4", "risk is “1.0”");
    found("update asset set station = 'South' where tag = 'CB2' and", "The asset CB2", "station");
    found("delete from asset where tag = 'CB6' and", "The asset CB6", "is not stored");
    found(
        "update asset_version set facts = replace(facts, '1979', '1999') where",
        "The asset CB2",
        "as of entry 2");
    found("update study_member set member_role = 'AUDITOR' where", "The member Coordinator");
    found("delete from trail_signature where", "Its signature is missing");
    found("update asset_register set title = 'Other' where", "settings", "Other");
    found(
        "update asset_register set summary = replace(summary, 'scored\":6', 'scored\":5') where",
        "The totals",
        "scored is “5”");
  }

  @Test
  void aCoordinatorOfARegisterMayStartStudiesWhileTheyHaveTheirSeat() {
    String seat = joinRegister(ann, "Ann", Role.COORDINATOR);
    assertThat(gate.holds(ann, Role.COORDINATOR)).isTrue();
    people.remove(lead, register, seat, "Moved on.");
    assertThat(gate.holds(ann, Role.COORDINATOR)).isFalse();
    fails("no such register", () -> registers.get(ann, register));
    String founder = people.list(lead, register).get(0).pseudonym();
    fails("A register needs a coordinator", () -> people.remove(lead, register, founder, "Gone."));
    people.restore(lead, register, seat, "Back.");
    assertThat(registers.get(ann, register).role()).isEqualTo(Role.COORDINATOR);
    fails("coordinators and auditors only", () -> joinRegister(bob, "Bob", Role.EXPERT));
    assertThat(archive.verify(ann, register).fault()).isNull();
  }

  @Test
  void anErasedPersonLeavesNoTraceInTheTablesOrTheBundle() throws Exception {
    String seat = joinRegister(person("zorblatt"), "Quil Zorblatt", Role.AUDITOR);
    List<TextMention> mentions = texts.mentions(lead, register, seat);
    assertThat(mentions).map(TextMention::text).containsExactly("ZORBLATT, Quil");
    assertThat(traces())
        .contains(
            "asset.facts",
            "asset_version.facts",
            "document.content",
            "study_member.name",
            "bundle");
    Portfolio before = portfolio();

    erasures.eraseAsOperator(register, seat);
    texts.erase(lead, register, List.of(mentions.get(0).id()), "They asked for it.");

    assertThat(traces()).isEmpty();
    assertThat(asset(2).attributes()).containsExactly(Map.entry("Inspector", "[erased]"));
    assertThat(portfolio()).isEqualTo(before);
    assertThat(archive.verify(lead, register).fault()).isNull();
    assertThat(
            Bundles.register(Bundles.bytes(archive.export(lead, register)))
                .verify(List.of())
                .notes())
        .anyMatch(note -> note.contains("assets, trail entry 3; assets, trail entry 4"));
  }

  @Test
  void theTitleCanBeErasedAndAStationCannot() {
    texts.erase(
        lead, register, List.of(texts.find(lead, register, "Service test").get(0).id()), "A name.");
    assertThat(registers.get(lead, register).title()).isEqualTo("Untitled register");
    assertThat(archive.verify(lead, register).fault()).isNull();
    String station = texts.find(lead, register, "North").get(0).id();
    fails(
        "“North” cannot be erased", () -> texts.erase(lead, register, List.of(station), "A name."));
  }

  private static void fails(String words, Runnable action) {
    assertThatThrownBy(action::run).isInstanceOf(Refusal.class).hasMessageContaining(words);
  }

  private String joinRegister(Caller person, String name, Role role) {
    String seat =
        people.add(lead, register, role, List.of(MemberDetails.named(name))).get(0).pseudonym();
    invitations.accept(person, people.invite(lead, register, seat, null).token());
    return seat;
  }

  private List<String> traces() throws Exception {
    Map<String, String> all = Traces.inDatabase(source, List.of(register));
    all.put("bundle", Traces.inFile(Bundles.bytes(archive.export(lead, register))));
    all.replaceAll((place, text) -> text.toLowerCase(Locale.ROOT));
    return Traces.placesOf("zorblatt", all);
  }

  /** The edit is rolled back afterwards. */
  private void found(String edit, String... words) throws Exception {
    transaction.begin();
    try {
      String key = edit.contains("asset_register") ? " id = ?1" : " study_id = ?1";
      database.createNativeQuery(edit + key).setParameter(1, register).executeUpdate();
      assertThat(String.valueOf(archive.verify(lead, register).fault())).as(edit).contains(words);
    } finally {
      transaction.rollback();
    }
  }
}
