package org.gridpanel.panel.approval;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.LongFunction;
import java.util.function.ToLongFunction;
import org.gridpanel.record.chain.ChainLink;
import org.gridpanel.record.chain.TrailEvent;
import org.gridpanel.record.study.DocumentTexts;
import org.jspecify.annotations.Nullable;

/**
 * A plan as its document holds it. Owners and reasons must be erasable, so they are texts of the
 * trail entry that first had them, and the document says which entry that is.
 */
@JsonIgnoreProperties(ignoreUnknown = true)
public record StoredDecision(
    @Nullable Integer count,
    @Nullable Double budget,
    List<Item> items,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) @Nullable String currency) {
  /** {@code ownerIn} and {@code reasonIn} are sequences of entries, or null for no such text. */
  @JsonIgnoreProperties(ignoreUnknown = true)
  public record Item(
      String subjectId,
      String action,
      @Nullable Long ownerIn,
      @Nullable LocalDate due,
      @Nullable Long reasonIn,
      @Nullable Double cost) {}

  /** A text under its name in the trail. */
  record Words(String name, String text) {}

  /** {@code home} gives the sequence of the entry that holds, or will hold, the words. */
  static StoredDecision of(Decision plan, ToLongFunction<Words> home) {
    List<Item> items = new ArrayList<>();
    for (Decision.Item item : plan.items()) {
      String id = item.subjectId();
      Long ownerIn =
          item.owner().isEmpty()
              ? null
              : home.applyAsLong(new Words(TrailEvent.OWNER_OF + id, item.owner()));
      Long reasonIn =
          item.reason().isEmpty()
              ? null
              : home.applyAsLong(new Words(TrailEvent.REASON_FOR + id, item.reason()));
      items.add(new Item(id, item.action(), ownerIn, item.due(), reasonIn, item.cost()));
    }
    return new StoredDecision(plan.count(), plan.budget(), items, plan.currency());
  }

  /** The plan with its words; {@code links} gives the entry of a sequence. */
  public Decision plan(LongFunction<ChainLink> links) {
    List<Decision.Item> whole = new ArrayList<>();
    for (Item item : items) {
      String id = item.subjectId();
      String owner = text(links, item.ownerIn(), TrailEvent.OWNER_OF + id);
      String reason = text(links, item.reasonIn(), TrailEvent.REASON_FOR + id);
      whole.add(new Decision.Item(id, item.action(), owner, item.due(), reason, item.cost()));
    }
    return new Decision(count, budget, whole, Objects.requireNonNullElse(currency, ""));
  }

  /** The sequence of the entry that holds each of its texts. */
  Map<Words, Long> homes(LongFunction<ChainLink> links) {
    Map<Words, Long> homes = new HashMap<>();
    BiConsumer<String, @Nullable Long> note =
        (name, sequence) -> {
          if (sequence != null) {
            homes.put(new Words(name, text(links, sequence, name)), sequence);
          }
        };
    for (Item item : items) {
      note.accept(TrailEvent.OWNER_OF + item.subjectId(), item.ownerIn());
      note.accept(TrailEvent.REASON_FOR + item.subjectId(), item.reasonIn());
    }
    return homes;
  }

  private static String text(LongFunction<ChainLink> links, @Nullable Long sequence, String name) {
    return sequence == null ? "" : links.apply(sequence).text(name).orElse(DocumentTexts.ERASED);
  }
}
