package org.gridpanel.panel.export;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridpanel.core.money.Money;
import org.gridpanel.core.result.ExpertNames;
import org.gridpanel.core.result.Result;
import org.gridpanel.core.result.RowNames;
import org.gridpanel.core.result.Table;
import org.gridpanel.core.result.TableTrimming;
import org.gridpanel.io.file.Download;
import org.gridpanel.method.Method;
import org.gridpanel.method.Model;
import org.gridpanel.method.PlansWork;
import org.gridpanel.method.model.Panel;
import org.gridpanel.panel.analysis.ResultState;
import org.gridpanel.panel.analysis.ResultStore;
import org.gridpanel.panel.analysis.ResultSummary;
import org.gridpanel.panel.analysis.Results;
import org.gridpanel.panel.analysis.RowNaming;
import org.gridpanel.panel.analysis.StoredResult;
import org.gridpanel.panel.approval.Decisions;
import org.gridpanel.panel.approval.FirstView;
import org.gridpanel.panel.approval.Provenances;
import org.gridpanel.panel.approval.RankedDecision;
import org.gridpanel.panel.study.Models;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.database.Documents;
import org.gridpanel.platform.trail.TrailReader;
import org.gridpanel.record.chain.ChainEntry;
import org.gridpanel.record.chain.TrailEvent;
import org.gridpanel.record.member.ErasureHistory;
import org.gridpanel.record.replay.AnalysisInputs;
import org.gridpanel.record.replay.Provenance;
import org.gridpanel.record.report.DecisionReport;
import org.gridpanel.record.report.ReportContent;
import org.gridpanel.record.report.ReportContent.Approval;
import org.gridpanel.record.report.ReportContent.Panelist;
import org.jspecify.annotations.Nullable;

/** Gathers what a stored result's decision report prints. */
@ApplicationScoped
@Transactional
public class Reports {
  @Inject private Publications publications;
  @Inject private ResultStore store;
  @Inject private Results results;
  @Inject private Decisions decisions;
  @Inject private Provenances provenances;
  @Inject private Models models;
  @Inject private RowNaming naming;
  @Inject private Documents documents;
  @Inject private TrailReader trail;
  @Inject private Clock clock;

  public Download pdf(Caller caller, String studyId, int number) {
    Publication result = publications.of(caller, studyId, number);
    ResultSummary summary = store.summary(result.access(), number);
    AnalysisInputs inputs = summary.snapshot().inputs();
    Model<?> model = models.byHash(result.access(), inputs.model());
    Provenance provenance = provenances.of(caller, studyId, number);
    Optional<PlansWork.Brief> brief = model.brief(result.output());
    RankedDecision decision = decisions.of(result.stored());
    RowNames names = naming.of(caller, studyId, number);
    FirstView first = FirstView.of(result.output(), decision).named(names, result.output());
    Result printed =
        brief.map(own -> printed(result.output(), own)).orElseGet(() -> names.in(printed(result)));
    if (printed.opening() != null || !first.chances().isEmpty()) {
      printed =
          printed.withOpening(first.opening().reworded(new ExpertNames(result.experts())::in));
    }
    var content =
        new ReportContent(
            result.settings().title(),
            result.settings().question(),
            method(model.method(), inputs.settings()),
            number,
            inputs.round(),
            printed,
            brief.isPresent()
                ? recommendation(brief.get(), summary)
                : recommendation(decision, first, summary, model.ranks()),
            provenance,
            details(result, provenance),
            inputs.round() == 0
                ? List.of()
                : panel(result, documents.read(studyId, inputs.panel(), Panel.class), provenance),
            DissentingAnswers.among(
                results.answers(result.access(), inputs, model.questions()),
                result.experts(),
                erasedReasons(result)),
            approvals(summary),
            state(summary),
            summary.hash(),
            head(result),
            clock.instant());
    return new Download(
        result.fileName("report.pdf"), "application/pdf", DecisionReport.pdf(content));
  }

  /** The sequences of the entries whose reasons were erased. */
  private Set<Long> erasedReasons(Publication result) {
    Set<Long> sequences = new HashSet<>();
    for (ChainEntry erasure :
        trail.entries(
            result.access(), Set.of(ErasureHistory.MEMBER_ERASED, ErasureHistory.TEXTS_ERASED))) {
      erasure
          .facts()
          .path("erased")
          .path(TrailEvent.REASON)
          .forEach(each -> sequences.add(each.asLong()));
    }
    return sequences;
  }

  /** The brief's evidence stands in for the tables. */
  private static Result printed(Result result, PlansWork.Brief brief) {
    return result.withHeadline(brief.firmness()).showing(result.charts(), List.of());
  }

  private static Result printed(Publication result) {
    Result all = result.output();
    List<Table> tables =
        all.tables().stream()
            .filter(t -> t.use() == Table.Use.MAIN)
            .map(table -> result.named(TableTrimming.withoutColumnsOf(table, "")))
            .toList();
    return all.showing(result.charts(), tables);
  }

