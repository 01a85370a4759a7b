package org.gridpanel.assets.work.handover;

import com.google.common.collect.ImmutableMap;
import java.io.Serializable;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Names;
import org.gridpanel.core.text.Spellings;
import org.gridpanel.core.text.Text;
import org.gridpanel.record.job.JobState;

/**
 * What a register's work system calls things.
 *
 * @param columns the export's header by {@link WorkColumn#key}; an empty one leaves the column out
 * @param states the export's word by the state's key
 * @param meanings what imports were told of further words: a state's key, or {@link
 *     StateWords#KEEP}
 * @param headers what imports were told of further headers: a field's key, or that it is left out
 */
public record HandoverTerms(
    Map<String, String> columns,
    Map<String, String> states,
    Map<String, String> meanings,
    Map<String, String> headers)
    implements Serializable {
  private static final int LONGEST = 60;
  private static final int MOST_REMEMBERED = 500;

  public HandoverTerms {
    columns = ImmutableMap.copyOf(columns);
    states = ImmutableMap.copyOf(states);
    meanings = ImmutableMap.copyOf(meanings);
    headers = ImmutableMap.copyOf(headers);
  }

  public String header(WorkColumn column) {
    return columns.getOrDefault(column.key(), "");
  }

  public String word(JobState state) {
    return states.getOrDefault(state.key(), state.key());
  }

  /** With these names in the place of its own. Those that are not given stay. */
  public HandoverTerms renaming(Map<String, String> newColumns, Map<String, String> newStates) {
    var renamed =
        new HandoverTerms(
            replaced(columns, newColumns, "column"),
            replaced(states, newStates, "state"),
            meanings,
            headers);
    if (renamed.header(WorkColumn.JOB).isEmpty()) {
      throw Refusal.invalid("The job’s id needs a column: rows find their job by it.");
    }
    Set<String> taken = new HashSet<>();
    for (String header : renamed.columns.values()) {
      if (!header.isEmpty() && !taken.add(Spellings.key(header))) {
        throw Refusal.invalid("Two columns are called " + Spellings.quoted(header) + ".");
      }
    }
    renamed.states.forEach(
        (state, word) -> Text.required("The word for “" + state + "”", word, LONGEST));
    return renamed;
  }

  /** With what one more import was told. */
  public HandoverTerms learning(Map<String, String> newMeanings, Map<String, String> newHeaders) {
    newMeanings.values().forEach(StateWords::requireMeaning);
    return new HandoverTerms(
        columns, states, joined(meanings, newMeanings), joined(headers, newHeaders));
  }

  public HandoverTerms forgetting() {
    return new HandoverTerms(columns, states, Map.of(), Map.of());
  }

  private static Map<String, String> joined(Map<String, String> known, Map<String, String> more) {
    Map<String, String> all = new TreeMap<>(known);
    more.forEach(
        (word, meaning) ->
            all.put(Spellings.key(Text.required("A word", word, Text.NAME)), meaning));
    if (all.size() > MOST_REMEMBERED) {
      throw Refusal.invalid(
          "At most " + MOST_REMEMBERED + " words are remembered. Forget the earlier ones.");
    }
    return all;
  }

  private static Map<String, String> replaced(
      Map<String, String> present, Map<String, String> typed, String noun) {
    Map<String, String> all = new LinkedHashMap<>(present);
    typed.forEach(
        (key, name) -> {
          if (!present.containsKey(key)) {
            throw Refusal.invalid(
                "There is no %s %s, only %s."
                    .formatted(noun, Spellings.quoted(key), String.join(", ", present.keySet())));
          }
          all.put(
              key,
              Names.tidy(
                  Text.optional("The name of the " + noun + " “" + key + "”", name, LONGEST)));
        });
    return all;
  }
}
