package org.gridpanel.record.history;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.gridpanel.record.chain.ChainEntry;
import org.gridpanel.record.chain.ChainLink;
import org.gridpanel.record.chain.TrailEvent;
import org.jspecify.annotations.Nullable;

/** An entry with typed access to its facts. One that is missing or malformed is a fault. */
public record EntryFacts(ChainEntry entry, ChainLink link) {
  /** The longest pseudonym or action. */
  public static final int LONGEST_NAME = 40;

  /** Of a question or an item. */
  public static final int LONGEST_ID = 120;

  public static EntryFacts of(ChainLink link, long position) {
    ChainEntry entry =
        UntrustedJson.read(RecordFault.entry(position), link.body(), ChainEntry.class);
    if (Stream.of(entry.study(), entry.previous(), entry.at(), entry.facts(), entry.texts())
            .anyMatch(Objects::isNull)
        || Stream.of(entry.actor(), entry.action())
            .anyMatch(name -> name == null || name.length() > LONGEST_NAME)) {
      throw RecordFault.atEntry(position, "It lacks a field, or has one that is too long.");
    }
    return new EntryFacts(entry, link);
  }

  public long sequence() {
    return entry.sequence();
  }

  public <T> T get(String name, Class<T> type) {
    require(entry.facts().hasNonNull(name), "It lacks the fact “" + name + "”.");
    return UntrustedJson.read(place(), entry.facts().path(name), type);
  }

  public <T> @Nullable T optional(String name, Class<T> type) {
    return entry.facts().hasNonNull(name) ? get(name, type) : null;
  }

  public String string(String name) {
    return get(name, String.class);
  }

  public String questionId() {
    String id = string("question");
    require(id.length() <= LONGEST_ID, "Its question id is too long.");
    return id;
  }

  public int number(String name) {
    return get(name, Integer.class);
  }

  public List<String> strings(String name) {
    return RecordFault.reading(place(), () -> List.of(get(name, String[].class)));
  }

  /** Empty also where the text was erased. */
  public String text(String name) {
    return link.text(name).orElse("");
  }

  /** Whether a deadline, the operator, a token or GridPanel took the step, as its action allows. */
  public boolean byNoMember() {
    return ChainEntry.isToken(entry.actor())
        || List.of(ChainEntry.DEADLINE, ChainEntry.OPERATOR, ChainEntry.SYSTEM)
            .contains(entry.actor());
  }

  public TrailStep step() {
    return new TrailStep(sequence(), entry.at(), entry.actor(), text(TrailEvent.REASON));
  }

  public void require(boolean holds, String otherwise) {
    if (!holds) {
      throw fault(otherwise);
    }
  }

  public RecordFault fault(String cause) {
    return new RecordFault(place(), cause);
  }

  public String place() {
    return RecordFault.entry(sequence());
  }
}
