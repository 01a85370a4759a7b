package org.gridpanel.panel.erasure;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.annotation.Resource;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Executors;
import javax.sql.DataSource;
import org.gridpanel.core.json.Json;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.harness.Await;
import org.gridpanel.harness.ServiceTest;
import org.gridpanel.io.table.Workbook;
import org.gridpanel.io.table.answers.AnswerSheet;
import org.gridpanel.method.Model;
import org.gridpanel.method.model.Panel;
import org.gridpanel.panel.analysis.Copies;
import org.gridpanel.panel.approval.Decision;
import org.gridpanel.panel.archive.Archive;
import org.gridpanel.panel.archive.RecordImports;
import org.gridpanel.panel.export.Exports;
import org.gridpanel.panel.feedback.Discussions;
import org.gridpanel.panel.feedback.PostView;
import org.gridpanel.panel.offline.AnswerImports;
import org.gridpanel.panel.questionnaire.Attachments;
import org.gridpanel.panel.round.AnswerSave;
import org.gridpanel.panel.study.MemberDetails;
import org.gridpanel.panel.study.RoleToken;
import org.gridpanel.panel.study.StudySettings;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.MemberView;
import org.gridpanel.platform.access.Role;
import org.gridpanel.platform.database.Paging;
import org.gridpanel.platform.mail.Contacts;
import org.gridpanel.platform.task.JobView;
import org.gridpanel.platform.trail.Installation;
import org.gridpanel.platform.trail.TrailFilter;
import org.gridpanel.record.bundle.Bundles;
import org.gridpanel.record.chain.Narration;
import org.gridpanel.record.replay.Receipt;
import org.gridpanel.record.replay.Replay;
import org.gridpanel.record.study.ReceiptProof;
import org.gridpanel.record.study.StudyBundle;
import org.gridpanel.record.study.StudyRecord;
import org.junit.jupiter.api.Test;

/** Plants words that occur nowhere else, erases their person, and looks for them everywhere. */
class ErasureIT extends ServiceTest {
  private final String run = UUID.randomUUID().toString().substring(0, 8);
  private final List<String> planted = new ArrayList<>();
  private final List<String> searched = new ArrayList<>();

  @Resource(lookup = "java:jboss/datasources/GridPanel")
  private DataSource source;

  @Inject private Erasures erasures;
  @Inject private TextErasures textErasures;
  @Inject private Attachments attachments;
  @Inject private Archive archive;
  @Inject private Exports exports;
  @Inject private RecordImports imports;
  @Inject private AnswerImports answerImports;
  @Inject private Discussions discussions;
  @Inject private Contacts contacts;
  @Inject private Copies copies;
  @Inject private AccessControl gate;
  @Inject private Installation installation;

