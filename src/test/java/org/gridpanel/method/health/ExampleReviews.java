package org.gridpanel.method.health;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.gridpanel.method.Model;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.ExampleFleet;
import org.gridpanel.method.fleet.panel.RegisterCopy;
import org.gridpanel.method.model.Panel;
import org.gridpanel.record.replay.QuestionList;

/** Health reviews of the invented assets CB1 to CB6, copied on 1 March 2027. */
public final class ExampleReviews {
  private ExampleReviews() {}

  /** Of the first few. */
  public static Model<HealthModel> of(String registerId, int size) {
    return of(
        copy(registerId, "Invented register", ExampleFleet.six().stream().limit(size).toList()));
  }

  /** Of one asset whose free texts come from their fields' names. */
  public static Model<HealthModel> worded(UnaryOperator<String> text) {
    Asset asset =
        ExampleFleet.six().get(0).toBuilder()
            .tag(text.apply("tag"))
            .name(text.apply("asset's name"))
            .station(text.apply("station"))
            .family(text.apply("family"))
            .attributes(Map.of(text.apply("column"), "Works"))
            .build();
    return of(
        copy(
            "invented", text.apply("register's title"), List.of(asset, ExampleFleet.six().get(1))));
  }

  public static RegisterCopy copy(String registerId, String title, List<Asset> assets) {
    return new RegisterCopy(
        registerId, title, 2, "0".repeat(64), LocalDate.of(2027, 3, 1), ExampleFleet.BASIS, assets);
  }

  public static Model<HealthModel> of(RegisterCopy copy) {
    var method = new HealthMethod();
    return new Model<>(method, method.emptyModel().with(copy));
  }

  /** Each row is a question's id and then each expert's answer, parted by commas. */
  public static Panel panel(Model<?> model, String... rows) {
    var questions = new QuestionList(model.questions());
    List<Panel.Judgment> judgments = new ArrayList<>();
    for (String row : rows) {
      String[] cells = row.split(",", -1);
      for (int at = 1; at < cells.length; at++) {
        judgments.add(
            new Panel.Judgment(
                cells[0], "E" + at, questions.find(cells[0]).orElseThrow().read(cells[at])));
      }
    }
    return new Panel(
        judgments.stream().map(each -> new Panel.Expert(each.expert(), 1)).distinct().toList(),
        judgments);
  }
}
