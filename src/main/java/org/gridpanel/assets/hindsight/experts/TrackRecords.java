package org.gridpanel.assets.hindsight.experts;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.Role;

/** Each person's own record, from the seats that they hold. There is no way to another's. */
@ApplicationScoped
@Transactional
public class TrackRecords {
  @Inject private AnswerChecks checks;
  @Inject private InspectionLog inspections;

  private record Key(String register, CheckedAnswer.Visit visit) {}

  private record Given(String study, CheckedAnswer answer) {
    TrackRecord.Line line() {
      return new TrackRecord.Line(
          study,
          answer.subject(),
          answer.ofFamily(),
          answer.year(),
          answer.said(),
          answer.found().year(),
          answer.outcome());
    }
  }

  /** Whether there may be something to see. It reads no model and scores no answer. */
  public boolean exists(Caller caller) {
    return inspections.sinceAnswering(
        seats(caller).stream().map(source -> source.access().scopeId()).toList(), caller);
  }

  public TrackRecord own(Caller caller) {
    Map<Key, Given> latest = new LinkedHashMap<>();
    SetMultimap<String, Integer> beingAsked = HashMultimap.create();
    for (AnswerChecks.Source source : seats(caller)) {
      beingAsked.putAll(source.register(), checks.beingAsked(source));
      for (CheckedAnswer answer : checks.of(source)) {
        latest.merge(
            new Key(source.register(), answer.visit()),
            new Given(source.title(), answer),
            (one, other) -> other.answer().given().isAfter(one.answer().given()) ? other : one);
      }
    }
    int all = latest.size();
    // The health found is the register's figure, which they must not see before giving their own.
    latest.keySet().removeIf(key -> beingAsked.containsEntry(key.register(), key.visit().asset()));
    return TrackRecord.of(latest.values().stream().map(Given::line).toList(), all - latest.size());
  }

  private List<AnswerChecks.Source> seats(Caller caller) {
    return checks.sources(caller).stream()
        .filter(source -> source.access().role() == Role.EXPERT)
        .toList();
  }
}