  @Test
  void anExpertGoesInAnOpenRoundAndTheirFiguresStay() throws Exception {
    start();
    Caller expert = join(new Caller(plant("subject"), plant("account"), Set.of()), Role.EXPERT);
    String seat = pseudonym(expert);
    String formerName = plant("former");
    members.change(lead, study, seat, MemberDetails.named(formerName));
    String address = plant("seat") + "@example.org";
    members.change(lead, study, seat, new MemberDetails(plant("name"), 2, List.of(), address));
    contacts.note(expert, plant("contact") + "@example.org", null);
    members.remove(lead, study, seat, plant("removal"));
    members.restore(lead, study, seat, plant("return"));
    failedMail(seat, address);
    open();
    answers.save(
        expert,
        study,
        1,
        List.of(new AnswerSave(question(0), plant("draft"), "", 0, plant("key"), true)));
    answers.save(
        expert, study, 1, List.of(new AnswerSave(question(0), "9", plant("reason"), 1, "", false)));
    answers.save(
        ann, study, 1, List.of(new AnswerSave(question(0), "3", "Another’s reason", 0, "", false)));
    answer(bob, 1, "3", "1");
    enter(1, word("name"), "B", "2", plant("imported"));
    Receipt receipt = receipts.submit(ann, study, 1);
    int first = close(1);
    int post = discussions.post(expert, study, question(0), plant("post"), "").number();
    discussions.hide(lead, study, post, plant("hidden"));
    discussions.post(ann, study, question(0), "Another’s post", "");
    decisions.save(lead, study, first, plan("Stores, with " + formerName + ".", "Worn out"), null);
    approvals.submit(lead, study, first, "", null);
    approvals.approve(lead, study, first, "");
    open();
    answer(expert, 2, "8", plant("unfinished"));
    assertAllPlanted(first);

    erasures.erase(lead, study, seat);

    assertThat(lastEntry().sentence()).isEqualTo("lead erased the name and words of " + seat + ".");
    assertNoTrace(first);
    refused(Refusal.Kind.NOT_FOUND, "no such study", () -> studies.get(expert, study));
    assertThat(everything(first).get("bundle"))
        .contains("Another’s reason", "Another’s post", "Worn out");
    refused(Refusal.Kind.INVALID, "was erased", () -> enter(2, seat, "B", "5", "Later"));
    int second = close(2);
    StudyRecord record = assertSound().record();
    assertThat(ReceiptProof.check("receipt", Json.write(receipt), record))
        .contains("the ones that were counted");
    Panel counted =
        record.read(results.summary(lead, study, second).snapshot().inputs().panel(), Panel.class);
    assertThat(counted.experts()).contains(new Panel.Expert(seat, 2));
    assertThat(counted.judgments())
        .filteredOn(given -> given.expert().equals(seat))
        .extracting(given -> given.answer().typed())
        .containsExactly("8", "2");
    open();
    assertThat(assertSound().record().history().rounds().assigned(3))
        .hasSize(3)
        .doesNotContainKey(seat);

    String imported =
        imports
            .take(lead, "record.zip", Bundles.stream(archive.export(lead, study)), List.of())
            .id();
    assertThat(archive.verify(lead, imported).fault()).isNull();
    assertThat(members.list(lead, imported))
        .filteredOn(MemberView::erased)
        .extracting(MemberView::pseudonym)
        .containsExactly(seat);
    assertThat(decisions.get(lead, imported, first).plan()).isEqualTo(plan("[erased]", "Worn out"));
    refused(
        Refusal.Kind.CONFLICT,
        "imported record",
        () -> erasures.erase(lead, imported, pseudonym(ann)));
  }

  @Test
  void aCoordinatorsWordsGoAlsoWhereAnotherCarriedThemOn() throws Exception {
    start();
    Caller chair = join(person(plant("chair")), Role.COORDINATOR);
    open();
    answer(ann, 1, "7", "2");
    int first = close(1);
    discussions.hide(
        chair,
        study,
        discussions.post(ann, study, question(0), "Stays", "").number(),
        plant("hidden"));
    int twice = discussions.post(ann, study, question(0), "Stays too", "").number();
    discussions.hide(chair, study, twice, plant("undone"));
    discussions.restore(lead, study, twice);
    discussions.hide(lead, study, twice, "Off topic");
    decisions.save(chair, study, first, plan("Stores", plant("why")), null);
    decisions.save(lead, study, first, plan("Workshop", word("why")), 1);
    approvals.submit(chair, study, first, plant("note"), 2);
    approvals.reject(chair, study, first, plant("rejection"));
    int second = decisions.rework(lead, study, first).number();
    assertThat(decisions.get(lead, study, second).plan()).isEqualTo(plan("Workshop", word("why")));
    assertAllPlanted(first);

    erasures.erase(chair, study, pseudonym(chair));

    assertNoTrace(first);
    assertThat(decisions.get(lead, study, second).plan()).isEqualTo(plan("Workshop", "[erased]"));
    assertThat(discussions.read(lead, study, question(0)).posts())
        .extracting(PostView::hiddenBecause)
        .containsExactly("", "Off topic");
    approvals.submit(lead, study, second, "", null);
    assertSound();
  }

