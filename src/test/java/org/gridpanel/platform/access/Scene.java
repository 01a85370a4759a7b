package org.gridpanel.platform.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridpanel.harness.Api;
import org.gridpanel.harness.Await;
import org.gridpanel.harness.MailServer;
import org.gridpanel.harness.TestRegister;
import org.gridpanel.harness.TestStudy;
import org.gridpanel.method.SampleStudies;
import org.gridpanel.method.health.ExampleReviews;
import org.gridpanel.method.model.Question;
import org.gridpanel.method.plan.ExamplePlans;
import org.gridpanel.record.job.RecordedJob;

/** The studies that the access table runs against, and the values of its placeholders. */
final class Scene {
  /** The account behind each signed-in caller of the table. */
  static final Map<String, String> ACCOUNTS =
      Map.of(
          "expert", "expert1",
          "removed", "expert2",
          "coordinator", "coordinator",
          "other-expert", "expert3",
          "other-removed", "expert4",
          "other-coordinator", "coordinator2",
          "auditor", "auditor");

  private static final String COLLEAGUE = "expert5";
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{([a-z]+)(?::([a-z0-9-]+))?}");
  private static final List<String> STORED =
      List.of(
          "",
          "/trail?limit=1",
          "/members",
          "/model",
          "/stopping-rule",
          "/rounds",
          "/rounds/2/answers",
          "/attachments",
          "/discussions",
          "/jobs/latest",
          "/results",
          "/results/1/decisions");

  /** Every planted text starts with this. */
  final String secret = "Secret" + UUID.randomUUID().toString().substring(0, 6);

  private final Map<String, String> values = new HashMap<>(Map.of("secret", secret));
  private final Map<String, TestStudy> studies = new HashMap<>();
  private final Api coordinator = Api.as("coordinator");
  private final TestStudy other;
  private final TestRegister register =
      TestRegister.titled(secret + "-title").assets(Path.of("examples/register-six.csv"));

  /** For the register's rows: CB1 to CB6, and a study that names the first two. */
  Scene() {
    other = cast(TestStudy.ranking("CB1", "CB2"));
    studies.put("ranking", other);
    values.put("ranking", other.id());
    values.put(
        "fitted",
        TestStudy.fromTemplate("replacement", "substation")
            .table("fleet", Path.of("examples/replacement/fleet.csv"))
            .analyse(Map.of())
            .id());
    values.put("member", register.seat("auditor", secret + "-name"));
    register.post(
        "/members/" + register.seat("auditor", "Leaver").replace(" ", "%20") + "/remove",
        Map.of("reason", "Erasable"));
    values.put(
        "token",
        register.post("/tokens", Map.of("name", "Earlier")).json().at("/token/pseudonym").asText());
    values.put("text", register.get("/texts?find=Erasable").at("/items/0/id").asText());
    values.put(
        "photo",
        register
            .post(
                "/assets/1/photos?name=plate.pdf",
                "%PDF-1.4 and then a drawing of " + secret + "-plate")
            .json()
            .path("id")
            .asText());
  }

  Scene(MailServer mail) {
    studies.put("ranking", ranking(mail));
    studies.put("tree", remove(cast(TestStudy.fromTemplate("tree", "uncleared-fault")), "expert2"));
    TestStudy calibration =
        cast(TestStudy.of("calibration", SampleStudies.model("calibration", 2).json()))
            .open()
            .answer("expert1", "10|40|90", "10|40|90")
            .answer("expert2", "20|30|50", "35|45|60")
            .close();
    studies.put("calibration", remove(calibration, "expert2"));
    values.put("calibration", calibration.id());
    TestStudy health =
        cast(TestStudy.of("health", ExampleReviews.of(register.id(), 2).json()))
            .open()
            .answer("expert1", "Worn", "Poor")
            .close()
            .open();
    studies.put("health", remove(health, "expert2"));
    TestStudy plan =
        cast(TestStudy.of("plan", ExamplePlans.of(register.id(), 2).json())).analyse(Map.of());
    studies.put("plan", remove(plan, "expert2"));
    TestStudy lines =
        TestStudy.of("lines")
            .table("lines", Path.of("examples/lines.csv"))
            .rule("rate", "0.02")
            .analyse(Map.of());
    values.put("lines", lines.id());
    values.put("nextweek", Instant.now().plus(Duration.ofDays(7)).toString());
    values.put("firstline", lines.get("/model").at("/model/lines/0/id").asText());
    // Last, so that its imported copies, which keep its date, are among the newest studies.
    other =
        TestStudy.ranking("Elsewhere")
            .experts("expert3", "expert4")
            .member("coordinator", "coordinator2")
            .open();
    remove(other, "expert4");
  }

  TestStudy study(String name) {
    return studies.get(name);
  }

  /** The text with its placeholders filled in, as this caller would send it. */
  String filled(String text, String study, String caller, boolean inAddress) {
    Map<String, String> known = new HashMap<>(values);
    boolean ofRegister = study.equals(AccessTable.REGISTER);
    known.put("register", register.id());
    known.put("id", ofRegister ? register.id() : study(study).id());
    known.put(
        "me",
        !ofRegister && Set.of("expert", "removed", "coordinator").contains(caller)
            ? study(study).pseudonym(ACCOUNTS.get(caller))
            : "");
    known.put("starter", "11 kV breaker");
    return PLACEHOLDER
        .matcher(text)
        .replaceAll(
            found -> {
              String value =
                  found.group(2) == null
                      ? Objects.requireNonNull(known.get(found.group(1)), found.group())
                      : known.getOrDefault(found.group(2), found.group(2));
              return Matcher.quoteReplacement(
                  inAddress ? URLEncoder.encode(value, UTF_8).replace("+", "%20") : value);
            });
  }

