package org.gridpanel.panel.archive;

import com.google.common.collect.Iterables;
import jakarta.persistence.PersistenceException;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.gridpanel.core.json.Json;
import org.gridpanel.platform.access.MemberView;
import org.gridpanel.platform.trail.TrailEntry;
import org.gridpanel.record.chain.ChainLink;
import org.gridpanel.record.chain.Differences;
import org.gridpanel.record.history.RecordFault;
import org.gridpanel.record.member.MemberHistory;
import org.gridpanel.record.study.StudyRecord;

/** Holds the tables that pages read against the trail, which is the only thing that is signed. */
public final class TableCheck {
  private TableCheck() {}

  static void compare(StoredStudy study, StudyRecord record) {
    requireFiledRight(study.entries());
    study.checks().forEach(check -> check.accept(record));
  }

  public static void sameMembers(List<MemberView> stored, List<MemberHistory.Seat> due) {
    var order = Comparator.comparing(MemberHistory.Seat::pseudonym);
    sameRows(
        stored.stream()
            .map(
                m ->
                    new MemberHistory.Seat(
                        m.pseudonym(),
                        m.role().key(),
                        m.weight(),
                        m.groups(),
                        m.removed(),
                        m.erased()))
            .sorted(order)
            .toList(),
        due.stream().sorted(order).toList(),
        seat -> "The member " + seat.pseudonym());
  }

  /** The entries' links. */
  public static Iterable<ChainLink> links(Iterable<TrailEntry> entries) {
    return Iterables.transform(
        entries, entry -> reading("Trail entry " + entry.sequence(), entry::link));
  }

  /** A row that cannot be understood is a fault of the record; a database that is away is none. */
  public static <T> T reading(String place, Callable<T> reader) {
    try {
      return RecordFault.reading(place, reader);
    } catch (RecordFault fault) {
      throw fault.getCause() instanceof PersistenceException outage ? outage : fault;
    }
  }

  public static void requireFiledRight(Iterable<TrailEntry> entries) {
    for (TrailEntry entry : entries) {
      if (!entry.columnsFitBody()) {
        throw new RecordFault(
            "Trail entry " + entry.sequence(), "It is filed under other details.");
      }
    }
  }

  public static <T> void sameRows(List<T> stored, List<T> due, Function<T, String> place) {
    for (int index = 0; index < due.size(); index++) {
      if (index == stored.size()) {
        throw new RecordFault(
            place.apply(due.get(index)), "It is in the trail, but is not stored.");
      }
      same(place.apply(due.get(index)), stored.get(index), due.get(index));
    }
    if (stored.size() > due.size()) {
      throw new RecordFault(
          place.apply(stored.get(due.size())), "It is stored, but not in the trail.");
    }
  }

  /** The second look forgives a negative zero, which canonical JSON does not keep. */
  public static void same(String place, Object stored, Object due) {
    if (!stored.equals(due) && !Json.canonical(stored).equals(Json.canonical(due))) {
      String how =
          Differences.between(due, stored).stream()
              .findFirst()
              .map(c -> " %s is “%s”, not “%s”.".formatted(c.what(), c.after(), c.before()))
              .orElse("");
      throw new RecordFault(place, "What is stored differs from the trail." + how);
    }
  }
}
