package org.gridpanel.method;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gridpanel.core.judgment.Answer;
import org.gridpanel.core.judgment.AnswerForm;
import org.gridpanel.core.judgment.Scale;
import org.gridpanel.io.table.Records;
import org.gridpanel.io.table.TableLayout;
import org.gridpanel.io.table.Workbook;
import org.gridpanel.method.health.ExampleReviews;
import org.gridpanel.method.model.Panel;
import org.gridpanel.method.model.Question;
import org.gridpanel.method.plan.ExamplePlans;

/** An invented model of each method, and seeded panels that answer all its questions. */
public final class SampleStudies {
  private static final String DIAGRAM =
      """
      <BIF VERSION="0.3"><NETWORK>
      <VARIABLE TYPE="decision"><NAME>Plan</NAME>
        <OUTCOME>Repair</OUTCOME><OUTCOME>Replace</OUTCOME><OUTCOME>Wait</OUTCOME></VARIABLE>
      <VARIABLE TYPE="nature"><NAME>Breaker</NAME>
        <OUTCOME>Sound</OUTCOME><OUTCOME>Worn</OUTCOME><OUTCOME>Failed</OUTCOME></VARIABLE>
      <VARIABLE TYPE="utility"><NAME>Loss</NAME><OUTCOME>0</OUTCOME></VARIABLE>
      <DEFINITION><FOR>Breaker</FOR><GIVEN>Plan</GIVEN>
        <TABLE>0.8 0.1 0.1 0.8 0.1 0.1 0.8 0.1 0.1</TABLE></DEFINITION>
      <DEFINITION><FOR>Loss</FOR><GIVEN>Breaker</GIVEN><TABLE>0 3 10</TABLE></DEFINITION>
      </NETWORK></BIF>
      """;

  private SampleStudies() {}

  /** The size is the number of items, where the method has a list of them. */
  public static Model<?> model(String method, int size) {
    return switch (method) {
      case "ranking" ->
          filled(method, "items", "item", size, k -> "")
              .put("criteria", null, Map.of("criterion", "Risk", "low", "0", "high", "100"));
      case "rpn" ->
          filled(
              method,
              "equipment",
              "item,failure_rate,severity,detection",
              size,
              k -> ",0.0%s,5,%s".formatted(10 + k % 7, 5 + k % 2));
      case "fmea" ->
          filled(
              method, "modes", "Failure mode,Severity,Occurrence,Detection", size, k -> ",5,5,5");
      case "lines" -> filled(method, "lines", "line,length_km", size, k -> "," + (30 + k % 4));
      case "diagram" ->
          Model.empty(method).readFile("plan.bifxml", DIAGRAM.getBytes(StandardCharsets.UTF_8));
      case "tree" -> Model.fromTemplate(method, "uncleared-fault");
      case "health" -> ExampleReviews.of("invented", size);
      case "plan" -> ExamplePlans.of("invented", size);
      case "replacement" -> Model.fromTemplate(method, "substation");
      case "calibration" ->
          filled(
              method,
              Model.empty(method).tables().get(0).name(),
              "item,True value",
              size,
              k -> "," + (40 + k));
      default -> throw new AssertionError("Add a sample of " + method);
    };
  }

  private static Model<?> filled(
      String method, String table, String header, int size, IntFunction<String> rest) {
    Model<?> empty = Model.empty(method);
    String rows =
        IntStream.range(0, size)
            .mapToObj(k -> "\nItem " + k + rest.apply(k))
            .collect(Collectors.joining());
    TableLayout layout = empty.table(table).layout();
    return empty.read(table, Records.of(Workbook.ofText(header + rows).sheetFor(layout), layout));
  }

  public static Panel panel(Model<?> model, int experts, long seed) {
    Random random = new Random(seed);
    List<Panel.Expert> members =
        IntStream.range(0, experts).mapToObj(k -> new Panel.Expert("E" + k, 1 + k % 2)).toList();
    List<Panel.Judgment> judgments = new ArrayList<>();
    for (Question question : model.questions()) {
      members.forEach(
          expert ->
              judgments.add(
                  new Panel.Judgment(question.id(), expert.name(), answer(question, random))));
    }
    return new Panel(members, judgments);
  }

  private static Answer answer(Question question, Random random) {
    Scale scale = question.scale().bounded() ? question.scale() : Scale.of(1, 100);
    if (question.form() instanceof AnswerForm.Single) {
      double from = 0.1 + 0.7 * random.nextDouble();
      return new Answer.Estimate("", scale.at(from), scale.at(from + 0.05), scale.at(from + 0.1));
    }
    double[] values = random.doubles(question.form().parts().size(), 1, 100).toArray();
    boolean row = question.form() instanceof AnswerForm.Row;
    double factor = row ? scale.high() / Arrays.stream(values).sum() : 1;
    double width = row ? 0.02 : 0;
    DoubleStream parts = row ? Arrays.stream(values) : Arrays.stream(values).sorted();
    return new Answer.Series(
        "",
        parts
            .map(value -> value * factor)
            .mapToObj(v -> new Answer.Estimate("", v * (1 - width), v, v))
            .toList());
  }
}
