package org.gridpanel.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gridpanel.core.json.Json;
import org.gridpanel.core.result.Result;
import org.gridpanel.method.model.Question;

/**
 * Sets up a study through the API, as "coordinator". Steps act on the latest round or result.
 *
 * <pre>{@code
 * TestStudy study = TestStudy.ranking("CB1", "CB2").experts("expert1", "expert2").open();
 * study.answer("expert1", "7-9", "2").answer("expert2", question -> "5").close();
 * study.decide(1).submit().approve("coordinator");
 * page.navigate("/study/result.xhtml?id=" + study.id() + "&result=" + study.result());
 * }</pre>
 */
public final class TestStudy {
  private final Api coordinator = Api.as("coordinator");
  private final Map<String, String> pseudonyms = new HashMap<>();
  private final String id;
  private int round;
  private int result;

  private TestStudy(String method, Map<String, Object> start) {
    Map<String, Object> body = new HashMap<>(start);
    body.put("method", method);
    body.put("title", "Test " + method + " " + UUID.randomUUID().toString().substring(0, 8));
    JsonNode study = coordinator.post("/api/studies", body).expect(201).json();
    id = study.path("id").asText();
    pseudonyms.put("coordinator", study.path("pseudonym").asText());
  }

  private TestStudy(String id) {
    this.id = id;
  }

  /** One that was started elsewhere, such as in the browser. */
  public static TestStudy existing(String id) {
    return new TestStudy(id);
  }

  /** With an empty model. */
  public static TestStudy of(String method) {
    return new TestStudy(method, Map.of());
  }

  /** The model is JSON text, a {@code Path} to it, or anything that maps to it. */
  public static TestStudy of(String method, Object model) {
    Object given = model instanceof Path file ? new String(bytes(file), UTF_8) : model;
    return new TestStudy(
        method,
        Map.of("model", given instanceof String text ? Json.read(text, JsonNode.class) : given));
  }

  public static TestStudy fromTemplate(String method, String template) {
    return new TestStudy(method, Map.of("template", template));
  }

  /** These items on one criterion, "Risk", from 1 to 10 with the highest first. */
  public static TestStudy ranking(String... items) {
    return of(
        "ranking",
        Map.of(
            "items", Stream.of(items).map(name -> Map.of("name", name)).toList(),
            "criteria", List.of(Map.of("name", "Risk", "scale", Map.of("low", 1, "high", 10)))));
  }

  public String id() {
    return id;
  }

  /** The number of the last round that was opened here. */
  public int round() {
    return round;
  }

  /** The number of the last result that was awaited here. */
  public int result() {
    return result;
  }

  /** A route below the study, such as {@code path("/members")}. */
  public String path(String rest) {
    return "/api/studies/" + id + rest;
  }

  /** Reads a route below the study. */
  public JsonNode get(String rest) {
    return coordinator.get(path(rest)).ok().json();
  }

  /** Posts to a route below the study. */
  public Api.Reply post(String rest, Object body) {
    return coordinator.post(path(rest), body).ok();
  }

  /** The items of all pages of a list below the study. */
  public List<JsonNode> list(String rest) {
    List<JsonNode> items = new ArrayList<>();
    String cursor = "";
    do {
      JsonNode page = get(rest + (rest.contains("?") ? "&" : "?") + "limit=1000&cursor=" + cursor);
      page.path("items").forEach(items::add);
      cursor = page.path("next").textValue();
    } while (cursor != null);
    return items;
  }

  /** Changes title, question, secondApprover or namesInReports. */
  public TestStudy set(String setting, Object value) {
    coordinator.patch(path(""), Map.of(setting, value)).ok();
    return this;
  }

  public TestStudy rule(String key, String value) {
    coordinator.patch(path("/model/rules"), Map.of("rules", Map.of(key, value))).ok();
    return this;
  }

  /** Imports a file into one of the model's tables. */
  public TestStudy table(String table, Path file) {
    return upload("/model/tables/" + table + "/file", file.getFileName().toString(), bytes(file));
  }

  public TestStudy table(String table, String csv) {
    return upload("/model/tables/" + table + "/file", table + ".csv", csv.getBytes(UTF_8));
  }

  /** Reads the model from a file that is not a table. */
  public TestStudy modelFile(Path file) {
    return upload("/model/file", file.getFileName().toString(), bytes(file));
  }

  public TestStudy upload(String rest, String fileName, byte[] bytes) {
    coordinator
        .send("POST", path(rest + "?name=" + encoded(fileName)), "application/octet-stream", bytes)
        .ok();
    return this;
  }

  /** Has these accounts join as experts, each named after its account. */
  public TestStudy experts(String... users) {
    Stream.of(users).forEach(user -> member("expert", user));
    return this;
  }

