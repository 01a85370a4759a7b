package org.gridpanel.record.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.gridpanel.core.json.Sha256;
import org.gridpanel.core.result.Table;
import org.gridpanel.io.table.Field;
import org.gridpanel.io.table.Records;
import org.gridpanel.io.table.TableLayout;
import org.gridpanel.io.table.Workbook;
import org.gridpanel.method.JudgesAssets;
import org.gridpanel.method.Method;
import org.gridpanel.method.Methods;
import org.gridpanel.method.Model;
import org.gridpanel.method.OffersTemplates;
import org.gridpanel.method.SampleStudies;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetClass;
import org.gridpanel.method.fleet.ExampleFleet;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.method.fleet.edit.ClassEditor;
import org.gridpanel.method.fleet.panel.RegisterCopy;
import org.gridpanel.method.health.ExampleReviews;
import org.gridpanel.method.model.Panel;
import org.gridpanel.method.model.Question;
import org.gridpanel.method.plan.ExamplePlans;
import org.gridpanel.method.plan.model.PlanModel;
import org.gridpanel.method.tables.ModelTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** An entirely different name costs no answer, and no expert a question. */
class RenamingTest {
  private static final String NAME = "Quite another";

  static Stream<String> methods() {
    // Facts that are copied from a register are edited there, and have a test of their own.
    return Methods.all().stream().filter(each -> !(each instanceof JudgesAssets)).map(Method::key);
  }

  @ParameterizedTest
  @MethodSource("methods")
  void aRowOfAnyTableKeepsAllAnswersUnderAnotherNameOrGroup(String method) {
    SoftAssertions softly = new SoftAssertions();
    int renamings = 0;
    for (Model<?> model : samples(method)) {
      for (ModelTable<?> table : model.tables()) {
        for (Table.Row row : model.write(table.name()).rows().stream().limit(8).toList()) {
          for (Map<String, String> cells : renamings(table, row)) {
            String place = "%s, %s, %s".formatted(table.name(), row.cells().get(0), cells);
            Model<?> renamed = stored(model.put(table.name(), row.subjectId(), cells));
            softly.assertThat(renamed.json()).as(place).contains(NAME);
            softly.assertThat(lost(model, renamed)).as(place).isEmpty();
            renamings++;
          }
        }
      }
    }
    softly.assertAll();
    assertThat(renamings).isGreaterThan(2);
  }

  @Test
  void aStudyOfAssetsKeepsAllAnswersWhenItsRegisterRenamesEverything() {
    List<Asset> assets =
        ExampleFleet.six().stream()
            .map(asset -> asset.toBuilder().family("Type " + asset.id() % 2).build())
            .toList();
    RegisterCopy first = ExampleReviews.copy("invented", "Register", assets);
    RiskBasis basis = first.basis();
    for (AssetClass kind : first.basis().classes()) {
      basis =
          new ClassEditor(basis)
              .change(kind.name(), Map.of("class", NAME + kind.name()), List.of())
              .basis();
    }
    RegisterCopy fresh =
        first.with(
            basis,
            assets.stream()
                .map(
                    asset ->
                        asset.toBuilder()
                            .tag(NAME + asset.tag())
                            .name(NAME)
                            .station(NAME)
                            .family(NAME + asset.family())
                            .assetClass(NAME + asset.assetClass())
                            .build())
                .toList());
    Map<String, String> all = Map.of("health", "both", "lives", "yes", "costs", "yes");
    Model<PlanModel> plan = ExamplePlans.of(first, 60_000);

    assertThat(
            lost(
                ExampleReviews.of(first).withRules(all),
                stored(ExampleReviews.of(fresh.replacing(first)).withRules(all))))
        .isEmpty();
    assertThat(lost(plan, stored(ExamplePlans.of(plan.content().refreshed(fresh))))).isEmpty();
  }

