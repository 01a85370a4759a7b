package org.gridpanel.app.web.methods.plan;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.app.web.model.Option;
import org.gridpanel.app.web.result.ResultLinks;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.assets.plans.Plans;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetClass;
import org.gridpanel.method.fleet.AssetScorer;
import org.gridpanel.method.fleet.panel.RegisterCopy;
import org.gridpanel.method.plan.engine.JobAction;
import org.gridpanel.method.plan.engine.PlannedJob;
import org.gridpanel.method.plan.model.Steer;
import org.gridpanel.method.plan.result.OwningOptions;
import org.gridpanel.method.plan.result.PlanFigures;
import org.gridpanel.method.plan.result.PlanWords;
import org.gridpanel.panel.analysis.Results;
import org.gridpanel.platform.access.SignedIn;
import org.jspecify.annotations.Nullable;

/** Finds an asset or a family in a stored plan, shows its options, and pins or bans its job. */
@Named
@ViewScoped
public class PlanSteering implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int MOST_FOUND = 15;
  private static final String BAN = "No job in this plan";
  private static final String LIMITED =
      " For this asset alone, “%s” would cost less, but the plan keeps to its limits and pins.";

  @Inject private SignedIn signedIn;
  @Inject private Results results;
  @Inject private Plans plans;
  @Inject private PlanResult plan;
  @Inject private PlanEditor editor;

  private final Map<String, PlannedJob> jobs = new LinkedHashMap<>();
  private List<Option> found = List.of();
  private int assetId;
  private String subject = "";
  private String planned = "";
  private String family = "";
  private @Nullable OptionsView own;
  private String choice = "";
  private String reason = "";

  @PostConstruct
  void load() {
    ResultLinks links = plan.getLinks();
    RegisterCopy fleet = plans.fleet(signedIn.caller(), links.studyId(), links.number());
    var figures =
        new PlanFigures(results.output(signedIn.caller(), links.studyId(), links.number()));
    List<Asset> members = fleet.families().getOrDefault(Request.text("family"), List.of());
    if (!members.isEmpty()) {
      Set<Integer> ids = members.stream().map(Asset::id).collect(Collectors.toSet());
      subject = "Family " + members.get(0).family();
      planned =
          "The plan has a job for %d of its %d assets. The costs below treat them all alike."
              .formatted(
                  figures.jobs().stream().filter(job -> ids.contains(job.assetId())).count(),
                  ids.size());
    } else {
      members =
          fleet.assets().stream()
              .filter(asset -> String.valueOf(asset.id()).equals(Request.text("asset")))
              .toList();
      members.forEach(asset -> show(asset, new AssetScorer(fleet.basis()).classOf(asset), figures));
    }
    own =
        OwningOptions.of(fleet.basis(), members, figures.years().size())
            .map(OptionsView::of)
            .orElse(null);
    if (own != null && !choice.isEmpty()) {
      own.lines().stream()
          .filter(line -> line.least() && !line.label().equals(choice))
          .forEach(line -> planned += LIMITED.formatted(line.label()));
    }
    for (PlanEditor.Steered steered : editor.getSteers()) {
      if (steered.assetId() == assetId) {
        choice = steered.demand();
        reason = steered.reason();
      }
    }
    if (!plan.getFind().isEmpty()) {
      found =
          Stream.concat(
                  fleet.families().keySet().stream()
                      .filter(plan::holds)
                      .map(
                          name ->
                              new Option(
                                  plan.address("steer") + "&family=" + Request.encode(name),
                                  "Family " + name,
                                  "")),
                  fleet.assets().stream()
                      .filter(asset -> plan.holds(asset.label() + " " + asset.station()))
                      .sorted(Comparator.comparingInt(asset -> asset.tag().length()))
                      .map(
                          asset ->
                              new Option(
                                  plan.assetAddress(asset.id()), asset.label(), asset.station())))
              .limit(MOST_FOUND)
              .toList();
    }
  }

  private void show(Asset asset, AssetClass kind, PlanFigures figures) {
    PlanWords words = figures.words();
    assetId = asset.id();
    subject = asset.label() + " · " + asset.assetClass();
    family = asset.family();
    figures.leftOut().stream()
        .filter(each -> each.assetId() == assetId)
        .forEach(each -> planned = "The plan has no job for it. " + words.why(each));
    for (PlanFigures.Job job : figures.jobs()) {
      if (job.assetId() == assetId) {
        choice = job.inWords();
        planned =
            ("%s, for %s. That saves %s against putting the work off, net of its price."
                    + " Waiting a year %s. %s")
                .formatted(
                    job.inWords(),
                    words.money(job.cost()),
                    words.range(job.savingLow(), job.savingHigh()),
                    words.mayWait(job)
                        ? "costs " + (job.waiting() > 0 ? words.money(job.waiting()) : "nothing")
                        : "is not allowed",
                    job.evidence());
      }
    }
    boolean refurbishable =
        kind.refurbishedHealth() != null
            && (kind.refurbishCost() != null || asset.figures().refurbishCost() != null);
    for (JobAction action :
        refurbishable ? List.of(JobAction.values()) : List.of(JobAction.REPLACE)) {
      words
          .years()
          .forEach(
              year ->
                  jobs.put(
                      Steer.job(action, year.year()),
                      new PlannedJob(assetId, action, year.year())));
    }
  }

  public void save() {
    PlannedJob job = jobs.get(choice);
    editor.steer(
        job == null
            ? new Steer(assetId, null, null, reason)
            : new Steer(assetId, job.action(), job.year(), reason));
  }

  /** None unless one asset is shown. */
  public List<String> getChoices() {
    return jobs.isEmpty()
        ? List.of()
        : Stream.concat(jobs.keySet().stream(), Stream.of(BAN)).toList();
  }

  public List<Option> getFound() {
    return found;
  }

  public String getSubject() {
    return subject;
  }

  public String getPlanned() {
    return planned;
  }

  public String getFamily() {
    return family;
  }

  public @Nullable OptionsView getOwn() {
    return own;
  }

  public String getChoice() {
    return choice;
  }

  public void setChoice(String choice) {
    this.choice = choice;
  }

  public String getReason() {
    return reason;
  }

  public void setReason(String reason) {
    this.reason = reason;
  }
}
