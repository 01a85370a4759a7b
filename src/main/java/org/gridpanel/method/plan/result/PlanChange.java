package org.gridpanel.method.plan.result;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gridpanel.core.text.Display;
import org.gridpanel.method.analysis.Sentences;

/** How a plan differs from another result of its study. */
public record PlanChange(List<Move> moves, String inWords) {
  static final String NO_JOB = "No job";

  /** An asset whose job is another. */
  public record Move(int assetId, String asset, String before, String after)
      implements Serializable {}

  public static PlanChange between(PlanFigures earlier, PlanFigures later) {
    Map<Integer, PlanFigures.Job> gone = new LinkedHashMap<>();
    earlier.jobs().forEach(job -> gone.put(job.assetId(), job));
    List<Move> moves = new ArrayList<>();
    for (PlanFigures.Job job : later.jobs()) {
      PlanFigures.Job was = gone.remove(job.assetId());
      String before = was == null ? NO_JOB : was.inWords();
      if (!before.equals(job.inWords())) {
        moves.add(new Move(job.assetId(), job.asset(), before, job.inWords()));
      }
    }
    gone.values()
        .forEach(job -> moves.add(new Move(job.assetId(), job.asset(), job.inWords(), NO_JOB)));
    return new PlanChange(List.copyOf(moves), sentences(moves, earlier.summary(), later.words()));
  }

  private static String sentences(List<Move> moves, PlanFigures.Summary was, PlanWords words) {
    PlanFigures.Summary is = words.summary();
    long added = moves.stream().filter(move -> move.before().equals(NO_JOB)).count();
    long dropped = moves.stream().filter(move -> move.after().equals(NO_JOB)).count();
    List<String> sentences = new ArrayList<>();
    List<String> counts = new ArrayList<>();
    tell(counts, added, "new");
    tell(counts, dropped, "dropped");
    tell(counts, moves.size() - added - dropped, "moved or changed");
    sentences.add(moves.isEmpty() ? "The jobs are the same." : Sentences.list(counts) + ".");
    double gain = is.saving() - was.saving();
    if (!words.isNothing(gain)) {
      sentences.add(
          "The middle saving is " + words.money(Math.abs(gain)) + (gain > 0 ? " more." : " less."));
    }
    String before = words.money(was.doubt());
    String after = words.money(is.doubt());
    if (!before.equals(after)) {
      sentences.add(
          is.doubt() < was.doubt()
              ? "The doubt fell by %s, from %s to %s."
                  .formatted(Display.EN.share(1 - is.doubt() / was.doubt()), before, after)
              : "The doubt rose from %s to %s.".formatted(before, after));
    }
    return String.join(" ", sentences);
  }

  private static void tell(List<String> counts, long jobs, String what) {
    if (jobs > 0) {
      counts.add(PlanWords.count(jobs, "job") + (jobs == 1 ? " is " : " are ") + what);
    }
  }
}
