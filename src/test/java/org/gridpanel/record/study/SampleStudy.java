package org.gridpanel.record.study;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.gridpanel.core.json.Json;
import org.gridpanel.core.json.Sha256;
import org.gridpanel.core.judgment.Answer;
import org.gridpanel.method.Model;
import org.gridpanel.method.model.Panel;
import org.gridpanel.method.model.Question;
import org.gridpanel.record.bundle.Bundles;
import org.gridpanel.record.chain.ChainEntry;
import org.gridpanel.record.chain.ChainLink;
import org.gridpanel.record.chain.SignedHead;
import org.gridpanel.record.chain.SigningKey;
import org.gridpanel.record.chain.TrailAction;
import org.gridpanel.record.chain.TrailEvent;
import org.gridpanel.record.member.MemberHistory;
import org.gridpanel.record.replay.AnalysisInputs;
import org.gridpanel.record.replay.Receipt;
import org.gridpanel.record.replay.Snapshot;
import org.gridpanel.record.replay.Tally;

/**
 * An invented study's trail, written step by step as the services write one, or as a forger would.
 */
final class SampleStudy {
  static final String CHAIR = "Coordinator A10";
  static final String SECOND = "Coordinator B20";
  static final String ANA = "Panelist C30";
  static final String BORIS = "Panelist D40";
  static final Instant NOW = Instant.parse("2030-01-02T03:04:05.123456789Z");

  final List<ChainLink> links = new ArrayList<>();
  final List<SignedHead> signatures = new ArrayList<>();
  final Map<String, Double> weights = new TreeMap<>();
  SigningKey key = SigningKey.generate();

  /** Null, as the first release recorded it. */
  Integer counting;

  private Model<?> model =
      Model.parse(
          "ranking",
          """
          {"items": [{"name": "CB1"}, {"name": "CB2"}],
           "criteria": [{"name": "Risk", "scale": {"low": -1, "high": 10}}]}""");
  private final Map<String, String> documents = new HashMap<>();
  private final Map<String, Panel.Judgment> latest = new TreeMap<>();
  private final Map<String, Integer> versions = new HashMap<>();
  private ChainLink.Head head = new ChainLink.Head("study-1", 0, ChainEntry.NO_PREVIOUS);
  private long closing;
  private Snapshot snapshot;
  private String plan;

  /** Entries 1 to 5 set it up, and 6 to 9 are the answers. */
  static SampleStudy answered() {
    SampleStudy study = new SampleStudy();
    String model = study.store(study.model.json());
    study.append(
        CHAIR,
        TrailEvent.of(SetupHistory.STUDY_CREATED)
            .fact("method", "ranking")
            .fact("model", model)
            .fact("secondApprover", true)
            .fact("namesInReports", false)
            .text("title", "Prekidači “2030”")
            .text(TrailEvent.PERSON, "account-of-the-chair"));
    study.add(SECOND, "coordinator", 1).add(ANA, "expert", 1).add(BORIS, "expert", 3);
    study.append(
        CHAIR,
        TrailEvent.of(RoundHistory.ROUND_OPENED)
            .fact("round", 1)
            .fact("model", model)
            .fact("questions", study.store(Json.write(study.model.questions())))
            .fact("feedback", study.store("{\"questions\":{}}"))
            .fact("experts", Map.of(ANA, List.of(), BORIS, List.of())));
    return study
        .answer(ANA, 0, "7-9")
        .answer(ANA, 1, "-0")
        .answer(BORIS, 0, "6")
        .answer(BORIS, 1, "2-3");
  }

  /** Entry 10 submits, 11 closes, 12 computes, and 13 to 15 plan, submit and approve. */
  static SampleStudy approved() {
    SampleStudy study = answered();
    study.submit(ANA);
    return study.close().compute(study.panel(), output -> output).signOff(SECOND);
  }

  SampleStudy answer(String expert, int place, String typed) {
    Question question = model.questions().get(place);
    Answer answer = question.read(typed);
    latest.put(place + expert, new Panel.Judgment(question.id(), expert, answer));
    return append(
        expert,
        TrailEvent.of(RoundHistory.ANSWER_SAVED)
            .fact("round", 1)
            .fact("member", expert)
            .fact("question", question.id())
            .fact("version", versions.merge(place + expert, 1, Integer::sum))
            .fact("answer", answer)
            .reason("Oil leaks,\nas in \"2029\""));
  }