  @Test
  void aNameGoesHoweverItIsWrittenAndTheRestIsErasedOnReview() throws Exception {
    start();
    String surname = plant("prekidac");
    String seat = seat("Stručnjak " + surname.replaceFirst("c", "č"), Role.EXPERT);
    String reversed = surname.toUpperCase(Locale.ROOT) + ", Strucnjak";
    String item = models.get(lead, study).model().questions().get(0).subjectId();
    Map<String, String> cells = Map.of("notes", "Ask " + surname, "Keeper", surname);
    models.edit(lead, study, null, model -> model.put("items", item, cells));
    studies.change(
        lead, study, present -> new StudySettings("For " + surname, "By " + surname, false, true));
    byte[] pdf = "%PDF-1.4 a drawing of the first item".getBytes(StandardCharsets.UTF_8);
    attachments.add(lead, study, item, surname + "_strucnjak.pdf", pdf);
    open();
    answers.save(
        ann, study, 1, List.of(new AnswerSave(question(0), surname + "?", "", 0, "", true)));
    answers.save(
        ann,
        study,
        1,
        List.of(new AnswerSave(question(0), "7", surname + " saw it", 1, "", false)));
    answer(bob, 1, "3", "1");
    int result = close(1);
    int post = discussions.post(ann, study, question(0), surname + " is wrong", "").number();
    discussions.hide(lead, study, post, "It names " + surname);
    var action =
        new Decision.Item(item, "Replace, with " + surname, reversed, null, "Worn out", null);
    decisions.save(lead, study, result, new Decision(1, null, List.of(action)), null);
    approvals.submit(lead, study, result, "Checked", null);
    approvals.approve(lead, study, result, "As agreed with " + reversed);
    assertAllPlanted(result);
    List<String> ids = erasures.mentions(lead, study, seat).stream().map(TextMention::id).toList();

    erasures.erase(lead, study, seat);

    assertThat(attachments.list(lead, study).get(0).name()).isEqualTo("erased.pdf");
    List<TextMention> left = textErasures.get(lead, study, ids);
    assertThat(left)
        .extracting(TextMention::kind)
        .containsExactlyInAnyOrder(
            "Title",
            "Study’s question",
            "Unfinished answer",
            "Reason for an answer",
            "Post",
            "Reason for a step",
            "Note",
            "Attribute",
            "Action");
    assertThat(textErasures.find(lead, study, reversed)).containsExactlyInAnyOrderElementsOf(left);
    assertSound();
    Await.until(() -> analyses.latest(lead, study).filter(JobView::running), Optional::isEmpty);

    textErasures.erase(
        lead, study, left.stream().map(TextMention::id).toList(), "They asked for it");

    assertNoTrace(result);
    assertThat(Json.write(everything(result))).doesNotContainIgnoringCase(surname);
    assertThat(everything(result).get("bundle")).contains("Worn out", "Checked");
    assertThat(decisions.get(lead, study, result).plan().items().get(0).action())
        .isEqualTo("[erased]");
    assertSound();
    assertThat(results.replay(lead, study, result).verdict()).isEqualTo(Replay.Verdict.SAME);
    refused(
        Refusal.Kind.CONFLICT, "no longer", () -> textErasures.erase(lead, study, ids, "Again"));
    String imported =
        imports
            .take(lead, "record.zip", Bundles.stream(archive.export(lead, study)), List.of())
            .id();
    assertThat(archive.verify(lead, imported).fault()).isNull();
    assertThat(models.get(lead, imported).model().questions().get(0).notes()).isEqualTo("[erased]");
    open();
    answer(ann, 2, "8");
    close(2);
    assertSound();
  }

  @Test
  void aTextThatFiguresOrTheChainRestOnStaysAndSaysWhy() {
    start();
    String model =
        """
        {"items": [{"name": "Depot yard", "attributes": [{"name": "Wear", "value": "7.125"}]}],
         "criteria": [{"name": "Risk"}, {"name": "Wear", "knownFrom": "Wear"}]}""";
    models.edit(lead, study, null, old -> Model.parse("ranking", model));
    for (List<String> each :
        List.of(List.of("depot", "signed entries"), List.of("7.125", "depend"))) {
      List<String> ids =
          textErasures.find(lead, study, each.get(0)).stream().map(TextMention::id).toList();
      refused(
          Refusal.Kind.CONFLICT,
          each.get(1),
          () -> textErasures.erase(lead, study, ids, "Tidying"));
    }
    assertThat(models.get(lead, study).model().json()).contains("7.125");
    assertThat(archive.verify(lead, study).fault()).isNull();
  }

