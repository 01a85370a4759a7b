package org.gridpanel.app.web.work;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.assets.work.JobFilter;
import org.gridpanel.assets.work.JobFinder;
import org.gridpanel.assets.work.JobSummary;
import org.gridpanel.assets.work.handover.WorkExports;
import org.gridpanel.assets.work.overview.JobDossiers;
import org.gridpanel.assets.work.overview.WorkOverview;
import org.gridpanel.assets.work.overview.WorkQuery;
import org.gridpanel.assets.work.overview.WorkStanding;
import org.gridpanel.panel.study.Study;
import org.gridpanel.panel.study.StudyPermission;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.SignedIn;
import org.gridpanel.platform.database.Paging;
import org.gridpanel.record.job.JobState;
import org.jspecify.annotations.Nullable;

/** Jobs across studies. The view, the filter and the page are all in the address. */
@Named
@ViewScoped
public class WorkPage implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int ROWS = 20;

  /** A value that the filter's form offers. */
  public record Offer(String value, String label) implements Serializable {}

  @Inject private SignedIn signedIn;
  @Inject private WorkOverview overview;
  @Inject private JobFinder finder;
  @Inject private JobDossiers dossiers;
  @Inject private WorkExports exports;
  private @Nullable Shown shown;

  /** All that one request fetched. */
  private record Shown(
      WorkQuery query,
      WorkQuery.View view,
      WorkStanding standing,
      int mine,
      WorkOverview.Choices choices,
      String register)
      implements Serializable {}

  private Paging.Numbered paging = new Paging.Numbered(1, ROWS, 0);
  private List<JobSummary> jobs = List.of();
  private Map<String, String> whereabouts = Map.of();
  private List<SpendView> spend = List.of();
  private List<Offer> origins = List.of();

  public void open() {
    Caller caller = signedIn.caller();
    WorkQuery query =
        WorkQuery.of(
            Request.text("study"),
            Request.text("register"),
            Request.text("owner"),
            Request.text("state"),
            Request.text("year"));
    WorkStanding standing = overview.standing(caller, query.filter());
    int mine = overview.standing(caller, query.filter(WorkQuery.View.MINE, overview.today())).all();
    WorkOverview.Choices choices = overview.choices(caller, query);
    WorkQuery.View view =
        Stream.of(WorkQuery.View.values())
            .filter(each -> each.key().equals(Request.text("view")))
            .findFirst()
            .orElseGet(
                () ->
                    Stream.of(WorkQuery.View.values())
                        .filter(each -> count(each, standing, mine) > 0)
                        .findFirst()
                        .orElse(WorkQuery.View.ALL));
    shown = new Shown(query, view, standing, mine, choices, registerOf(query, choices));
    origins = origins(query, choices);
    if (view == WorkQuery.View.SPEND) {
      spend =
          overview.spend(caller, query.filter()).stream()
              .map(each -> SpendView.of(each, choices.studies().getOrDefault(each.studyId(), "")))
              .toList();
    } else {
      paging = new Paging.Numbered(Request.number("page").orElse(1), ROWS, count(view));
      jobs = finder.find(caller, filter(), new Paging(paging.first() - 1, ROWS)).items();
      whereabouts = dossiers.whereabouts(caller, jobs);
    }
  }

  /** The ways back to the register and the study that the address names. */
  private List<Offer> origins(WorkQuery query, WorkOverview.Choices choices) {
    List<Offer> ways = new ArrayList<>();
    String register = choices.registers().get(query.register());
    if (register != null) {
      ways.add(new Offer("/register/portfolio.xhtml?id=" + query.register(), register));
    }
    finder
        .seat(signedIn.caller(), Study.KIND, query.study())
        .filter(seat -> StudyPermission.READ.heldBy(seat.role()))
        .ifPresent(
            seat ->
                ways.add(
                    new Offer(
                        "/study/overview.xhtml?id=" + query.study(),
                        choices.studies().getOrDefault(query.study(), ""))));
    return ways;
  }

  public List<Offer> getOrigins() {
    return origins;
  }

  /** The one register that the list is about, if the viewer may read it. */
  private String registerOf(WorkQuery query, WorkOverview.Choices choices) {
    Set<String> readable = choices.registers().keySet();
    if (!query.study().isEmpty()) {
      return overview.registerOf(signedIn.caller(), query.study()).orElse("");
    }
    if (!query.register().isEmpty()) {
      return readable.contains(query.register()) ? query.register() : "";
    }
    return readable.size() == 1 ? Iterables.getOnlyElement(readable) : "";
  }

  /** The whole list, not just this page of it. */
  public void download(boolean workbook) {
    Caller caller = signedIn.caller();
    Request.send(exports.file(caller, finder.find(caller, filter()), null, workbook));
  }

  JobFilter filter() {
    return shown().query().filter(getView(), overview.today());
  }

  public int count(WorkQuery.View view) {
    return count(view, getStanding(), shown().mine());
  }

  private static int count(WorkQuery.View view, WorkStanding standing, int mine) {
    return switch (view) {
      case MINE -> mine;
      case OVERDUE -> standing.overdue();
      case DUE -> standing.due();
      case ALL, SPEND -> standing.all();
    };
  }

  public String address(WorkQuery.View view) {
    return address(view, "");
  }

  private String address(WorkQuery.View view, String without) {
    return "/work/index.xhtml?view="
        + view.key()
        + shown().query().parameters().entrySet().stream()
            .filter(each -> !each.getKey().equals(without))
            .map(each -> "&" + each.getKey() + "=" + Request.encode(each.getValue()))
            .collect(Collectors.joining());
  }

  /** As it stands in the address. */
  public String value(String parameter) {
    return shown().query().parameters().getOrDefault(parameter, "");
  }

  /** They include the one in the address, so that the form keeps it. */
  public List<Offer> offers(String parameter) {
    WorkOverview.Choices choices = shown().choices();
    Map<String, String> labels = new LinkedHashMap<>();
    switch (parameter) {
      case "study" -> labels.putAll(choices.studies());
      case "register" -> labels.putAll(choices.registers());
      case "owner" -> choices.owners().forEach(owner -> labels.put(owner, owner));
      case "year" -> choices.years().forEach(year -> labels.put(year.toString(), year.toString()));
      default ->
          Stream.of(JobState.values()).forEach(state -> labels.put(state.key(), state.label()));
    }
    labels.putIfAbsent(value(parameter), value(parameter));
    labels.remove("");
    return labels.entrySet().stream()
        .map(each -> new Offer(each.getKey(), each.getValue()))
        .toList();
  }

  /** Each condition, with the address that goes without it as its value. */
  public List<Offer> getChips() {
    return shown().query().parameters().entrySet().stream()
        .flatMap(
            set ->
                offers(set.getKey()).stream()
                    .filter(offer -> offer.value().equals(set.getValue()))
                    .map(offer -> new Offer(address(getView(), set.getKey()), offer.label())))
        .toList();
  }

  /** Whether the viewer has no job to see, whatever the filter. */
  public boolean isBare() {
    return getStanding().all() == 0 && shown().query().parameters().isEmpty();
  }

  /** Empty unless the list is about one register. */
  public String getRegister() {
    return shown().register();
  }

  public boolean isImporter() {
    return shown().choices().managed().contains(getRegister());
  }

  public List<WorkQuery.View> getViews() {
    return List.of(WorkQuery.View.values());
  }

  public WorkQuery.View getView() {
    return shown().view();
  }

  public WorkStanding getStanding() {
    return shown().standing();
  }

  public Paging.Numbered getPaging() {
    return paging;
  }

  public List<JobSummary> getJobs() {
    return jobs;
  }

  public String whereabouts(JobSummary job) {
    return whereabouts.getOrDefault(job.id(), "");
  }

  public List<SpendView> getSpend() {
    return spend;
  }

  private Shown shown() {
    return requireNonNull(shown);
  }
}