  byte[] file(String name) throws IOException {
    return switch (name) {
      case "@bundle" -> coordinator.get(other.path("/bundle")).ok().bytes();
      case "@workbook" ->
          Zips.replace(
              Api.as("expert1").get(study("ranking").path("/rounds/2/workbook")).ok().bytes(),
              "Typed online",
              "Typed offline");
      default -> Files.readAllBytes(Path.of(name.substring(1)));
    };
  }

  /** The newest entries in the trail of a study, or of the register. */
  JsonNode trail(String name, int limit) {
    String rest = "/trail?limit=" + limit;
    return (name.equals(AccessTable.REGISTER) ? register.get(rest) : study(name).get(rest))
        .path("items");
  }

  /** All that can be read of a study, its mails, and the installation's newest studies. */
  List<String> stored(String name) {
    if (name.equals(AccessTable.REGISTER)) {
      return List.of(
          register.get("").toString(), trail(name, 1).toString(), newestStudies().toString());
    }
    TestStudy study = study(name);
    List<String> state =
        new ArrayList<>(
            STORED.parallelStream().map(rest -> coordinator.get(study.path(rest)).text()).toList());
    state.add(study.get("/mail").findValuesAsText("id").toString());
    state.addAll(newestStudies());
    return state;
  }

  List<String> newestStudies() {
    return Api.as("auditor")
        .get("/api/studies?limit=3")
        .ok()
        .json()
        .path("items")
        .valueStream()
        .map(study -> study.path("id").asText())
        .toList();
  }

  /** Waits for the work that a close or a job has started. */
  static void settle(TestStudy study) {
    study.awaitResult();
    Await.until(() -> study.get("/convergence"), state -> !state.path("working").asBoolean());
  }

  /** Round 1 is closed, with result 1. In the open round 2, an expert who answered was removed. */
  private TestStudy ranking(MailServer mail) {
    TestStudy study =
        cast(TestStudy.ranking(secret + "-A", secret + "-B", secret + "-C"))
            .experts(COLLEAGUE)
            .seat("expert", "Absent")
            .open();
    coordinator
        .patch(study.path(study.memberPath(COLLEAGUE)), Map.of("name", secret + "-name"))
        .ok();
    answer(study, secret + "-reason");
    settle(study.close());
    List<Question> questions = study.questions();
    values.put("question", questions.get(0).id());
    values.put("item", questions.get(0).subjectId());
    values.put("lastquestion", questions.get(2).id());
    values.put("row", questions.get(2).subjectId());
    Api.as(COLLEAGUE)
        .post(
            study.path("/posts"),
            Map.of("question", questions.get(0).id(), "text", secret + "-post"))
        .ok();
    answer(study.open(), secret + "-blind");
    study.post(
        "/attachments?name=" + secret + ".pdf&subject=" + values.get("item"),
        "%PDF-1.4 " + secret + "-drawing of the first item");
    coordinator
        .patch(study.path(study.memberPath("Absent")), Map.of("email", mail.address("absent")))
        .ok();
    study.invite("Absent");
    study.seat("expert", "Latecomer").seat("auditor", "Invited").seat("expert", "Leaver");
    values.put("member", study.pseudonym(COLLEAGUE));
    values.put("latecomer", study.pseudonym("Latecomer"));
    values.put("leaver", study.pseudonym("Leaver"));
    values.put("link", study.invite("Invited").path("token").asText());
    values.put("attachment", study.get("/attachments").at("/items/0/id").asText());
    study.post("/posts", Map.of("question", questions.get(0).id(), "text", "Erasable"));
    values.put("text", study.get("/texts?find=Erasable").at("/items/0/id").asText());
    values.put("job", study.get("/jobs/latest").path("id").asText());
    values.put("work", RecordedJob.idOf(study.id(), 1));
    values.put("mail", study.get("/mail").at("/items/0/id").asText());
    values.put("chart", study.get("/results/1/output").at("/charts/0/heading/name").asText());
    return remove(study, "expert2");
  }

  private static void answer(TestStudy study, String colleaguesReason) {
    List<Question> questions = study.questions();
    Map.of("expert1", "Typed online", "expert2", "None", COLLEAGUE, colleaguesReason)
        .forEach(
            (user, reason) -> {
              Object first =
                  Map.of("question", questions.get(0).id(), "answer", "8-9", "reason", reason);
              Api.as(user)
                  .post(
                      study.path("/rounds/" + study.round() + "/answers"),
                      Map.of("answers", List.of(first)))
                  .ok();
              study.answer(user, null, "5", "2").submitAnswers(user);
            });
  }

  private TestStudy cast(TestStudy study) {
    return study
        .set("title", secret + "-title")
        .set("question", secret + "-purpose")
        .experts("expert1", "expert2");
  }

  private static TestStudy remove(TestStudy study, String user) {
    study.post(study.memberPath(user) + "/remove", Map.of("reason", "Left the panel."));
    return study;
  }
}