  @Test
  void anErasedSeatStaysEmptyAndAStudyKeepsItsLastCoordinator() {
    start();
    String seat = seat(plant("unbound"), Role.EXPERT);
    String token = invitations.issue(lead, study, seat, null).token();
    refused(Refusal.Kind.FORBIDDEN, "coordinators", () -> erasures.erase(ann, study, seat));
    refused(
        Refusal.Kind.CONFLICT,
        "needs a coordinator",
        () -> erasures.erase(lead, study, pseudonym(lead)));
    assertThat(members.list(lead, study).get(0).name()).isEqualTo("lead");

    assertThat(erasures.erase(lead, study, seat).name()).isEqualTo(seat);

    refused(Refusal.Kind.NOT_FOUND, "new link", () -> invitations.accept(person("late"), token));
    refused(Refusal.Kind.CONFLICT, "was erased", () -> invitations.issue(lead, study, seat, null));
    refused(Refusal.Kind.CONFLICT, "was erased", () -> erasures.erase(lead, study, seat));
    refused(
        Refusal.Kind.CONFLICT,
        "was erased",
        () -> members.change(lead, study, seat, MemberDetails.named("Back")));
    refused(
        Refusal.Kind.CONFLICT,
        "was erased",
        () ->
            members.change(
                lead, study, seat, new MemberDetails(seat, 1, List.of(), "a@example.org")));
    assertThat(members.list(lead, copies.copy(lead, study, "Next year", true).id()))
        .extracting(MemberView::name)
        .containsExactly("lead", "ann", "bob", "cem");
    members.change(lead, study, seat, new MemberDetails(seat, 0, List.of()));
    members.remove(lead, study, seat, "No longer counts");
    refused(
        Refusal.Kind.CONFLICT, "was erased", () -> members.restore(lead, study, seat, "Why not"));
    assertSound();
  }

  /** The application and this test's deployment both sweep, as two nodes do. */
  @Test
  void theOperatorErasesAnAccountEverywhereOnce() throws Exception {
    start();
    Caller leaver = new Caller(plant("subject"), plant("account"), Set.of());
    String token =
        RoleToken.issue(Role.COORDINATOR, Instant.now().plusSeconds(3600), installation.key());
    invitations.accept(leaver, token);
    contacts.note(leaver, plant("contact") + "@example.org", null);
    String seat = pseudonym(join(leaver, Role.EXPERT));
    members.change(
        lead,
        study,
        seat,
        new MemberDetails(plant("name"), 1, List.of(), plant("seat") + "@example.org"));
    searched.add(copies.copy(lead, study, "Next year", true).id());
    searched.add(
        studies
            .create(
                leaver, new StudySettings("Alone", "", false, false), Model.parse("ranking", MODEL))
            .id());
    searched.add(
        imports
            .take(leaver, "record.zip", Bundles.stream(archive.export(lead, study)), List.of())
            .id());
    Map<String, String> before = Traces.inDatabase(source, searched);
    assertThat(Traces.placesOf(leaver.id(), before))
        .containsExactly(
            "contact.person",
            "imported_bundle.importer",
            "installation_role.person",
            "study_member.person");

    inTransaction(
        () ->
            database
                .createNativeQuery("insert into erasure_request (person) values (?1)")
                .setParameter(1, leaver.id())
                .executeUpdate());
    Await.until(
        () ->
            database
                .createNativeQuery("select person from erasure_request where person = ?1")
                .setParameter(1, leaver.id())
                .getResultList(),
        List::isEmpty);

    assertGone(Traces.inDatabase(source, searched));
    Caller auditor = person("auditor", Role.AUDITOR);
    assertThat(searched).allSatisfy(id -> assertThat(archive.verify(auditor, id).fault()).isNull());
    for (String id : searched.subList(0, 3)) {
      assertThat(trail.read(auditor, id, TrailFilter.ALL, new Paging(0, 100)).items())
          .filteredOn(entry -> entry.action().equals("member.erased"))
          .extracting(Narration::actor)
          .containsExactly("The operator");
    }
    assertThat(gate.holds(leaver, Role.COORDINATOR)).isFalse();
    refused(Refusal.Kind.CONFLICT, "already used", () -> invitations.accept(leaver, token));
    refused(Refusal.Kind.CONFLICT, "already used", () -> invitations.accept(bob, token));
  }

