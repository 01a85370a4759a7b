package org.gridpanel.audit;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.gridpanel.json.Json;
import org.gridpanel.json.Sha256;
import org.gridpanel.method.Model;
import org.gridpanel.method.Panel;
import org.gridpanel.refusal.Refusal;
import org.gridpanel.result.Result;
import org.gridpanel.result.Standing;
import org.gridpanel.result.Table;
import org.jspecify.annotations.Nullable;

/**
 * What came of recomputing a stored result from its recorded inputs. Figures must agree to 1e-9;
 * tables and columns that the engine has gained since are ignored.
 */
public record Replay(Verdict verdict, String message) implements Serializable {
  private static final double TOLERANCE = 1e-9;

  /** A difference under a newer engine is that engine's correction, not tampering. */
  public enum Verdict {
    SAME,
    ENGINE_CORRECTED,
    DIFFERENT
  }

  /** Recomputes; {@code documents} gives the stored text for a hash. */
  public static Replay of(Snapshot snapshot, UnaryOperator<String> documents) {
    Inputs inputs = snapshot.inputs();
    String modelJson = documents.apply(inputs.model());
    String panelJson = documents.apply(inputs.panel());
    String outputJson = documents.apply(snapshot.output());
    Optional<String> altered =
        altered("model", inputs.model(), modelJson)
            .or(() -> altered("answers", inputs.panel(), panelJson))
            .or(() -> altered("output", snapshot.output(), outputJson));
    if (altered.isPresent()) {
      return new Replay(Verdict.DIFFERENT, altered.get());
    }
    Model<?> model = Model.parse(inputs.method(), modelJson);
    Result stored = Json.read(outputJson, Result.class);
    return recompute(model, Json.read(panelJson, Panel.class), inputs, stored)
        .map(difference -> explain(difference, snapshot, model.method().engineVersion()))
        .orElseGet(() -> new Replay(Verdict.SAME, agreement(stored)));
  }

  private static Optional<String> altered(String what, String hash, String text) {
    return Sha256.of(text).equals(hash)
        ? Optional.empty()
        : Optional.of("The stored document of its " + what + " does not match its hash.");
  }

  private static Optional<String> recompute(Model<?> model, Panel panel, Inputs in, Result stored) {
    try {
      return firstDifference(stored, model.solve(panel, model.settings(in.settings()), done -> {}));
    } catch (Refusal refusal) {
      return Optional.of("Its inputs are refused: " + refusal.getMessage());
    }
  }

  private static Replay explain(String difference, Snapshot snapshot, int engineVersion) {
    if (snapshot.engineVersion() < 1 || snapshot.engineVersion() >= engineVersion) {
      return new Replay(Verdict.DIFFERENT, difference);
    }
    return new Replay(
        Verdict.ENGINE_CORRECTED,
        "The engine was corrected since (version %s, now %s). %s"
            .formatted(snapshot.engineVersion(), engineVersion, difference));
  }

  private static String agreement(Result stored) {
    long rows = stored.tables().stream().mapToLong(table -> table.rows().size()).sum();
    return "Recomputed from the recorded inputs: all %s rows of its %s tables agree."
        .formatted(rows, stored.tables().size());
  }

  private static Optional<String> firstDifference(Result stored, Result fresh) {
    for (Table table : stored.tables()) {
      Optional<Table> again = fresh.table(table.name());
      Optional<String> difference =
          again.isEmpty()
              ? Optional.of("The table “" + table.name() + "” does not come out again.")
              : firstDifference(table, again.get());
      if (difference.isPresent()) {
        return difference;
      }
    }
    if (stored.alternatives() != null && !stored.alternatives().equals(fresh.alternatives())) {
      return Optional.of(
          "Which alternatives are surely better than others does not come out again.");
    }
    return firstDifference(asTable(stored.standings()), asTable(fresh.standings()));
  }

  private static Optional<String> firstDifference(Table stored, Table fresh) {
    String place = "Table “" + stored.name() + "”";
    if (stored.rows().size() != fresh.rows().size()) {
      return Optional.of(
          "%s has %s rows, but %s come out."
              .formatted(place, stored.rows().size(), fresh.rows().size()));
    }
    List<String> freshKeys = fresh.columns().stream().map(Table.Column::key).toList();
    for (int column = 0; column < stored.columns().size(); column++) {
      String key = stored.columns().get(column).key();
      int freshColumn = freshKeys.indexOf(key);
      for (int row = 0; row < stored.rows().size(); row++) {
        Object was = stored.rows().get(row).cells().get(column);
        Object is = freshColumn < 0 ? null : fresh.rows().get(row).cells().get(freshColumn);
        if (!agree(was, is)) {
          return Optional.of(
              "%s, row %s, column %s holds %s, but %s comes out."
                  .formatted(place, row + 1, key, was, is));
        }
      }
    }
    return Optional.empty();
  }

  private static Table asTable(List<Standing> standings) {
    List<Table.Column> columns =
        List.of("item", "lower", "upper", "rank").stream()
            .map(key -> new Table.Column(key, key, Table.Type.TEXT))
            .toList();
    List<Table.Row> rows =
        standings.stream()
            .map(s -> Table.Row.of(s.subjectId(), s.name(), s.lower(), s.upper(), s.rank()))
            .toList();
    return new Table("standings", "", "", Table.Use.MAIN, columns, rows);
  }

  /** Relative, with a floor so that rounding noise around zero is no difference. */
  private static boolean agree(@Nullable Object was, @Nullable Object is) {
    if (was instanceof Number one && is instanceof Number other) {
      double size = Math.max(Math.abs(one.doubleValue()), Math.abs(other.doubleValue()));
      return Math.abs(one.doubleValue() - other.doubleValue()) <= Math.max(TOLERANCE * size, 1e-14);
    }
    return Objects.equals(was, is);
  }
}
