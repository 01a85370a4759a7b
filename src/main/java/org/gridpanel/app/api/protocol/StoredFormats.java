package org.gridpanel.app.api.protocol;

import static java.util.Map.entry;

import java.util.Map;
import java.util.Set;
import org.gridpanel.core.judgment.Answer;
import org.gridpanel.core.judgment.AnswerForm;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.judgment.Scale;
import org.gridpanel.core.judgment.Word;
import org.gridpanel.core.result.Alternatives;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.Curves;
import org.gridpanel.core.result.Graph;
import org.gridpanel.core.result.Opening;
import org.gridpanel.core.result.RankLines;
import org.gridpanel.core.result.Result;
import org.gridpanel.core.result.RiskMatrix;
import org.gridpanel.core.result.Standing;
import org.gridpanel.core.result.Table;
import org.gridpanel.method.model.Attribute;
import org.gridpanel.method.model.Meaning;
import org.gridpanel.method.model.Question;
import org.gridpanel.panel.analysis.ResultState;
import org.gridpanel.panel.notification.MailView;
import org.gridpanel.panel.round.Round;
import org.gridpanel.platform.access.Role;
import org.gridpanel.platform.mail.MailState;
import org.gridpanel.platform.task.JobView;
import org.gridpanel.record.chain.SignedHead;
import org.gridpanel.record.replay.AnalysisInputs;
import org.gridpanel.record.replay.Receipt;
import org.gridpanel.record.replay.Snapshot;

/**
 * The types from outside the API that its replies may hold. Their JSON is stored, and often signed,
 * so it cannot change and needs no copy. Their packages know no container, so their schema names
 * stand here.
 */
public final class StoredFormats {
  static final Map<Class<?>, String> NAMES =
      Map.ofEntries(
          entry(Alternatives.class, "Alternatives"),
          entry(Alternatives.Proof.class, "AlternativesProof"),
          entry(AnalysisInputs.class, "Inputs"),
          entry(Answer.class, "Answer"),
          entry(Answer.CannotJudge.class, "AnswerCannotJudge"),
          entry(Answer.Draft.class, "AnswerDraft"),
          entry(Answer.Estimate.class, "AnswerEstimate"),
          entry(Answer.Series.class, "AnswerSeries"),
          entry(AnswerForm.class, "Form"),
          entry(AnswerForm.Quantiles.class, "FormQuantiles"),
          entry(AnswerForm.Row.class, "FormRow"),
          entry(AnswerForm.Single.class, "FormSingle"),
          entry(Attribute.class, "Attribute"),
          entry(Chart.class, "Chart"),
          entry(Chart.Axis.class, "ChartAxis"),
          entry(Chart.Heading.class, "ChartHeading"),
          entry(Chart.Matrix.class, "ChartMatrix"),
          entry(Chart.Ranges.class, "ChartRanges"),
          entry(Chart.Share.class, "ChartShare"),
          entry(Chart.Shares.class, "ChartShares"),
          entry(Chart.Span.class, "ChartSpan"),
          entry(Chart.Triangles.class, "ChartTriangles"),
          entry(RiskMatrix.class, "RiskMatrix"),
          entry(Curves.class, "Curves"),
          entry(Curves.Mark.class, "CurvesMark"),
          entry(Curves.Sample.class, "CurvesSample"),
          entry(Curves.Series.class, "CurvesSeries"),
          entry(Graph.class, "Graph"),
          entry(Graph.Bar.class, "GraphBar"),
          entry(Graph.Edge.class, "GraphEdge"),
          entry(Graph.Node.class, "GraphNode"),
          entry(Interval.class, "Interval"),
          entry(Meaning.class, "Meaning"),
          entry(Opening.class, "Opening"),
          entry(Question.class, "Question"),
          entry(RankLines.class, "RankLines"),
          entry(RankLines.Course.class, "RankLinesCourse"),
          entry(Receipt.class, "Receipt"),
          entry(Receipt.Line.class, "ReceiptLine"),
          entry(Result.class, "Result"),
          entry(Scale.class, "Scale"),
          entry(SignedHead.class, "SignedHead"),
          entry(Snapshot.class, "Snapshot"),
          entry(Standing.class, "Standing"),
          entry(Table.class, "Table"),
          entry(Table.Column.class, "TableColumn"),
          entry(Table.Row.class, "TableRow"),
          entry(Word.class, "Word"));

  /** The database holds their constants by name. */
  private static final Set<Class<?>> COLUMNS =
      Set.of(
          Role.class,
          Round.State.class,
          JobView.State.class,
          ResultState.class,
          MailView.Kind.class,
          MailState.class);

  private StoredFormats() {}

  public static boolean includes(Class<?> type) {
    Class<?> outer = type.getEnclosingClass();
    return NAMES.containsKey(type)
        || COLUMNS.contains(type)
        || (type.isEnum() && outer != null && NAMES.containsKey(outer));
  }
}
