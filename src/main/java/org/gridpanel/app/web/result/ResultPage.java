package org.gridpanel.app.web.result;

import jakarta.faces.context.FacesContext;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.core.result.ExpertNames;
import org.gridpanel.core.result.Result;
import org.gridpanel.method.ExchangesFiles;
import org.gridpanel.method.Methods;
import org.gridpanel.method.ModelWriter;
import org.gridpanel.method.model.AnalysisSetting;
import org.gridpanel.panel.analysis.Analyses;
import org.gridpanel.panel.analysis.ResultState;
import org.gridpanel.panel.analysis.ResultSummary;
import org.gridpanel.panel.analysis.Results;
import org.gridpanel.panel.approval.Decisions;
import org.gridpanel.panel.approval.FirstView;
import org.gridpanel.panel.approval.RankedDecision;
import org.gridpanel.panel.round.RoundView;
import org.gridpanel.panel.round.Rounds;
import org.gridpanel.panel.study.Models;
import org.gridpanel.platform.task.JobView;
import org.jspecify.annotations.Nullable;

/**
 * A stored result, or the analysis on its way to one. A result is only ever shown under an address
 * with its number, which the method's own fragment relies on.
 */
@Named
@ViewScoped
public class ResultPage extends OneResultPage {
  private static final long serialVersionUID = 1L;

  @Inject private Results results;
  @Inject private Analyses analyses;
  @Inject private Decisions decisions;
  @Inject private Models models;
  @Inject private Rounds rounds;

  private final Map<String, String> settings = new HashMap<>();
  private @Nullable JobView job;
  private @Nullable ResultView view;
  private @Nullable RankMoves moves;
  private List<String> gaps = List.of();
  private List<RoundView> allRounds = List.of();
  private String cutInWords = "";
  private String fragment = "";
  private String layout = "";

  /** The tab of a method's own layout, which is kept while an analysis runs. */
  private String tab = "";

  private String failure = "";
  private int against;
  private boolean uncut;
  private boolean earlierLine;

  @Override
  protected void load() {
    // The job first: once it reads as done, its result is in the list.
    job = analyses.latest(caller(), getId()).orElse(null);
    failure =
        job == null || job.failure().isEmpty() ? "" : new ExpertNames(names()).in(job.failure());
    pickResult();
    against = Request.number("against").orElse(0);
    tab = Request.text("view").isEmpty() ? "" : "&view=" + Request.encode(Request.text("view"));
    OptionalInt named = Request.number("result");
    if (named.isPresent()) {
      show();
    } else if (against > 0 && job != null && job.result() != null) {
      follow(job);
    } else if (job == null || job.state() == JobView.State.DONE || isCancelled()) {
      showForemost();
    }
  }

  private void showForemost() {
    if (getAll().isEmpty()) {
      gaps = models.get(caller(), getId()).model().gaps();
      allRounds = rounds.list(caller(), getId());
    } else {
      Request.redirect(getLinks().result() + tab);
    }
  }

  private void show() {
    Result result = output();
    ResultSummary summary = getSummary();
    RankedDecision decision = decisions.get(caller(), getId(), summary.number());
    boolean allRows = !Request.text("all").isEmpty();
    RankedDecision shown =
        decision.version() > 0 ? decision : decisions.shown(caller(), getId(), summary.number());
    FirstView first = loadOpening(result, shown);
    earlierLine = decision.cut() == null && shown.cut() != null;
    view =
        isAnalysis()
            ? ResultView.whole(result, decision.cut(), allRows, names(), getLinks())
            : ResultView.brief(result, first, names(), getLinks());
    uncut = isRanking() && shown.cut() == null && !decision.choice() && decision.lines().size() > 1;
    cutInWords = decision.cut() == null ? "" : decision.cutInWords();
    settings.putAll(summary.snapshot().inputs().settings());
    loadProvenance();
    if (against > 0 && isRanking()) {
      Result other = results.output(caller(), getId(), against);
      moves = RankMoves.between(against, other.standings(), result.standings());
    }
    fragment = fragmentOf("result.xhtml");
    layout = fragmentOf("shown.xhtml");
  }

