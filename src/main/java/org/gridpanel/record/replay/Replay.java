package org.gridpanel.record.replay;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.core.json.Json;
import org.gridpanel.core.json.Sha256;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.result.Result;
import org.gridpanel.core.result.Table;
import org.gridpanel.method.Model;
import org.gridpanel.method.model.Correction;
import org.gridpanel.method.model.Panel;
import org.jspecify.annotations.Nullable;

/**
 * What came of recomputing a stored result from its recorded inputs. Figures must agree to 1e-9;
 * tables and columns that the engine has gained since are ignored.
 */
public record Replay(Verdict verdict, String message) implements Serializable {
  private static final double TOLERANCE = 1e-9;

  /** A difference is the engine's only where a correction made since names the table. */
  public enum Verdict {
    SAME,
    ENGINE_CORRECTED,
    DIFFERENT
  }

  /**
   * Recomputes a result.
   *
   * @param documents gives the stored text for a hash
   * @param modelHash that the model's document must have, since a text may have been erased
   */
  public static Replay of(Snapshot snapshot, UnaryOperator<String> documents, String modelHash) {
    AnalysisInputs inputs = snapshot.inputs();
    String modelJson = documents.apply(inputs.model());
    String panelJson = documents.apply(inputs.panel());
    String outputJson = documents.apply(snapshot.output());
    Optional<String> altered =
        altered("model", modelHash, modelJson)
            .or(() -> altered("answers", inputs.panel(), panelJson))
            .or(() -> altered("output", snapshot.output(), outputJson));
    if (altered.isPresent()) {
      return new Replay(Verdict.DIFFERENT, altered.get());
    }
    Model<?> model = Model.parse(inputs.method(), modelJson);
    Result stored = Json.read(outputJson, Result.class);
    Result fresh;
    try {
      Panel panel = Json.read(panelJson, Panel.class);
      fresh = model.replay(panel, inputs.settings(), stored);
    } catch (Refusal refusal) {
      // That this heap is too small says nothing against the result.
      if (refusal.kind() == Refusal.Kind.NO_MEMORY) {
        throw refusal;
      }
      return new Replay(Verdict.DIFFERENT, "Its inputs are refused: " + refusal.getMessage());
    }
    return compare(stored, snapshot.engineVersion(), fresh, model.method().corrections());
  }

  /** Holds a result of the given engine version against today's, which has these corrections. */
  static Replay compare(Result stored, int version, Result fresh, List<Correction> corrections) {
    List<Correction> since =
        version < 1 ? List.of() : corrections.stream().skip(version - 1).toList();
    Map<String, String> excused = new LinkedHashMap<>();
    List<Table> again = parts(fresh);
    for (Table table : parts(stored)) {
      String name = table.name();
      Optional<Table> other = again.stream().filter(each -> each.name().equals(name)).findFirst();
      Optional<String> difference = firstDifference(table, other, column -> true);
      if (difference.isEmpty()) {
        continue;
      }
      Optional<String> fault = unexcused(table, other, since, difference.get());
      if (fault.isPresent()) {
        return new Replay(Verdict.DIFFERENT, fault.get());
      }
      excused.put(name, difference.get());
    }
    if (excused.isEmpty()) {
      return new Replay(Verdict.SAME, agreement(stored));
    }
    return new Replay(
        Verdict.ENGINE_CORRECTED,
        "The engine was corrected since (version %s, now %s). %s Only “%s” changed. %s"
            .formatted(
                version,
                corrections.size() + 1,
                since.stream()
                    .filter(each -> excused.keySet().stream().anyMatch(each::touches))
                    .map(Correction::what)
                    .collect(Collectors.joining(" ")),
                String.join("”, “", excused.keySet()),
                excused.values().iterator().next()));
  }

  /** What still differs in a table once all that the corrections name is set aside. */
  private static Optional<String> unexcused(
      Table stored, Optional<Table> fresh, List<Correction> since, String difference) {
    String name = stored.name();
    if (since.stream().anyMatch(each -> each.covers(name))) {
      return Optional.empty();
    }
    if (since.stream().noneMatch(each -> each.touches(name))) {
      return Optional.of(difference);
    }
    return firstDifference(
        stored,
        fresh.map(table -> inOrderOf(stored, table)),
        column -> since.stream().noneMatch(each -> each.covers(name, column)));
  }

  /** The fresh rows, with their subjects in the stored order. */
  private static Table inOrderOf(Table stored, Table fresh) {
    Map<String, Integer> places = new HashMap<>();
    stored.rows().forEach(row -> places.putIfAbsent(row.subjectId(), places.size()));
    return fresh.with(
        fresh.rows().stream()
            .sorted(Comparator.comparingInt(row -> places.getOrDefault(row.subjectId(), -1)))
            .toList());
  }

  private static Optional<String> altered(String what, String hash, String text) {
    return Sha256.of(text).equals(hash)
        ? Optional.empty()
        : Optional.of("The stored document of its " + what + " does not match its hash.");
  }

  private static String agreement(Result stored) {
    long rows = stored.tables().stream().mapToLong(table -> table.rows().size()).sum();
    return "Recomputed from the recorded inputs: all %s rows of its %s tables agree."
        .formatted(rows, stored.tables().size());
  }

  /** All that is compared, as tables. */
  private static List<Table> parts(Result result) {
    List<Table> parts = new ArrayList<>(result.tables());
    if (result.alternatives() != null) {
      parts.add(
          table(
              Correction.ALTERNATIVES,
              List.of("better", "worse"),
              result.alternatives().proofs().stream()
                  .map(proof -> Table.Row.of("", proof.better(), proof.worse()))));
    }
    parts.add(
        table(
            Correction.STANDINGS,
            List.of("item", "lower", "upper", "rank"),
            result.standings().stream()
                .map(s -> Table.Row.of(s.subjectId(), s.name(), s.lower(), s.upper(), s.rank()))));
    // Like any table that the engine has gained, it is not compared where a result lacks it.
    if (result.standings().stream().anyMatch(s -> s.reach() != null || s.amount() != null)) {
      parts.add(
          table(
              Correction.CUT_LINE,
              List.of("lower", "upper", "amount"),
              result.standings().stream()
                  .map(
                      s ->
                          Table.Row.of(
                              s.subjectId(), s.range().lower(), s.range().upper(), s.amount()))));
    }
    return parts;
  }

  private static Optional<String> firstDifference(
      Table stored, Optional<Table> again, Predicate<String> compared) {
    if (again.isEmpty()) {
      return Optional.of("The table “" + stored.name() + "” does not come out again.");
    }
    Table fresh = again.get();
    String place = "Table “" + stored.name() + "”";
    if (stored.rows().size() != fresh.rows().size()) {
      return Optional.of(
          "%s has %s rows, but %s come out."
              .formatted(place, stored.rows().size(), fresh.rows().size()));
    }
    List<String> freshKeys = fresh.columns().stream().map(Table.Column::key).toList();
    for (int column = 0; column < stored.columns().size(); column++) {
      String key = stored.columns().get(column).key();
      if (!compared.test(key)) {
        continue;
      }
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

  private static Table table(String name, List<String> keys, Stream<Table.Row> rows) {
    List<Table.Column> columns =
        keys.stream().map(key -> new Table.Column(key, key, Table.Type.TEXT)).toList();
    return new Table(name, "", "", Table.Use.MAIN, columns, rows.toList());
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
