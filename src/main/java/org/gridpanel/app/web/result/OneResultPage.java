package org.gridpanel.app.web.result;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.app.web.shell.StudyPage;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.result.ExpertNames;
import org.gridpanel.core.result.Opening;
import org.gridpanel.core.result.Result;
import org.gridpanel.core.result.RowNames;
import org.gridpanel.core.result.Standing;
import org.gridpanel.method.Methods;
import org.gridpanel.method.RanksSubjects;
import org.gridpanel.panel.analysis.ResultState;
import org.gridpanel.panel.analysis.ResultSummary;
import org.gridpanel.panel.analysis.Results;
import org.gridpanel.panel.analysis.RowNaming;
import org.gridpanel.panel.approval.FirstView;
import org.gridpanel.panel.approval.Overtakings;
import org.gridpanel.panel.approval.Provenances;
import org.gridpanel.panel.approval.RankedDecision;
import org.gridpanel.panel.study.Members;
import org.gridpanel.platform.access.MemberView;
import org.jspecify.annotations.Nullable;

/** A page about the result whose number is in the address, or else about the foremost one. */
public abstract class OneResultPage extends StudyPage {
  private static final long serialVersionUID = 1L;

  @Inject private Results results;
  @Inject private RowNaming naming;
  @Inject private Members members;
  @Inject private Overtakings overtakings;
  @Inject private Provenances provenances;

  private List<ResultSummary> all = List.of();
  private int number;
  private @Nullable RowNames rowNames;
  private @Nullable Opening opening;
  private ProvenanceView provenance = ProvenanceView.NONE;

  /** Fetches the list of results, and picks this page's from it if there is any. */
  protected void pickResult() {
    all = results.list(caller(), getId());
    number = Request.number("result").orElseGet(this::foremost);
    if (number > all.size() || (number == 0 && !all.isEmpty())) {
      throw Refusal.notFound("The study has no result " + number + ".");
    }
  }

  /** Fetches what the result rests on, for a page that shows it. */
  protected void loadProvenance() {
    provenance = ProvenanceView.of(provenances.of(caller(), getId(), number), names(), getLinks());
  }

  /** Works out what the result opens with under this decision. */
  protected FirstView loadOpening(Result result, RankedDecision decision) {
    FirstView first = FirstView.of(result, decision).named(rowNames(), result);
    opening = first.opening().reworded(new ExpertNames(names())::in);
    return first;
  }

  public @Nullable Opening getOpening() {
    return opening;
  }

  protected Result output() {
    return rowNames().in(results.output(caller(), getId(), getSummary().number()));
  }

  /** An item with its asset's name and station. */
  public String named(Standing item) {
    return rowNames().of(item.subjectId(), item.name());
  }

  private RowNames rowNames() {
    if (rowNames == null) {
      rowNames = naming.of(caller(), getId(), getSummary().number());
    }
    return rowNames;
  }

  /** Turns an expert's pseudonym into their name, which coordinators and auditors may see. */
  protected UnaryOperator<String> names() {
    return MemberView.namesOf(members.list(caller(), getId()));
  }

  private int foremost() {
    // A result may have been stored since the list was fetched.
    return waiting().orElseGet(() -> Math.min(all.size(), overtakings.present(caller(), getId())));
  }

  private Optional<Integer> waiting() {
    return all.stream()
        .filter(result -> result.state() == ResultState.SUBMITTED)
        .map(ResultSummary::number)
        .findFirst();
  }

  public ResultSummary getSummary() {
    if (number == 0) {
      throw Refusal.notFound("The study has no result yet.");
    }
    return all.get(number - 1);
  }

  public ProvenanceView getProvenance() {
    return provenance;
  }

  /** Oldest first. */
  public List<ResultSummary> getAll() {
    return all;
  }

  /** The number of the result that waits for approval. */
  public @Nullable Integer getWaiting() {
    return waiting().orElse(null);
  }

  /** The number of the approved result that no other has superseded, or 0. */
  public int getInForce() {
    return all.stream()
        .filter(result -> result.state() == ResultState.APPROVED)
        .mapToInt(ResultSummary::number)
        .max()
        .orElse(0);
  }

  /** False for a kind of study whose results are approved as they stand. */
  public boolean isRanking() {
    return Methods.byKey(getStudy().method()) instanceof RanksSubjects;
  }

  public ResultLinks getLinks() {
    return new ResultLinks(getId(), number);
  }
}