  /** Changes what will be counted and submitted, and leaves no entry. */
  SampleStudy smuggle(String expert, int place, String typed) {
    Question question = model.questions().get(place);
    latest.put(place + expert, new Panel.Judgment(question.id(), expert, question.read(typed)));
    return this;
  }

  Receipt submit(String expert) {
    List<Receipt.Line> lines =
        latest.values().stream()
            .filter(given -> given.expert().equals(expert))
            .map(given -> new Receipt.Line(given.question(), "Risk", given.answer()))
            .toList();
    sign(
        expert,
        TrailEvent.of(RoundHistory.ANSWERS_SUBMITTED)
            .fact("round", 1)
            .fact("answers", store(Json.canonical(lines))));
    return new Receipt(
        1,
        expert,
        lines,
        links.get(links.size() - 1).body(),
        signatures.get(signatures.size() - 1));
  }

  Panel panel() {
    return new Panel(
        weights.entrySet().stream().map(e -> new Panel.Expert(e.getKey(), e.getValue())).toList(),
        List.copyOf(latest.values()));
  }

  /** Gives the criterion another question, and leaves its range. */
  SampleStudy reword(String question) {
    String criterion = model.write("criteria").rows().get(0).subjectId();
    model = model.put("criteria", criterion, Map.of("question", question));
    return append(
        CHAIR, TrailEvent.of(SetupHistory.MODEL_CHANGED).fact("model", store(model.json())));
  }

  SampleStudy close() {
    return close(CHAIR);
  }

  SampleStudy close(String actor) {
    sign(
        actor,
        TrailEvent.of(RoundHistory.ROUND_CLOSED)
            .fact("round", 1)
            .fact("panel", store(Json.write(panel())))
            .fact(Tally.FACT, counting));
    closing = head.sequence();
    return this;
  }

  SampleStudy compute(Panel panel, UnaryOperator<String> output) {
    Map<String, String> settings = model.settings(Map.of("pool", "mean"));
    var inputs =
        new AnalysisInputs(
            "ranking",
            1,
            closing,
            head.sequence(),
            store(model.json()),
            store(Json.write(panel)),
            settings,
            counting);
    String figures = output.apply(Json.write(model.solve(panel, settings, done -> {})));
    snapshot = new Snapshot(inputs, model.method().engineVersion(), store(figures));
    return append(CHAIR, ofResult(ResultHistory.RESULT_COMPUTED).fact("snapshot", snapshot));
  }

  SampleStudy signOff(String approver) {
    plan = store("{\"count\":1,\"budget\":null,\"items\":[]}");
    append(CHAIR, ofResult(ResultHistory.PLAN_CHANGED));
    sign(CHAIR, ofResult(ResultHistory.RESULT_SUBMITTED));
    return sign(approver, ofResult(ResultHistory.RESULT_APPROVED).reason("Agreed."));
  }

  SampleStudy append(String actor, TrailEvent event) {
    return append(ChainLink.after(head, NOW, actor, event, () -> UUID.randomUUID().toString()));
  }

  SampleStudy append(ChainLink link) {
    links.add(link);
    head = new ChainLink.Head(head.study(), head.sequence() + 1, link.hash());
    return this;
  }

  StudyRecord record() {
    return new StudyRecord(
        head, links, signatures, hash -> Optional.ofNullable(documents.get(hash)));
  }

  byte[] bundle() {
    return Bundles.zip(record(), key, NOW);
  }

  String fingerprint() {
    return Sha256.of(Base64.getDecoder().decode(key.publicKey()));
  }

  String outputFile() {
    return "documents/" + snapshot.output() + ".json";
  }

  private TrailEvent ofResult(TrailAction action) {
    return TrailEvent.of(action).fact("result", 1).fact("hash", snapshot.hash()).fact("plan", plan);
  }

  private SampleStudy add(String member, String role, double weight) {
    if (role.equals("expert")) {
      weights.put(member, weight);
    }
    return append(
        CHAIR,
        TrailEvent.of(MemberHistory.MEMBER_ADDED)
            .fact("member", member)
            .fact("role", role)
            .fact("weight", weight)
            .fact("groups", List.of())
            .text(TrailEvent.PERSON, "account-of-a-member"));
  }

  SampleStudy sign(String actor, TrailEvent event) {
    append(actor, event);
    signatures.add(SignedHead.sign(head, NOW, links.get(links.size() - 1).entry().action(), key));
    return this;
  }

  private String store(String json) {
    documents.put(Sha256.of(json), json);
    return Sha256.of(json);
  }
}
