package org.gridpanel.platform.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Reads access-table.txt, which explains its own columns. */
final class AccessTable {
  static final String ALLOWED = "ok";
  static final String NOT_TRIED = "-";

  /** The heading of the rows that are about the register, and no study. */
  static final String REGISTER = "register";

  /** One request, and what each kind of caller gets for it. */
  record Row(
      String study,
      String verb,
      String address,
      Map<String, String> outcomes,
      String effect,
      String body) {
    /** As the code declares it: without the query, and without the placeholders' values. */
    String route() {
      return verb + " " + address.replaceFirst("\\?.*", "").replaceAll(":[^}]*}", "}");
    }

    boolean isApi() {
      return address.startsWith("/api/");
    }

    @Override
    public String toString() {
      return verb + " " + address;
    }
  }

  private AccessTable() {}

  static List<Row> rows() throws IOException {
    List<Row> rows = new ArrayList<>();
    Map<String, Map<String, String>> rules = new HashMap<>();
    List<String> callers = List.of();
    String study = "";
    for (String line : lines()) {
      List<String> cells = Stream.of(line.split("\\|", 4)).map(String::strip).toList();
      List<String> words = List.of(cells.get(0).split(" +"));
      if (line.startsWith("[")) {
        study = line.replaceAll("[\\[\\]]", "");
      } else if (cells.size() > 1) {
        rows.add(
            new Row(
                study,
                words.get(0),
                words
                    .get(1)
                    .replace(
                        "~", study.equals(REGISTER) ? "/api/registers/{id}" : "/api/studies/{id}"),
                Objects.requireNonNull(rules.get(cells.get(1)), line),
                cells.get(2),
                cells.size() > 3 ? cells.get(3) : ""));
      } else if (callers.isEmpty()) {
        callers = words;
      } else {
        Map<String, String> outcomes = new LinkedHashMap<>();
        for (int i = 1; i < callers.size(); i++) {
          outcomes.put(callers.get(i), words.get(i));
        }
        rules.put(words.get(0), outcomes);
      }
    }
    return rows;
  }

  private static List<String> lines() throws IOException {
    try (InputStream in = AccessTable.class.getResourceAsStream("/access-table.txt")) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .toList();
    }
  }
}
