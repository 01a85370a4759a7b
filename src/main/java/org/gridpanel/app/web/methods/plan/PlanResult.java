package org.gridpanel.app.web.methods.plan;

import com.google.common.base.Splitter;
import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.app.web.result.ResultLinks;
import org.gridpanel.app.web.shell.ChartView;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.app.web.shell.TableView;
import org.gridpanel.assets.plans.Plans;
import org.gridpanel.assets.rolling.PlanAccounts;
import org.gridpanel.core.result.Table;
import org.gridpanel.core.result.TableTrimming;
import org.gridpanel.method.plan.model.PlanModel;
import org.gridpanel.method.plan.result.PlanChange;
import org.gridpanel.method.plan.result.PlanFigures;
import org.gridpanel.method.plan.result.PlanWords;
import org.gridpanel.method.plan.rolling.PlanMoves;
import org.gridpanel.panel.analysis.Results;
import org.gridpanel.panel.round.RoundView;
import org.gridpanel.panel.round.Rounds;
import org.gridpanel.panel.study.Members;
import org.gridpanel.platform.access.MemberView;
import org.gridpanel.platform.access.SignedIn;
import org.gridpanel.platform.database.Paging;
import org.jspecify.annotations.Nullable;

/** One tab of a stored plan. It keeps no more than that tab shows. */
@Named
@ViewScoped
public class PlanResult implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final List<String> VIEWS =
      List.of(
          "decision",
          "moved",
          "jobs",
          "left-out",
          "steer",
          "doubt",
          "compare",
          "analysis",
          "record");
  private static final int ROWS = 30;
  private static final int NAMED = 3;

  @Inject private SignedIn signedIn;
  @Inject private Results results;
  @Inject private Rounds rounds;
  @Inject private Members members;
  @Inject private Plans plans;
  @Inject private PlanAccounts accounts;

  private final Map<String, ChartView> charts = new HashMap<>();
  private final Map<String, TableView> tables = new HashMap<>();
  private ResultLinks links = new ResultLinks("", 0);
  private String view = "";
  private String find = "";
  private @Nullable PlanWords words;
  private Paging.Numbered paging = new Paging.Numbered(1, ROWS, 0);
  private List<PlanFigures.Job> jobs = List.of();
  private List<PlanFigures.LeftOut> leftOut = List.of();
  private List<PlanFigures.Doubt> doubts = List.of();
  private List<PlanChange.Move> moves = List.of();
  private PlanAccounts.@Nullable Told moved;
  private List<PlanMoves.Shift> shifts = List.of();
  private boolean rolled;
  private String change = "";
  private int against;
  private boolean roundOpen;
  private boolean experts;

  @PostConstruct
  void load() {
    links = new ResultLinks(Request.text("id"), Request.requiredNumber("result"));
    view = VIEWS.contains(Request.text("view")) ? Request.text("view") : VIEWS.get(0);
    find = Request.text("find").strip();
    PlanFigures figures = figures(links.number());
    words = figures.words();
    roundOpen = rounds.list(signedIn.caller(), links.studyId()).stream().anyMatch(RoundView::open);
    experts =
        members.list(signedIn.caller(), links.studyId()).stream().anyMatch(MemberView::canBeAsked);
    rolled =
        PlanModel.in(results.sources(signedIn.caller(), links.studyId(), links.number()).model())
                .predecessor()
            != null;
    if (rolled && List.of("decision", "moved").contains(view)) {
      accounts.of(signedIn.caller(), links.studyId(), links.number()).ifPresent(this::tell);
    }
    switch (view) {
      case "decision" -> decision(figures);
      case "jobs" ->
          jobs =
              page(
                  figures.jobs(),
                  job ->
                      String.join(
                          " ",
                          job.asset(),
                          job.station(),
                          job.assetClass(),
                          job.inWords(),
                          job.demand()));
      case "left-out" ->
          leftOut =
              page(
                  figures.leftOut(),
                  each -> String.join(" ", each.asset(), each.station(), each.assetClass()));
      case "doubt" -> doubts = page(figures.inspections(), PlanFigures.Doubt::asset);
      case "compare" -> compare(figures);
      case "analysis" -> {
        draw(figures, name -> !List.of("curve", "risk").contains(name));
        leftOut = figures.leftOut().stream().limit(NAMED).toList();
      }
      default -> {}
    }
  }

  private PlanFigures figures(int number) {
    return new PlanFigures(results.output(signedIn.caller(), links.studyId(), number));
  }

  private void tell(PlanAccounts.Told told) {
    moved = told;
    shifts =
        page(
            told.account().shifts(),
            shift ->
                String.join(
                    " ",
                    shift.asset(),
                    shift.outcome().label(),
                    shift.before(),
                    shift.after(),
                    shift.causes().stream()
                        .map(cause -> cause.kind().label())
                        .collect(Collectors.joining(" "))));
  }

  private void decision(PlanFigures figures) {
    draw(figures, "risk"::equals);
    list(
        TableTrimming.withColumns(
            figures.result().table("years").orElseThrow(),
            List.of("year", "budget", "spend", "jobs")));
    doubts = figures.inspections().stream().limit(NAMED).toList();
    against = links.number() - 1;
    if (against > 0) {
      PlanChange since = PlanChange.between(figures(against), figures);
      change = since.inWords();
      moves = since.moves().stream().limit(200).toList();
    }
  }

  private void compare(PlanFigures figures) {
    draw(figures, "curve"::equals);
    Stream.concat(
            Stream.of("scenarios", "differences", "rules")
                .map(name -> figures.result().table(name).orElseThrow()),
            Stream.of(figures.words().prices()))
        .forEach(this::list);
  }

  private void list(Table table) {
    tables.put(
        table.name(),
        TableView.of(
            table,
            table.rows().stream().limit(ROWS).toList(),
            name -> name,
            subject -> assetAddress(Integer.parseInt(subject))));
  }

  private void draw(PlanFigures figures, Predicate<String> wanted) {
    figures.result().charts().stream()
        .filter(chart -> wanted.test(chart.heading().name()))
        .forEach(
            chart ->
                charts.put(chart.heading().name(), ChartView.of(chart, null, ROWS, subject -> "")));
  }

  private <T> List<T> page(List<T> all, Function<T, String> text) {
    List<T> found = all.stream().filter(each -> holds(text.apply(each))).toList();
    paging = new Paging.Numbered(Request.number("page").orElse(1), ROWS, found.size());
    return List.copyOf(paging.of(found));
  }

  /** Whether the text has every word that is looked for. */
  public boolean holds(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    return Splitter.on(' ')
        .omitEmptyStrings()
        .splitToStream(find.toLowerCase(Locale.ROOT))
        .allMatch(lower::contains);
  }

  public void ask() {
    String study = "?id=" + links.studyId();
    if (members.list(signedIn.caller(), links.studyId()).stream()
        .noneMatch(MemberView::canBeAsked)) {
      Request.confirm(
          "Add the experts here. Then go to Rounds, where the assets in doubt are already ticked.");
      Request.redirect("/study/people.xhtml" + study);
      return;
    }
    int round = plans.ask(signedIn.caller(), links.studyId(), links.number()).number();
    Request.confirm(
        "Round " + round + " is open. When you close it, the plan is made again by itself.");
    Request.redirect("/study/rounds.xhtml" + study);
  }

  public String address(String tab) {
    return links.result() + "&view=" + tab;
  }

  public String assetAddress(int asset) {
    return address("steer") + "&asset=" + asset;
  }

  public ResultLinks getLinks() {
    return links;
  }

  public String getView() {
    return view;
  }

  public String getFind() {
    return find;
  }

  public @Nullable PlanWords getWords() {
    return words;
  }

  public Map<String, ChartView> getCharts() {
    return charts;
  }

  public Map<String, TableView> getTables() {
    return tables;
  }

  public Paging.Numbered getPaging() {
    return paging;
  }

  public List<PlanFigures.Job> getJobs() {
    return jobs;
  }

  public List<PlanFigures.LeftOut> getLeftOut() {
    return leftOut;
  }

  public List<PlanFigures.Doubt> getDoubts() {
    return doubts;
  }

  public List<PlanChange.Move> getMoves() {
    return moves;
  }

  public String getChange() {
    return change;
  }

  public int getAgainst() {
    return against;
  }

  public boolean isRoundOpen() {
    return roundOpen;
  }

  public boolean isExperts() {
    return experts;
  }

  public boolean isRolled() {
    return rolled;
  }

  public PlanAccounts.@Nullable Told getMoved() {
    return moved;
  }

  public List<PlanMoves.Shift> getShifts() {
    return shifts;
  }
}
