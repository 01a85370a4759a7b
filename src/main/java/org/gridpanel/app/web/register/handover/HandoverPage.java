package org.gridpanel.app.web.register.handover;

import com.google.common.collect.Maps;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.gridpanel.app.web.register.RegisterPage;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.assets.work.JobFilter;
import org.gridpanel.assets.work.handover.ExportFilter;
import org.gridpanel.assets.work.handover.HandedJob;
import org.gridpanel.assets.work.handover.HandoverTerms;
import org.gridpanel.assets.work.handover.Handovers;
import org.gridpanel.assets.work.handover.WorkColumn;
import org.gridpanel.assets.work.handover.WorkExports;
import org.gridpanel.assets.work.handover.WorkSystem;
import org.gridpanel.core.money.Money;
import org.gridpanel.record.job.JobState;
import org.jspecify.annotations.Nullable;

/** Exports a register's jobs under its own column names. */
@Named
@ViewScoped
public class HandoverPage extends RegisterPage {
  private static final long serialVersionUID = 1L;
  private static final int SHOWN = 5;

  @Inject private Handovers handovers;
  @Inject private WorkExports exports;
  private Map<String, String> studies = Map.of();
  private String study = "";
  private String state = ExportFilter.OPEN;
  private @Nullable Integer year;
  private List<Integer> years = List.of();
  private int count;
  private List<HandedJob> first = List.of();
  private List<String> planned = List.of();
  private HandoverTerms terms = WorkSystem.PLAIN.terms();
  private final Map<String, String> columns = new HashMap<>();
  private final Map<String, String> words = new HashMap<>();

  @Override
  protected void load() {
    study = Request.text("study");
    state = Request.text("state").isEmpty() ? ExportFilter.OPEN : Request.text("state");
    year = Request.number("year").stream().boxed().findFirst().orElse(null);
    studies = handovers.studies(caller(), getId());
    terms = handovers.terms(caller(), getId());
    columns.putAll(terms.columns());
    words.putAll(terms.states());
    years =
        handovers.jobs(caller(), getId(), JobFilter.ALL).stream()
            .map(job -> job.progress().due())
            .filter(Objects::nonNull)
            .map(LocalDate::getYear)
            .distinct()
            .sorted()
            .toList();
    choose();
  }

  public void choose() {
    List<HandedJob> jobs = handovers.jobs(caller(), getId(), ExportFilter.of(study, state, year));
    count = jobs.size();
    first = jobs.stream().limit(SHOWN).toList();
    planned =
        jobs.stream()
            .filter(job -> job.progress().state() == JobState.PLANNED)
            .map(HandedJob::id)
            .toList();
  }

  public void download(boolean workbook) {
    Request.send(
        exports.ofRegister(caller(), getId(), ExportFilter.of(study, state, year), null, workbook));
  }

  public void issue() {
    int issued = handovers.issue(caller(), getId(), planned);
    again(issued + (issued == 1 ? " job is" : " jobs are") + " marked as issued.");
  }

  public void adopt(WorkSystem system) {
    handovers.rename(caller(), getId(), system, Map.of(), Map.of());
    again("Exports now use this set of names: " + system.label() + ".");
  }

  /** Sends only what was typed anew, so that a colleague's other changes stay. */
  public void saveNames() {
    handovers.rename(
        caller(),
        getId(),
        null,
        Maps.filterEntries(
            columns, name -> !name.getValue().equals(terms.columns().get(name.getKey()))),
        Maps.filterEntries(
            words, word -> !word.getValue().equals(terms.states().get(word.getKey()))));
    again("The names are saved for this register.");
  }

  private void again(String message) {
    Request.confirm(message);
    Request.redirect(
        link("handover")
            + "&study="
            + Request.encode(study)
            + "&state="
            + Request.encode(state)
            + "&year="
            + Objects.toString(year, ""));
  }

  public String estimate(HandedJob job) {
    return job.estimate() == null ? "" : new Money(job.estimate(), job.currency()).toString();
  }

  /** The ready-made set that is in use, if it is as it came. */
  public String getNaming() {
    return Stream.of(WorkSystem.values())
        .filter(system -> system.terms().equals(terms.forgetting()))
        .map(WorkSystem::label)
        .findFirst()
        .orElse("Your own");
  }

  public List<WorkSystem> getSystems() {
    return List.of(WorkSystem.MAXIMO, WorkSystem.SAP, WorkSystem.PLAIN);
  }

  public List<WorkColumn> getAllColumns() {
    return List.of(WorkColumn.values());
  }

  public List<JobState> getAllStates() {
    return List.of(JobState.values());
  }

  public List<String> getStudyIds() {
    return List.copyOf(studies.keySet());
  }

  public Map<String, String> getStudies() {
    return studies;
  }

  public List<Integer> getYears() {
    return years;
  }

  public int getCount() {
    return count;
  }

  public int getPlanned() {
    return planned.size();
  }

  public List<HandedJob> getFirst() {
    return first;
  }

  public Map<String, String> getColumns() {
    return columns;
  }

  public Map<String, String> getWords() {
    return words;
  }

  public String getStudy() {
    return study;
  }

  public void setStudy(String study) {
    this.study = study;
  }

  public String getState() {
    return state;
  }

  public void setState(String state) {
    this.state = state;
  }

  public @Nullable Integer getYear() {
    return year;
  }

  public void setYear(@Nullable Integer year) {
    this.year = year;
  }
}