  @Test
  void aNodeThatComesSecondToASeatLeavesIt() throws Exception {
    start();
    String seat = pseudonym(ann);
    long before = lastEntry().sequence();
    Runnable erase = () -> erasures.eraseAsOperator(study, seat);
    race(erase, Executors.callable(erase)).get();
    assertThat(lastEntry().sequence()).isEqualTo(before + 1);
    assertSound();
  }

  private void start() {
    createStudy();
    studies.change(lead, study, present -> new StudySettings("Erasure", "", false, true));
    searched.add(study);
  }

  private String plant(String what) {
    planted.add(word(what));
    return word(what);
  }

  private String word(String what) {
    return what + "x" + run;
  }

  private Decision plan(String owner, String reason) {
    String item = models.get(lead, study).model().questions().get(0).subjectId();
    return new Decision(
        1, null, List.of(new Decision.Item(item, "Replace", owner, null, reason, null)));
  }

  private void enter(int round, String expert, String item, String answer, String reason) {
    byte[] csv =
        ("expert,item,criterion,answer,reason\n"
                + String.join(",", expert, item, "Risk", answer, reason))
            .getBytes(StandardCharsets.UTF_8);
    var sheet =
        AnswerSheet.of(
            Workbook.read("answers.csv", csv).sheetFor(AnswerSheet.ANSWERS), AnswerSheet.ANSWERS);
    answerImports.enter(lead, study, round, sheet, new AnswerImports.Options(false, false, null));
  }

  private void failedMail(String seat, String address) throws Exception {
    inTransaction(
        () ->
            database
                .createNativeQuery(
                    "insert into outbox (id, study_id, kind, recipient, caused_by, about,"
                        + " invitation, secret, address, state, attempts, queued_at, due_at,"
                        + " ended_at, problem)"
                        + " values (?1, ?2, 'REMINDER', ?3, ?3, 1, '', '', ?4, 'FAILED', 1,"
                        + " current_timestamp, current_timestamp, current_timestamp, ?5)")
                .setParameter(1, -Long.parseLong(run, 16))
                .setParameter(2, study)
                .setParameter(3, seat)
                .setParameter(4, address)
                .setParameter(5, "550 No mailbox " + plant("reply"))
                .executeUpdate());
  }

  private Map<String, String> everything(int result) throws Exception {
    Map<String, String> texts = Traces.inDatabase(source, searched);
    texts.put("bundle", Traces.inFile(Bundles.bytes(archive.export(lead, study))));
    texts.put("workbook", Traces.inFile(exports.workbook(lead, study, result).bytes()));
    texts.put("csv", Traces.inFile(exports.csv(lead, study, result, "decision-plan").bytes()));
    texts.put("summary", Json.write(results.summary(lead, study, result)));
    texts.put("trail", Json.write(trail.read(lead, study, TrailFilter.ALL, new Paging(0, 1000))));
    return texts;
  }

  private void assertAllPlanted(int result) throws Exception {
    Map<String, String> texts = everything(result);
    assertThat(planted)
        .allSatisfy(word -> assertThat(Traces.placesOf(word, texts)).as(word).isNotEmpty());
    assertThat(texts.get("document.content")).contains("Replace");
  }

  private void assertNoTrace(int result) throws Exception {
    assertGone(everything(result));
  }

  private void assertGone(Map<String, String> texts) {
    assertThat(planted)
        .allSatisfy(word -> assertThat(Traces.placesOf(word, texts)).as(word).isEmpty());
  }

  private StudyBundle assertSound() {
    assertThat(archive.verify(lead, study).fault()).isNull();
    StudyBundle bundle = Bundles.study(Bundles.bytes(archive.export(lead, study)));
    assertThat(bundle.verify(installation.fingerprints()).notes())
        .anyMatch(note -> note.contains("were erased"));
    return bundle;
  }
}
