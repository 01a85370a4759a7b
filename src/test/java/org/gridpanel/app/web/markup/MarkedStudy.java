package org.gridpanel.app.web.markup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gridpanel.core.json.Json;
import org.gridpanel.core.judgment.AnswerForm;
import org.gridpanel.core.judgment.Scale;
import org.gridpanel.core.text.Numbers;
import org.gridpanel.harness.Api;
import org.gridpanel.harness.Await;
import org.gridpanel.harness.TestStudy;
import org.gridpanel.method.AttributeVisibility;
import org.gridpanel.method.Methods;
import org.gridpanel.method.Model;
import org.gridpanel.method.RanksSubjects;
import org.gridpanel.method.SampleStudies;
import org.gridpanel.method.health.ExampleReviews;
import org.gridpanel.method.model.Question;
import org.gridpanel.method.plan.ExamplePlans;
import org.gridpanel.method.tables.ModelTable;

/** Takes a study of one method through the workflow, with markup in every text. */
final class MarkedStudy {
  private static final List<String> EXPERTS = List.of("expert1", "expert2", "expert3");

  final String method;
  final TestStudy study;
  final Payloads payloads = new Payloads();
  private final Api lead = Api.as("coordinator");
  private final boolean ranks;

  /** Ends with round 1 closed and its result approved. */
  MarkedStudy(String method) {
    this.method = method;
    ranks = Methods.byKey(method) instanceof RanksSubjects;
    study =
        TestStudy.of(
            method,
            switch (method) {
              case "health" -> ExampleReviews.worded(payloads::of).json();
              case "plan" -> ExamplePlans.worded(payloads::of).json();
              default -> payloads.inModel("model", Json.tree(model(method).content()));
            });
    study
        .set("title", payloads.of("title"))
        .set("question", payloads.of("purpose"))
        .set("namesInReports", true);
    for (String expert : EXPERTS) {
      lead.patch(
              study.experts(expert).path(study.memberPath(expert)),
              Map.of("name", payloads.of(expert + "'s name")))
          .ok();
    }
    study.post(
        "/rounds",
        Map.of("questions", method.equals("plan") ? ExamplePlans.healthQuestions(2) : List.of()));
    Question first = study.latestRound().questions().get(0);
    study.post(
        "/attachments?subject="
            + URLEncoder.encode(first.subjectId(), UTF_8)
            + "&name="
            + URLEncoder.encode(payloads.of("file name"), UTF_8),
        "%PDF-1.4 and then a drawing of the item");
    EXPERTS.forEach(this::answer);
    study.submitAnswers("expert1").close();
    Api.as("expert2")
        .post(study.path("/posts"), Map.of("question", first.id(), "text", payloads.of("post")))
        .ok();
    Api.as("expert1")
        .post(
            study.path("/posts"),
            Map.of("question", first.id(), "text", payloads.of("hidden post")))
        .ok();
    study.post("/posts/2/hide", reason("hiding"));
    decide();
    Await.until(() -> study.get("/convergence"), state -> !state.path("working").asBoolean());
  }

  /** Opens round 2, amends it, and has a draft and a seat's link wait in it. */
  String askAgain() {
    study.post(
        "/rounds", Map.of("questions", study.questions().stream().map(Question::id).toList()));
    study
        .latestRound()
        .post(
            "/rounds/2/move-deadline",
            Map.of(
                "deadline",
                Instant.now().plus(Duration.ofDays(7)).toString(),
                "reason",
                payloads.of("reason for amending")));
    Object draft =
        Map.of(
            "question",
            study.questions().get(0).id(),
            "answer",
            payloads.of("draft"),
            "keepDraft",
            true);
    Api.as("expert1").post(study.path("/rounds/2/answers"), Map.of("answers", List.of(draft))).ok();
    study.post(study.memberPath("expert3") + "/remove", reason("removing"));
    String name = payloads.of("seat's name");
    return study.seat("expert", name).invite(name).path("token").asText();
  }

  /** The method's sample, with a row in each list that it leaves empty. */
  static Model<?> model(String method) {
    Model<?> model = SampleStudies.model(method, 2);
    if (method.equals("ranking")) {
      model =
          model
              .remove("criteria", model.write("criteria").rows().get(0).subjectId())
              .put("criteria", null, Map.of("criterion", "Risk", "scale", "five-words"))
              .put("criteria", null, Map.of("criterion", "Wear", "low", "0", "high", "100"))
              .withRules(Map.of("importance", "panel"));
    } else if (method.equals("tree")) {
      model =
          model
              .withRules(Map.of("losses", "asked"))
              .put(
                  "observations",
                  null,
                  Map.of(
                      "case",
                      "Last year",
                      "event",
                      "Battery flat",
                      "frequency",
                      "0.1",
                      "Load",
                      "2"));
      for (String word : List.of("Very low", "Low", "Medium", "High", "Very high")) {
        model =
            model.put(
                "if-then",
                null,
                Map.of(
                    "rule",
                    "At " + word,
                    "event",
                    "Battery flat",
                    "if",
                    "Load is " + word,
                    "then",
                    "0.1"));
      }
    } else if (method.equals("replacement")) {
      model = model.put("classes", null, Map.of("class", "35 kV", "overhaul_years", "10"));
    }
    ModelTable<?> main =
        model.tables().stream().filter(ModelTable::keepsAttributes).findFirst().orElse(null);
    return main == null || method.equals("tree")
        ? model
        : AttributeVisibility.set(
            model.put(
                main.name(),
                model.write(main.name()).rows().get(0).subjectId(),
                Map.of("Maker", "Works")),
            Map.of("Maker", true));
  }

  private void answer(String expert) {
    int place = EXPERTS.indexOf(expert);
    List<Object> answers = new ArrayList<>();
    for (Question question : study.questions()) {
      answers.add(
          Map.of(
              "question",
              question.id(),
              "answer",
              typed(question, (place + answers.size()) % 3),
              "reason",
              payloads.of(expert + "'s reason")));
    }
    Api.as(expert).post(study.path("/rounds/1/answers"), Map.of("answers", answers)).ok();
  }

  private static String typed(Question question, int variant) {
    Scale scale = question.scale().bounded() ? question.scale() : Scale.of(1, 100);
    if (question.form() instanceof AnswerForm.Single) {
      return Numbers.format(scale.at(0.25 * (1 + variant)));
    }
    return question.form() instanceof AnswerForm.Row
        ? "60-80|10-30|" + variant + "-20"
        : "10|4" + variant + "|90";
  }

  private void decide() {
    if (ranks) {
      Object item =
          Map.of(
              "subjectId", study.get("/results/1/decisions").at("/lines/0/standing/subjectId"),
              "action", payloads.of("action"),
              "owner", payloads.of("owner"),
              "reason", payloads.of("reason for the action"));
      lead.put(study.path("/results/1/decisions"), Map.of("count", 1, "items", List.of(item))).ok();
    }
    study.post("/results/1/submit", Map.of("note", payloads.of("submission's note")));
    study.post("/results/1/reject", reason("rejecting"));
    study.post("/results/1/rework", Map.of());
    study.post("/results/2/submit", Map.of("note", payloads.of("submission's note")));
    study.post("/results/2/approve", reason("approving"));
  }

  private Map<String, String> reason(String step) {
    return Map.of("reason", payloads.of("reason for " + step));
  }
}