  private String fragmentOf(String name) {
    String folder = "/WEB-INF/methods/" + getStudy().method() + "/";
    Set<String> files =
        FacesContext.getCurrentInstance().getExternalContext().getResourcePaths(folder);
    String file = folder + name;
    return files != null && files.contains(file) ? file : "";
  }

  public void compute() {
    against = view == null ? 0 : getSummary().number();
    Map<String, String> chosen =
        getAll().isEmpty() ? Map.of() : getSummary().snapshot().inputs().settings();
    follow(analyses.ofPresent(caller(), getId(), chosen));
  }

  public void switchSettings() {
    against = getSummary().number();
    follow(analyses.ofVariant(caller(), getId(), against, settings));
  }

  public void poll() {
    job = analyses.job(caller(), getId(), Objects.requireNonNull(job).id());
    if (!job.running()) {
      follow(job);
    }
  }

  public void cancel() {
    JobView ended = analyses.cancel(caller(), getId(), Objects.requireNonNull(job).id());
    if (ended.state() == JobView.State.CANCELLED) {
      Request.confirm("The analysis was cancelled.");
    }
    follow(ended);
  }

  private void follow(JobView started) {
    Integer result = started.result();
    String comparison = (against == 0 ? "" : "&against=" + against) + tab;
    if (result == null) {
      Request.redirect(link("result") + comparison);
    } else if (result == against) {
      Request.confirm("Nothing that goes into result " + against + " has changed.");
      Request.redirect(getLinks().of(result).result());
    } else {
      Request.redirect(getLinks().of(result).result() + comparison);
    }
  }

  private boolean isCancelled() {
    return job != null && job.state() == JobView.State.CANCELLED;
  }

  public List<ModelWriter<Result>> getFormats() {
    return ExchangesFiles.resultWritersOf(Methods.byKey(getStudy().method()));
  }

  public List<AnalysisSetting> getChoices() {
    return Methods.byKey(getStudy().method()).choices();
  }

  /** What the option that is now selected does. */
  public String describe(AnalysisSetting choice) {
    return choice.option(settings.get(choice.key())).description();
  }

  /** The settings of a result in a few words, such as "Pooling: Rough · Revision: None". */
  public String settingsOf(ResultSummary result) {
    Map<String, String> chosen = result.snapshot().inputs().settings();
    return getChoices().stream()
        .map(choice -> choice.label() + ": " + choice.option(chosen.get(choice.key())).label())
        .collect(Collectors.joining(" · "));
  }

  public List<ResultSummary> getNewestFirst() {
    List<ResultSummary> newest = new ArrayList<>(getAll());
    Collections.reverse(newest);
    return newest;
  }

  /** Whether the Analysis is shown, and not the answer. */
  public boolean isAnalysis() {
    return tab.equals("&view=analysis");
  }

  /** Whether the next step is to set a cut line. */
  public boolean isUncut() {
    return uncut && isCoordinator() && getSummary().state() == ResultState.COMPUTED;
  }

  /** Whether the answer goes by an earlier result's cut line. */
  public boolean isEarlierLine() {
    return earlierLine;
  }

  public boolean isRunning() {
    return job != null && job.running();
  }

  /** Why the latest analysis failed; else empty. */
  public String getFailure() {
    return failure;
  }

  /** The job's place in the queue; empty unless it waits. */
  public String getQueued() {
    return job == null ? "" : job.waiting();
  }

  public long getPercent() {
    return job == null ? 0 : (long) (100 * job.progress());
  }

  public boolean isRoundOpen() {
    return allRounds.stream().anyMatch(RoundView::open);
  }

  public @Nullable ResultView getView() {
    return view;
  }

  public @Nullable RankMoves getMoves() {
    return moves;
  }

  public Map<String, String> getSettings() {
    return settings;
  }

  public List<String> getGaps() {
    return gaps;
  }

  public String getCutInWords() {
    return cutInWords;
  }

  public String getFragment() {
    return fragment;
  }

  /** What fills the page. A method may lay its results out in its own way. */
  public String getBody() {
    if (view == null) {
      return "/WEB-INF/result/pending.xhtml";
    }
    return layout.isEmpty() ? "/WEB-INF/result/shown.xhtml" : layout;
  }
}