  private static List<Map<String, String>> renamings(ModelTable<?> table, Table.Row row) {
    List<Map<String, String>> all = new ArrayList<>();
    List<String> keys = table.layout().fields().stream().map(Field::key).toList();
    all.add(Map.of(keys.get(0), NAME));
    table.layout().fields().stream()
        .skip(1)
        .filter(field -> field.kind() == Field.Kind.TEXT)
        .map(Field::key)
        .filter(key -> key.matches("group|system|component|part|.*mode|function"))
        .forEach(key -> all.add(Map.of(key, NAME)));
    if (keys.contains("states")
        && row.cells().get(keys.indexOf("states")) instanceof String states
        && !states.isEmpty()) {
      for (String state : states.split(" ?\\| ?", -1)) {
        all.add(Map.of("states", states.replace(state, NAME)));
      }
    }
    return all;
  }

  private static List<Model<?>> samples(String method) {
    List<Model<?>> samples = new ArrayList<>(List.of(SampleStudies.model(method, 3)));
    OffersTemplates.templatesOf(Methods.byKey(method))
        .forEach(each -> samples.add(Model.fromTemplate(method, each.name())));
    switch (method) {
      case "tree" -> samples.add(ruled());
      case "replacement" -> samples.add(classed());
      case "fmea" ->
          samples.add(
              read(
                  Model.empty(method),
                  "modes",
                  "Item,Failure mode,Cause,Recommended action\n"
                      + "CB1,Sticks,Grease,Clean\nCB1,Leaks,Seal,Reseal"));
      default -> {}
    }
    samples.removeIf(model -> model.questions().isEmpty());
    return samples;
  }

  @Test
  void aFactorIsRenamedInEveryRuleAndObservation() {
    Model<?> model = ruled();
    Model<?> renamed = stored(model.withRules(Map.of("factors", "Age | Current")));
    assertThat(lost(model, renamed)).isEmpty();
    assertThat(id(renamed, "Current")).isEqualTo(released("factor", "loading") + ".level");
    assertThat(renamed.write("if-then").rows())
        .map(row -> row.cells().get(2))
        .containsExactly("Current is High and Age is Low", "Current is Low");
    assertThat(renamed.write("observations").columns()).map(Table.Column::key).contains("Current");
    assertThat(model.json()).doesNotContain("factorIds");
    assertThatThrownBy(() -> model.withRules(Map.of("factors", "Age | age")))
        .hasMessageContaining("one name of its own");
  }

  @Test
  void inARuleOnlyAMendedTypoIsTheSameFactor() {
    Model<?> model = ruled().withRules(Map.of("factors", "Laoding | Age"));
    Model<?> mended = put(model, "if-then", 1, "if", "Loading is Low");
    assertThat(mended.rules()).containsEntry("factors", "Loading | Age");
    assertThat(lost(model, mended)).isEmpty();
    assertThat(lost(model, put(model, "if-then", 0, "if", "Laoding is High and Wind is Low")))
        .containsExactly("Age: Level");
  }

  @Test
  void aNewFactorUnderAFormerNameInheritsNothing() {
    Model<?> renamed = ruled().withRules(Map.of("factors", "Current | Age"));
    Model<?> added = put(renamed, "if-then", 1, "if", "Loading is Low");
    assertThat(id(added, "Current")).isEqualTo(id(ruled(), "Loading"));
    assertThat(id(added, "Loading")).isNotEqualTo(id(ruled(), "Loading"));
  }

  @Test
  void aClassTakesItsBreakersAndRecordsAlong() {
    Model<?> renamed = stored(put(classed(), "classes", 0, "class", "Bulk"));
    assertThat(id(renamed, "Class Bulk")).isEqualTo(released("class", "oil") + ".life");
    assertThat(renamed.json()).doesNotContain("Oil");
    assertThat(lost(classed(), put(renamed, "classes", 0, "class", "Tank"))).isEmpty();
    assertThat(classed().json()).doesNotContain("classIds");
  }

  @Test
  void aClassRowThatIsPointedAtAnotherClassMovesNoAnswer() {
    Model<?> moved = put(classed(), "classes", 0, "class", "Gas");
    assertThat(id(moved, "Class Gas")).isEqualTo(id(classed(), "Class Gas"));
    assertThat(id(moved, "Class Oil")).isEqualTo(id(classed(), "Class Oil"));
  }

