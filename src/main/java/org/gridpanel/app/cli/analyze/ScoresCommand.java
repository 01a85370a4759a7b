package org.gridpanel.app.cli.analyze;

import com.google.common.collect.Iterables;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gridpanel.core.judgment.Answer;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.judgment.Scale;
import org.gridpanel.core.pooling.Ratings;
import org.gridpanel.core.text.Names;
import org.gridpanel.io.table.Field;
import org.gridpanel.io.table.Records;
import org.gridpanel.io.table.Row;
import org.gridpanel.io.table.TableLayout;
import org.gridpanel.io.table.answers.AnswerSheet;
import org.gridpanel.method.analysis.Responses;
import org.gridpanel.method.analysis.Sentences;
import org.gridpanel.method.fleet.panel.FleetScales;
import org.gridpanel.method.hindsight.scores.FoundItem;
import org.gridpanel.method.hindsight.scores.ScoreTables;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code analyze scores}. */
@Command(
    name = "scores",
    description = "Score the experts' ranges against what was later found.",
    sortOptions = false,
    abbreviateSynopsis = true)
final class ScoresCommand implements Runnable {
  private static final String ITEM = "item";
  private static final String FOUND = "found";
  private static final int NAMED = 10;
  private static final TableLayout LAYOUT =
      TableLayout.of(
          "Found values",
          Field.required(ITEM, "Item", Field.Kind.TEXT),
          Field.required(FOUND, "Found", Field.Kind.NUMBER));

  private record Value(String item, double found) {}

  @Spec CommandSpec spec;

  @Parameters(
      paramLabel = "ANSWERS",
      description =
          "Columns item, expert and answer (or lower and upper), and perhaps round;"
              + " or items down and experts across.")
  Path answersFile;

  @Option(
      names = "--found",
      paramLabel = "FILE",
      required = true,
      description = "Columns item and found.")
  Path foundFile;

  @Option(
      names = "--criterion",
      paramLabel = "NAME",
      description = "The one that was found, where the answers have several.")
  @Nullable String criterion;

  @Option(
      names = "--scale",
      paramLabel = "FILE",
      description =
          "Columns word, lower, mode and upper; or a ready-made scale. Default: any number, and"
              + " the words of the five health bands.")
  @Nullable String scaleFile;

  @Option(names = "--range", paramLabel = "0.5..10", description = "The ends of the scale.")
  @Nullable String range;

  @Mixin InputFiles inputs = new InputFiles();
  @Mixin Output output = new Output();

  @Override
  public void run() {
    Scale scale = scale();
    AnswerSheet sheet =
        inputs.answers(inputs.mainSheet(answersFile, AnswerSheet.ANSWERS), AnswerSheet.ANSWERS);
    Numbering names = Numbering.sorted(sheet.items());
    Responses responses = responses(sheet, names, scale);
    Ratings ratings = responses.ratings();
    Map<String, Value> values = found(scale);
    List<FoundItem> items = new ArrayList<>();
    List<String> notFound = new ArrayList<>();
    for (int item = 0; item < ratings.questions(); item++) {
      Map<String, Interval> ranges = new HashMap<>();
      for (int at = ratings.start(item); at < ratings.end(item); at++) {
        ranges.put(
            responses.experts().get(ratings.expert(at)),
            new Interval(ratings.lower(at), ratings.upper(at)));
      }
      String name = names.names().get(item);
      Value value = ranges.isEmpty() ? null : values.remove(Names.visibleKey(name));
      if (value != null) {
        items.add(new FoundItem(name, value.found(), ranges));
      } else if (!ranges.isEmpty()) {
        notFound.add(name);
      }
    }
    noteLeftOut("Judged, but not found", notFound);
    noteLeftOut("Found, but judged by nobody", values.values().stream().map(Value::item).toList());
    output.print(
        ScoreTables.findings(responses.experts(), items), inputs.notes(), spec.commandLine());
  }

  private Scale scale() {
    Scale named = scaleFile == null ? Scale.unbounded() : ScaleFile.read(scaleFile, inputs);
    if (range != null) {
      Answer.Estimate ends = RankingFiles.ends(range);
      named = ScaleFile.onRange(named, ends.lower(), ends.upper(), "--range");
    }
    Scale health = FleetScales.HEALTH;
    return scaleFile == null && named.low() <= health.low() && named.high() >= health.high()
        ? named.withWords(health.words())
        : named;
  }

  private Responses responses(AnswerSheet sheet, Numbering items, Scale scale) {
    List<String> criteria = sheet.criteria();
    int chosen =
        criterion == null
            ? (criteria.size() > 1 ? -1 : 0)
            : Numbering.matching(List.of(criterion), criteria).of(0);
    if (chosen < 0) {
      throw InputFiles.refusal(
          answersFile,
          criteria.equals(List.of(""))
              ? "The answers name no criterion. Leave --criterion out."
              : "The answers are on %s. Say with --criterion which of these was found."
                  .formatted(Sentences.list(criteria)));
    }
    return new AnswerColumns(sheet, WeightsFile.read(null, List.of(sheet), inputs))
        .read(
            List.of(scale, Scale.unbounded().withWords(scale.words())),
            answer -> sheet.criterion(answer) == chosen ? 0 : 1,
            items.names().size(),
            answer -> items.of(sheet.item(answer)))
        .get(0);
  }

  /** By the item's key. An item with an empty cell has not been found yet. */
  private Map<String, Value> found(Scale scale) {
    Records records = inputs.records(foundFile, LAYOUT);
    inputs.noteUnused(records);
    Map<String, Value> values = new TreeMap<>();
    for (Row row : records) {
      if (row.isBlank(FOUND)) {
        continue;
      }
      var value = new Value(row.text(ITEM), row.number(FOUND));
      if (row.isFaulty()) {
        continue;
      }
      Value earlier = values.putIfAbsent(Names.visibleKey(value.item()), value);
      if (value.found() < scale.low() || value.found() > scale.high()) {
        row.reject(FOUND, "This is not on the scale, which runs from " + scale.range() + ".");
      } else if (earlier != null && earlier.found() != value.found()) {
        row.reject(ITEM, value.item() + " has another value in a row above. Keep one.");
      }
    }
    records.refuseIfFaulty();
    return values;
  }

  private void noteLeftOut(String why, List<String> items) {
    if (!items.isEmpty()) {
      inputs.note(
          "%s, and so left out: %s%s."
              .formatted(
                  why,
                  String.join(", ", Iterables.limit(items, NAMED)),
                  items.size() > NAMED ? " and " + (items.size() - NAMED) + " more" : ""));
    }
  }
}
