package org.gridpanel.method.plan.rolling;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.analysis.Sentences;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetScorer;
import org.gridpanel.method.plan.engine.PlanAssessment;
import org.gridpanel.method.plan.model.Commitment;
import org.gridpanel.method.plan.model.Commitment.Ground;
import org.gridpanel.method.plan.model.PlanModel;
import org.gridpanel.method.plan.model.Predecessor;
import org.gridpanel.method.plan.model.Steer;
import org.gridpanel.method.plan.result.PlanFigures;
import org.gridpanel.method.plan.rolling.MoveCauses.Cause;
import org.gridpanel.method.plan.rolling.MoveCauses.Kind;
import org.jspecify.annotations.Nullable;

/** Holds a rolled plan's jobs against those that last year's plan had left. */
public final class PlanMoves {
  /** What became of one asset's job. */
  public enum Outcome {
    DROPPED("Drops out"),
    MOVED("Moves"),
    NEW("New");

    private final String label;

    Outcome(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  /** A job that differs. */
  public record Shift(
      int assetId, String asset, Outcome outcome, String before, String after, List<Cause> causes)
      implements Serializable {}

  /**
   * The answer, and the jobs behind it.
   *
   * @param settled what is done, cancelled or being finished; or empty
   * @param misfits the commitments that could not be kept
   */
  public record Account(
      String answer,
      String settled,
      int remaining,
      int standing,
      List<Shift> shifts,
      List<Commitment> misfits)
      implements Serializable {}

  private static final String NO_JOB = "No job";

  private final PlanModel model;
  private final Predecessor from;
  private final Map<Integer, PlanFigures.Job> jobs;
  private final Map<Integer, PlanFigures.LeftOut> leftOut;
  private final Map<Integer, Steer> steers;
  private final Map<Integer, Asset> assets;
  private final @Nullable MoveCauses changes;
  private final Map<Integer, Asset> lastAssets;
  private final ListMultimap<Integer, LocalDate> failures;

  /**
   * The reader may not be allowed to know all of it.
   *
   * @param changes null if they cannot open last year's plan
   * @param failures between the two copies, by asset
   */
  public PlanMoves(
      PlanModel model,
      PlanFigures figures,
      @Nullable MoveCauses changes,
      ListMultimap<Integer, LocalDate> failures) {
    this.model = model;
    this.changes = changes;
    this.failures = failures;
    from = predecessorOf(model);
    jobs = Maps.uniqueIndex(figures.jobs(), PlanFigures.Job::assetId);
    leftOut = Maps.uniqueIndex(figures.leftOut(), PlanFigures.LeftOut::assetId);
    steers = Maps.uniqueIndex(model.steers(), Steer::asset);
    assets =
        Maps.uniqueIndex((changes == null ? model.fleet() : changes.after()).assets(), Asset::id);
    lastAssets =
        changes == null ? Map.of() : Maps.uniqueIndex(changes.before().assets(), Asset::id);
  }

  public static Predecessor predecessorOf(PlanModel model) {
    return Optional.ofNullable(model.predecessor())
        .orElseThrow(() -> Refusal.notFound("This plan was not rolled forward from another."));
  }

  public Account account() {
    List<Shift> shifts = new ArrayList<>();
    Map<Integer, PlanFigures.Job> fresh = new LinkedHashMap<>(jobs);
    List<Commitment> remaining =
        from.commitments().stream().filter(each -> each.ground().isOpen()).toList();
    for (Commitment was : remaining) {
      PlanFigures.Job job = fresh.remove(was.asset());
      if (job == null) {
        shifts.add(
            new Shift(
                was.asset(),
                was.tag(),
                Outcome.DROPPED,
                was.inWords(),
                NO_JOB,
                causes(was.asset(), was, null)));
      } else if (!job.inWords().equals(was.inWords())) {
        shifts.add(
            new Shift(
                was.asset(),
                job.asset(),
                Outcome.MOVED,
                was.inWords(),
                job.inWords(),
                causes(was.asset(), was, job)));
      }
    }
    int standing = remaining.size() - shifts.size();
    for (PlanFigures.Job job : fresh.values()) {
      shifts.add(
          new Shift(
              job.assetId(),
              job.asset(),
              Outcome.NEW,
              NO_JOB,
              job.inWords(),
              causes(job.assetId(), null, job)));
    }
    shifts.sort(Comparator.comparing(Shift::outcome));
    return new Account(
        answer(remaining.size(), standing, shifts),
        settled(),
        remaining.size(),
        standing,
        List.copyOf(shifts),
        from.commitments().stream().filter(each -> !each.misfit().isEmpty()).toList());
  }

  private List<Cause> causes(int id, @Nullable Commitment was, PlanFigures.@Nullable Job job) {
    List<Cause> causes = new ArrayList<>();
    Asset asset = assets.get(id);
    failures
        .get(id)
        .forEach(
            day ->
                causes.add(
                    new Cause(Kind.FAILURE, "It failed on " + MoveCauses.DAY.format(day) + ".")));
    if (asset == null) {
      causes.add(new Cause(Kind.RETIRED, "It is no longer in service."));
      return causes;
    }
    if (was != null && was.ground() == Ground.SLIPPED) {
      causes.add(new Cause(Kind.SLIPPED, "It was due in " + was.year() + ", and is not done."));
    } else if (was != null && was.ground() == Ground.DEFERRED) {
      causes.add(
          new Cause(Kind.DEFERRED, "It was put off with no later year, so it was planned afresh."));
    }
    Steer steer = steers.get(id);
    if (steer != null && !Rollover.isCarried(steer)) {
      causes.add(new Cause(Kind.STEERED, steer.notes()));
    }
    // Nothing else has a say in a job that is pinned or banned.
    if (steer == null && changes != null) {
      causes.addAll(changed(changes, asset, was, job));
      if (causes.isEmpty()) {
        causes.add(otherwise(id, was, job));
      }
    }
    return causes;
  }

  private List<Cause> changed(
      MoveCauses between, Asset asset, @Nullable Commitment was, PlanFigures.@Nullable Job job) {
    Asset before = lastAssets.get(asset.id());
    List<Cause> causes =
        new ArrayList<>(
            before == null
                ? List.of(new Cause(Kind.NEW_ASSET, "Last year’s plan did not have this asset."))
                : between.of(
                    before,
                    asset,
                    new AssetScorer(between.before().basis()).classOf(before),
                    new AssetScorer(between.after().basis()).classOf(asset)));
    causes.addAll(
        between.ofTerms(
            Stream.of(was == null ? null : was.year(), job == null ? null : job.year())
                .filter(Objects::nonNull)
                .toList()));
    int lastYear = between.lastTerms().lastYear();
    Integer mustBy = asset.mustBy();
    if (job != null && job.year() > lastYear) {
      causes.add(new Cause(Kind.LAST_YEAR, "Last year’s plan ended in " + lastYear + "."));
    } else if (job != null
        && mustBy != null
        && mustBy > lastYear
        && mustBy <= model.terms().lastYear()) {
      causes.add(
          new Cause(
              Kind.LAST_YEAR,
              "It must be replaced by " + mustBy + ", which is now within the plan."));
    }
    return causes;
  }

  /** Where nothing about the asset or the terms has changed. */
  private Cause otherwise(int id, @Nullable Commitment was, PlanFigures.@Nullable Job job) {
    if (job == null) {
      String why = Optional.ofNullable(leftOut.get(id)).map(PlanFigures.LeftOut::why).orElse("");
      boolean crowded =
          Stream.of(PlanAssessment.Reason.NO_ROOM, PlanAssessment.Reason.NOT_WORTH_ITS_PRICE)
              .anyMatch(each -> each.words().equals(why));
      return crowded ? new Cause(Kind.OTHERS, why) : new Cause(Kind.TIME, why);
    }
    Integer year = was == null ? null : was.year();
    if (year != null && job.year() > year) {
      return new Cause(Kind.OTHERS, "They need the room in " + year + ".");
    }
    return year != null && job.year() < year
        ? new Cause(Kind.OTHERS, "They now leave room in " + job.year() + ".")
        : new Cause(
            Kind.TIME, "Nothing new is known of it. A year on, this job fits the plan best.");
  }

  private static String answer(int remaining, int standing, List<Shift> shifts) {
    Map<Outcome, Long> counts =
        shifts.stream().collect(Collectors.groupingBy(Shift::outcome, Collectors.counting()));
    List<String> parts = new ArrayList<>();
    tell(parts, standing, "stands", "stand");
    tell(parts, counts.getOrDefault(Outcome.MOVED, 0L), "moves", "move");
    tell(parts, counts.getOrDefault(Outcome.DROPPED, 0L), "drops out", "drop out");
    long added = counts.getOrDefault(Outcome.NEW, 0L);
    return (remaining == 0
            ? "No job remains of last year’s plan"
            : "Of last year’s %d remaining %s, %s"
                .formatted(remaining, remaining == 1 ? "job" : "jobs", Sentences.list(parts)))
        + "; "
        + (added == 0 ? "none" : String.valueOf(added))
        + (added > 1 ? " are" : " is")
        + " new.";
  }

  private String settled() {
    Map<Ground, Long> counts =
        from.commitments().stream()
            .collect(Collectors.groupingBy(Commitment::ground, Collectors.counting()));
    List<String> parts = new ArrayList<>();
    tell(
        parts,
        counts.getOrDefault(Ground.DONE, 0L) + counts.getOrDefault(Ground.REPLACED, 0L),
        "is done",
        "are done");
    tell(
        parts,
        counts.getOrDefault(Ground.FINISHING, 0L),
        "is being finished",
        "are being finished");
    tell(parts, counts.getOrDefault(Ground.CANCELLED, 0L), "was cancelled", "were cancelled");
    return parts.isEmpty() ? "" : "Of its other jobs, " + Sentences.list(parts) + ".";
  }

  private static void tell(List<String> parts, long count, String one, String many) {
    if (count > 0) {
      parts.add(count + " " + (count == 1 ? one : many));
    }
  }
}