  /** Has an account join by invitation, with these groups or else all. */
  public TestStudy member(String role, String user, String... groups) {
    seat(role, user, groups);
    // Their mail would else keep the language of an earlier test's browser.
    Api.as(user)
        .with("Accept-Language", "en")
        .post("/api/invitations/accept", Map.of("token", invite(user).path("token")))
        .ok();
    return this;
  }

  /** Adds a seat that nobody has taken. */
  public TestStudy seat(String role, String name, String... groups) {
    JsonNode seat = post("/members", Map.of("role", role, "name", name, "groups", groups)).json();
    pseudonyms.put(name, seat.path("pseudonym").asText());
    return this;
  }

  /** A fresh invitation to a seat: its token, link and expires. */
  public JsonNode invite(String name) {
    return post(memberPath(name) + "/invitation", Map.of()).json();
  }

  public TestStudy weight(String name, double weight) {
    coordinator.patch(path(memberPath(name)), Map.of("weight", weight)).ok();
    return this;
  }

  public String pseudonym(String name) {
    return Objects.requireNonNull(pseudonyms.get(name), name);
  }

  /** A member's route below the study. */
  public String memberPath(String name) {
    return "/members/" + encoded(pseudonym(name));
  }

  public TestStudy open() {
    round = post("/rounds", Map.of()).json().path("number").asInt();
    return this;
  }

  /** Turns to a round that was opened elsewhere, such as in the browser. */
  public TestStudy latestRound() {
    round = list("/rounds").size();
    return this;
  }

  public List<Question> questions() {
    return list("/rounds/" + round + "/questions").stream().map(TestStudy::question).toList();
  }

  /** Answers the expert's first questions in their order; null skips one. */
  public TestStudy answer(String user, String... answers) {
    var rest = Arrays.asList(answers).iterator();
    return answer(user, question -> rest.hasNext() ? rest.next() : null);
  }

  /** Answers or revises each of the expert's questions; null skips one. */
  public TestStudy answer(String user, Function<Question, String> answers) {
    Api expert = Api.as(user);
    List<Object> saves = new ArrayList<>();
    for (JsonNode task :
        expert.get(path("/rounds/" + round + "/questionnaire")).ok().json().path("tasks")) {
      Question question = question(task.path("question"));
      String answer = answers.apply(question);
      if (answer != null) {
        saves.add(
            Map.of(
                "question", question.id(), "answer", answer, "version", task.at("/saved/version")));
      }
    }
    expert.post(path("/rounds/" + round + "/answers"), Map.of("answers", saves)).ok();
    return this;
  }

  /** The expert submits the round, and so gets a receipt. */
  public TestStudy submitAnswers(String user) {
    Api.as(user).post(path("/rounds/" + round + "/submit")).ok();
    return this;
  }

  /** Closes the round and awaits its result. */
  public TestStudy close() {
    post("/rounds/" + round + "/close", "");
    return awaitResult();
  }

  /** Analyses the present model, with or without a round, and awaits the result. */
  public TestStudy analyse(Map<String, String> settings) {
    post("/jobs", Map.of("settings", settings));
    return awaitResult();
  }

  public TestStudy awaitResult() {
    result = resultOf(() -> get("/jobs/latest"));
    return this;
  }

  /** Polls a job until it is done, and gives the number of its result. */
  public static int resultOf(Supplier<JsonNode> poll) {
    JsonNode job = Await.until(poll, seen -> !seen.path("state").asText().equals("running"));
    assertThat(job.path("state").asText()).as("%s", job).isEqualTo("done");
    return job.path("result").asInt();
  }

  /** The result's figures. */
  public Result output() {
    return Json.mapper()
        .copy()
        .setConfig(
            Json.mapper()
                .getDeserializationConfig()
                .with(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS))
        .convertValue(get("/results/" + result + "/output"), Result.class);
  }

  /** Sets the cut line after so many items, and plans to replace them. */
  public TestStudy decide(int count) {
    List<Object> items = new ArrayList<>();
    for (JsonNode line : get("/results/" + result + "/decisions").path("lines")) {
      if (items.size() < count) {
        items.add(
            Map.of(
                "subjectId",
                line.at("/standing/subjectId"),
                "action",
                "Replace",
                "owner",
                "Maintenance",
                "due",
                "2099-05-01"));
      }
    }
    coordinator
        .put(path("/results/" + result + "/decisions"), Map.of("count", count, "items", items))
        .ok();
    return this;
  }

  /** Submits the result for approval. */
  public TestStudy submit() {
    post("/results/" + result + "/submit", Map.of());
    return this;
  }

  public TestStudy approve(String user) {
    Api.as(user).post(path("/results/" + result + "/approve"), Map.of("reason", "Agreed.")).ok();
    return this;
  }

  private static Question question(JsonNode json) {
    return Json.mapper().convertValue(json, Question.class);
  }

  private static String encoded(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20");
  }

  private static byte[] bytes(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
