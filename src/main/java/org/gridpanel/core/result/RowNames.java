package org.gridpanel.core.result;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gridpanel.core.json.Json;
import org.jspecify.annotations.Nullable;

/**
 * Adds an asset's name and station to its bare tag, where a result is shown to people. The stored
 * result keeps the tag, by which it is replayed and exported.
 *
 * @param facts the name and the station, by subject id; either may be empty
 */
public record RowNames(Map<String, List<String>> facts) implements Serializable {
  public static final RowNames NONE = new RowNames(Map.of());

  /** The tag, and behind it what it does not say already: "CB-7 · Bus coupler, North". */
  public String of(String subjectId, String tag) {
    return beside(subjectId, tag, List.of());
  }

  public Result in(Result result) {
    if (facts.isEmpty()) {
      return result;
    }
    Map<String, String> tags = tags(result);
    return result.showing(
        result.charts().stream().map(chart -> in(chart, tags)).toList(),
        result.tables().stream().map(table -> in(table, tags)).toList());
  }

  /** What the result calls its subjects, by id. */
  public static Map<String, String> tags(Result result) {
    Map<String, String> tags = new HashMap<>();
    result.standings().forEach(standing -> tags.put(standing.subjectId(), standing.name()));
    return tags;
  }

  /** Only a cell that holds just the subject's tag is changed. */
  public Table in(Table table, Map<String, String> tags) {
    List<Table.Row> rows = new ArrayList<>();
    for (Table.Row row : table.rows()) {
      String tag = tags.get(row.subjectId());
      List<@Nullable Object> cells = new ArrayList<>(row.cells());
      if (tag != null && cells.contains(tag)) {
        cells.set(cells.indexOf(tag), beside(row.subjectId(), tag, row.cells()));
      }
      rows.add(new Table.Row(row.subjectId(), cells));
    }
    return table.with(rows);
  }

  public Chart in(Chart chart, Map<String, String> tags) {
    if (facts.isEmpty() || chart instanceof Graph) {
      return chart;
    }
    JsonNode tree = Json.tree(chart);
    for (JsonNode row : tree.findParents("subjectId")) {
      String id = row.path("subjectId").asText();
      if (row.path("label").asText().equals(tags.get(id))) {
        ((ObjectNode) row).put("label", of(id, row.path("label").asText()));
      }
    }
    return Json.read(tree.toString(), Chart.class);
  }

  private String beside(String subjectId, String tag, List<@Nullable Object> otherCells) {
    String more =
        facts.getOrDefault(subjectId, List.of()).stream()
            .filter(fact -> !tag.contains(fact) && !otherCells.contains(fact))
            .distinct()
            .collect(Collectors.joining(", "));
    return more.isEmpty() ? tag : tag + " · " + more;
  }
}