  @Test
  void anExpertWhoJoinsAnOpenRoundIsAskedAboutAGroupUnderItsFormerName() {
    Model<?> opened =
        read(
            Model.empty("ranking")
                .put("criteria", null, Map.of("criterion", "Risk", "low", "0", "high", "9")),
            "items",
            "item,group\nA,North\nB,North\nC,South");
    Model<?> half = put(opened, "items", 0, "group", "Upland");
    Model<?> renamed = put(half, "items", 1, "group", "Upland");
    assertThat(asked(opened, renamed, "upland")).containsExactly("A", "B");
    assertThat(asked(opened, renamed, "South")).containsExactly("C");
    assertThat(asked(opened, renamed)).containsExactly("A", "B", "C");
    assertThat(asked(opened, put(opened, "items", 0, "group", "South"), "South"))
        .containsExactly("C");
  }

  private static List<String> asked(Model<?> opened, Model<?> now, String... groups) {
    QuestionList frozen = new QuestionList(opened.questions());
    return frozen
        .askedOf(frozen.withFormerNames(List.of(groups), new QuestionList(now.questions())))
        .stream()
        .filter(question -> !question.subjectId().equals(Question.IMPORTANCE))
        .map(Question::subject)
        .toList();
  }

  /** The questions whose answers, given to the one model, do not count towards the other. */
  private static List<String> lost(Model<?> before, Model<?> after) {
    List<GivenAnswer> answers = new ArrayList<>();
    for (Panel.Judgment each : SampleStudies.panel(before, 1, 1).judgments()) {
      answers.add(
          new GivenAnswer(answers.size() + 1, 1, "E", each.question(), 1, each.answer(), "", ""));
    }
    assertThat(answers).isNotEmpty();
    Tally tally =
        new Tally(Tally.BY_MEANING, Map.of(1, new QuestionList(before.questions())), answers);
    List<String> counted =
        tally.counted(after.questions(), Set.of("E")).stream().map(GivenAnswer::question).toList();
    return before.questions().stream()
        .filter(was -> !counted.contains(was.id()))
        .map(Question::label)
        .toList();
  }

  private static Model<?> ruled() {
    Model<?> tree =
        read(Model.empty("tree"), "nodes", "node,gate,inputs\nTop,OR,Hot|Cut\nHot,,\nCut,,");
    Model<?> rules =
        read(
            tree,
            "if-then",
            "rule,event,if,then\nR1,Hot,Loading is High and Age is Low,High\n"
                + "R2,Hot,Loading is Low,Low");
    return rules.put(
        "observations",
        null,
        Map.of("case", "F7", "event", "Hot", "frequency", "0.3", "Loading", "High", "Age", "Low"));
  }

  private static Model<?> classed() {
    Model<?> breakers =
        read(Model.empty("replacement"), "breakers", "breaker,class,age\nQ1,Oil,30\nQ2,Gas,20");
    return read(breakers, "fleet", "class,age,event\nOil,30,0")
        .put("classes", null, Map.of("class", "Oil"));
  }

  /** A subject's id as the first release made it. */
  private static String released(String kind, String name) {
    return kind + "-" + Sha256.of(name).substring(0, 12);
  }

  private static String id(Model<?> model, String subject) {
    return model.questions().stream()
        .filter(each -> each.subject().equals(subject))
        .findFirst()
        .orElseThrow()
        .id();
  }

  private static Model<?> stored(Model<?> model) {
    return Model.parse(model.method().key(), model.json());
  }

  private static Model<?> put(Model<?> model, String table, int row, String key, String value) {
    return model.put(table, model.write(table).rows().get(row).subjectId(), Map.of(key, value));
  }

  private static Model<?> read(Model<?> model, String table, String csv) {
    TableLayout layout = model.table(table).layout();
    return model.read(table, Records.of(Workbook.ofText(csv).sheetFor(layout), layout));
  }
}