  /** Colleagues who know who answered on paper could tell a pseudonym by it. */
  private static List<Table> details(Publication result, Provenance provenance) {
    return provenance.tables().stream()
        .filter(t -> result.settings().namesInReports() || !t.name().equals(Provenance.ENTERED))
        .map(result::named)
        .toList();
  }

  private static ReportContent.Method method(Method<?> method, Map<String, String> settings) {
    return new ReportContent.Method(
        method.title(),
        method.purpose(),
        method.choices().stream()
            .map(c -> new ReportContent.Setting(c.label(), c.option(settings.get(c.key())).label()))
            .toList());
  }

  private static ReportContent.Recommendation recommendation(
      PlansWork.Brief brief, ResultSummary summary) {
    String note = summary.submitted() == null ? "" : summary.submitted().text();
    return new ReportContent.Recommendation(
        brief.decision(), null, List.of(), note, brief.points(), brief.evidence(), null, null);
  }

  private static ReportContent.@Nullable Recommendation recommendation(
      RankedDecision decision, FirstView first, ResultSummary summary, boolean ranks) {
    Map<String, FirstView.Outlook> outlooks = first.outlooks(decision);
    List<ReportContent.Decision> lines =
        decision.notableLines().stream()
            .map(line -> line(line, decision.currency(), outlooks.get(line.standing().subjectId())))
            .toList();
    String note = summary.submitted() == null ? "" : summary.submitted().text();
    return ranks && lines.isEmpty() && decision.cut() == null && note.isEmpty()
        ? null
        : new ReportContent.Recommendation(
            decision.cutInWords(),
            decision.cut(),
            lines,
            note,
            List.of(),
            List.of(),
            first.chances().isEmpty() ? null : first.chart(),
            first.cut());
  }

  private static ReportContent.Decision line(
      RankedDecision.Line line, String currency, FirstView.@Nullable Outlook outlook) {
    return new ReportContent.Decision(
        line.standing().name(),
        line.standing().rank(),
        outlook == null ? "" : outlook.label(),
        line.item().action(),
        line.acted() ? line.item().owner() : "",
        line.acted() ? line.item().due() : null,
        line.cost() == null ? null : new Money(line.cost(), currency),
        line.againstRanking(),
        line.item().reason());
  }

  /** Sorted by name, since the order of joining could give a pseudonym away. */
  private static List<Panelist> panel(Publication result, Panel panel, Provenance provenance) {
    Map<String, Double> weights =
        provenance.weights().stream()
            .collect(Collectors.toMap(Provenance.Weight::expert, Provenance.Weight::weight));
    Map<String, Integer> counts =
        panel.judgments().stream()
            .filter(judgment -> !judgment.answer().estimates().isEmpty())
            .collect(Collectors.toMap(Panel.Judgment::expert, judgment -> 1, Integer::sum));
    return panel.experts().stream()
        .map(
            expert ->
                new Panelist(
                    result.experts().apply(expert.name()),
                    weights.getOrDefault(expert.name(), expert.weight()),
                    expert.weight() == 0 ? 0 : counts.getOrDefault(expert.name(), 0)))
        .sorted(Comparator.comparing(Panelist::name))
        .toList();
  }

  private static List<Approval> approvals(ResultSummary summary) {
    List<Approval> steps = new ArrayList<>();
    ResultSummary.Step submitted = summary.submitted();
    if (submitted != null) {
      steps.add(new Approval(submitted.name(), "Submitted", submitted.at(), ""));
    }
    ResultSummary.Step decided = summary.decided();
    if (decided != null) {
      String what = summary.state() == ResultState.APPROVED ? "Approved" : "Rejected";
      steps.add(new Approval(decided.name(), what, decided.at(), decided.text()));
    }
    return steps;
  }

  private static ReportContent.State state(ResultSummary summary) {
    return switch (summary.state()) {
      case COMPUTED -> ReportContent.State.DRAFT;
      case SUBMITTED -> ReportContent.State.WAITING;
      case REJECTED -> ReportContent.State.REJECTED;
      case APPROVED ->
          summary.supersededBy() == null
              ? ReportContent.State.APPROVED
              : ReportContent.State.SUPERSEDED;
    };
  }

  /** The head signed at the approval or rejection. Before submission none vouches for the plan. */
  private ReportContent.@Nullable SignedHead head(Publication result) {
    StoredResult stored = result.stored();
    if (stored.state() == ResultState.COMPUTED) {
      return null;
    }
    return trail
        .signatureUpTo(result.access(), stored.decision() > 0 ? stored.decision() : Long.MAX_VALUE)
        .map(
            head ->
                new ReportContent.SignedHead(
                    head.sequence(), head.hash(), head.at(), head.fingerprint(), head.signature()))
        .orElse(null);
  }
}
