package org.gridpanel.record.job;

import com.google.common.collect.Lists;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.gridpanel.core.text.Names;
import org.gridpanel.method.FollowsUpActions;
import org.gridpanel.method.Model;

/** Pairs jobs with the actions on a model's rows, so that both say the same about what is done. */
public final class RowActions {
  private static final String UNTICKED = "Its action is no longer marked as done in the model.";

  private final Map<String, List<FollowsUpActions.Action>> rows;

  public RowActions(Model<?> model) {
    rows = model.actions();
  }

  /** Where an approved action stands on its row, or will stand. */
  int slotOf(String subjectId, String action) {
    List<FollowsUpActions.Action> row = row(subjectId);
    int known = named(row, action, RecordedJob.NO_SLOT);
    return known >= 0 ? known : (int) row.stream().filter(FollowsUpActions.Action::done).count();
  }

  /** By the job's id, its action's place on its row: by the words, or as before if they changed. */
  public Map<String, Integer> places(List<RecordedJob> jobs) {
    List<RecordedJob> tied =
        jobs.stream().filter(job -> job.slot() >= 0 && !job.passedOn()).toList();
    Map<String, Integer> places = new HashMap<>();
    Set<List<?>> taken = new HashSet<>();
    for (RecordedJob job : tied) {
      int place = named(row(job.subjectId()), job.action(), job.slot());
      if (place >= 0 && taken.add(List.of(job.subjectId(), place))) {
        places.put(job.id(), place);
      }
    }
    for (RecordedJob job : Lists.reverse(tied)) {
      if (!places.containsKey(job.id())
          && job.slot() < row(job.subjectId()).size()
          && taken.add(List.of(job.subjectId(), job.slot()))) {
        places.put(job.id(), job.slot());
      }
    }
    return places;
  }

  /** The jobs that the rows contradict, as they are once they follow the rows. */
  public List<RecordedJob> followed(List<RecordedJob> jobs, LocalDate today) {
    Map<String, Integer> places = places(jobs);
    List<RecordedJob> changed = new ArrayList<>();
    for (RecordedJob job : jobs) {
      Integer place = places.get(job.id());
      JobStatus was = job.status();
      boolean done = was.state() == JobState.DONE;
      if (place != null && row(job.subjectId()).get(place).done() != done) {
        String why = was.state().open() ? "" : "Its action was marked as done in the model.";
        changed.add(
            job.with(done ? was.reopen(UNTICKED) : was.to(JobState.DONE, why).withDoneOn(today)));
      }
    }
    return changed;
  }

  /** The finished jobs that following the rows would open again, each in words. */
  public List<String> reopened(List<RecordedJob> jobs, LocalDate today) {
    return followed(jobs, today).stream()
        .filter(job -> job.status().state().open())
        .map(job -> job.subject() + ": " + job.action())
        .toList();
  }

  /**
   * The model once the rows of the jobs with these ids say what the jobs do. A row that lacks its
   * action gets it, since release 0.1.0 did not put approved actions on their rows.
   */
  public static Model<?> ticked(Model<?> model, List<RecordedJob> jobs, Set<String> ids) {
    Map<String, Integer> places = new RowActions(model).places(jobs);
    Model<?> next = model;
    for (RecordedJob job : jobs) {
      if (ids.contains(job.id()) && job.slot() != RecordedJob.NO_SLOT) {
        boolean done = job.status().state() == JobState.DONE;
        Integer place = places.get(job.id());
        if (place == null && done) {
          List<FollowsUpActions.Action> row = next.actions().get(job.subjectId());
          if (row != null && row.stream().allMatch(FollowsUpActions.Action::done)) {
            next = next.withActions(Map.of(job.subjectId(), job.action()), Map.of());
            place = new RowActions(next).slotOf(job.subjectId(), job.action());
          }
        }
        next = place == null ? next : next.withDone(job.subjectId(), place, done);
      }
    }
    return next;
  }

  private List<FollowsUpActions.Action> row(String subjectId) {
    return rows.getOrDefault(subjectId, List.of());
  }

  private static int named(List<FollowsUpActions.Action> row, String action, int likeliest) {
    return IntStream.concat(IntStream.of(likeliest), IntStream.range(0, row.size()))
        .filter(
            place -> place >= 0 && place < row.size() && Names.same(row.get(place).words(), action))
        .findFirst()
        .orElse(-1);
  }
}
