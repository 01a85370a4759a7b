package org.gridpanel.platform.task;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The jobs that are not over, on all nodes. Next is that of the person who has the fewest jobs
 * running or further up, then of such a scope, then the oldest. So nobody's many jobs keep
 * another's one waiting.
 */
record JobQueue(List<JobQueue.Entry> entries) {
  /** How many long jobs a node runs at once. */
  static final int SLOTS = 2;

  record Entry(JobLeases.Ticket ticket, String person, boolean leased) {}

  /** Those that wait, in the order in which they get a slot. */
  List<JobLeases.Ticket> waiting() {
    Multiset<String> people = HashMultiset.create();
    Multiset<String> scopes = HashMultiset.create();
    List<Entry> left = new ArrayList<>();
    for (Entry entry : entries) {
      if (entry.leased()) {
        people.add(entry.person());
        scopes.add(entry.ticket().scopeId());
      } else {
        left.add(entry);
      }
    }
    Comparator<Entry> fair =
        Comparator.comparingInt((Entry entry) -> people.count(entry.person()))
            .thenComparingInt(entry -> scopes.count(entry.ticket().scopeId()))
            .thenComparingLong(entry -> entry.ticket().jobId());
    List<JobLeases.Ticket> order = new ArrayList<>();
    while (!left.isEmpty()) {
      Entry next = Collections.min(left, fair);
      left.remove(next);
      people.add(next.person());
      scopes.add(next.ticket().scopeId());
      order.add(next.ticket());
    }
    return order;
  }

  /** How many run or wait before this job; null if it runs, or has a slot to go to. */
  @Nullable Integer ahead(JobLeases.Ticket ticket) {
    List<JobLeases.Ticket> waiting = waiting();
    int place = waiting.indexOf(ticket);
    int ahead = entries.size() - waiting.size() + place;
    return place < 0 || ahead < SLOTS ? null : ahead;
  }
}
