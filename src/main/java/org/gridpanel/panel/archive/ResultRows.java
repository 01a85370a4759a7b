package org.gridpanel.panel.archive;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.gridpanel.core.result.Result;
import org.gridpanel.panel.analysis.ResultStore;
import org.gridpanel.panel.analysis.ResultSummary;
import org.gridpanel.panel.analysis.StoredResult;
import org.gridpanel.panel.approval.StoredDecision;
import org.gridpanel.platform.access.Access;
import org.gridpanel.record.history.RecordFault;
import org.gridpanel.record.history.TrailStep;
import org.gridpanel.record.replay.Snapshot;
import org.gridpanel.record.study.DocumentTexts;
import org.gridpanel.record.study.ResultHistory.RecordedResult;
import org.gridpanel.record.study.StudyRecord;
import org.jspecify.annotations.Nullable;

/** A study's results, with their decisions and sign-off. */
@ApplicationScoped
class ResultRows implements FeatureRows {
  @Inject private ResultStore results;

  @Override
  public Stream<?> toImport(String studyId, StudyRecord record) {
    List<RecordedResult> all = record.history().results().all();
    all.forEach(outcome -> requireReadablePlan(outcome, record));
    return all.stream().map(outcome -> result(studyId, outcome, record));
  }

  @Override
  public Consumer<StudyRecord> read(Access access) {
    List<ResultRow> stored = results.all(access).stream().map(ResultRow::of).toList();
    return record ->
        TableCheck.sameRows(
            stored,
            record.history().results().all().stream()
                .map(outcome -> ResultRow.of(result("", outcome, record)))
                .toList(),
            result -> "Result " + result.number());
  }

  private static void requireReadablePlan(RecordedResult outcome, StudyRecord record) {
    String plan = outcome.plan();
    if (plan != null) {
      StoredDecision stored = record.read(plan, StoredDecision.class);
      RecordFault.reading(
          "The decisions of result " + outcome.number(),
          () -> stored.plan(record.history().kept()::get));
    }
  }

  private static StoredResult result(String id, RecordedResult outcome, StudyRecord record) {
    String headline = record.read(outcome.snapshot().output(), Result.class).gist();
    var result =
        new StoredResult(
            id,
            outcome.number(),
            outcome.snapshot(),
            RecordFault.reading("Result " + outcome.number(), () -> headline),
            outcome.computed().at());
    String plan = outcome.plan();
    if (plan != null) {
      result.adoptPlan(plan);
    }
    TrailStep submitted = outcome.submitted();
    if (submitted != null) {
      result.submit(submitted.by(), submitted.reason(), submitted.at());
    }
    TrailStep decided = outcome.decided();
    if (decided != null) {
      boolean approved = outcome.state().equals("approved");
      result.decide(approved, decided.by(), decided.reason(), decided.sequence(), decided.at());
    }
    return result;
  }

  private record ResultRow(
      int number,
      String state,
      String hash,
      Snapshot snapshot,
      String headline,
      @Nullable String plan,
      List<String> submitted,
      List<String> decided) {
    static ResultRow of(StoredResult stored) {
      ResultSummary result = stored.summary(UnaryOperator.identity(), null, false);
      return new ResultRow(
          result.number(),
          result.state().name().toLowerCase(Locale.ROOT),
          result.hash(),
          result.snapshot(),
          result.headline(),
          stored.plan().orElse(null),
          told(result.submitted()),
          told(result.decided()));
    }

    private static List<String> told(ResultSummary.@Nullable Step step) {
      return step == null ? List.of() : List.of(step.pseudonym(), written(step.text()));
    }

    private static String written(String text) {
      return text.equals(DocumentTexts.ERASED) ? "" : text;
    }
  }
}
