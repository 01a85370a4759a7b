package org.gridpanel.method.fmea;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gridpanel.core.pooling.Pooling;
import org.gridpanel.core.pooling.Revision;
import org.gridpanel.core.result.Result;
import org.gridpanel.method.AsksInStages;
import org.gridpanel.method.FollowsUpActions;
import org.gridpanel.method.RanksSubjects;
import org.gridpanel.method.WeighsGaps;
import org.gridpanel.method.analysis.AnswerIndex;
import org.gridpanel.method.analysis.Findings;
import org.gridpanel.method.analysis.PoolingSettings;
import org.gridpanel.method.analysis.RankComparison;
import org.gridpanel.method.analysis.Ranker;
import org.gridpanel.method.analysis.Robustness;
import org.gridpanel.method.analysis.Subject;
import org.gridpanel.method.assets.ListsAssets;
import org.gridpanel.method.fmea.format.ModeTable;
import org.gridpanel.method.fmea.model.ActionStage;
import org.gridpanel.method.fmea.model.ApprovedActions;
import org.gridpanel.method.fmea.model.FailureMode;
import org.gridpanel.method.fmea.model.FmeaModel;
import org.gridpanel.method.fmea.model.FmeaQuestions;
import org.gridpanel.method.fmea.model.FmeaRules;
import org.gridpanel.method.fmea.result.FactorAnswers;
import org.gridpanel.method.fmea.result.FmeaFindings;
import org.gridpanel.method.fmea.result.FmeaSolution;
import org.gridpanel.method.fmea.result.FmeaTables;
import org.gridpanel.method.fmea.result.PresentState;
import org.gridpanel.method.model.AnalysisSetting;
import org.gridpanel.method.model.Correction;
import org.gridpanel.method.model.ModelSetting;
import org.gridpanel.method.model.Panel;
import org.gridpanel.method.model.Question;
import org.gridpanel.method.tables.ModelTable;

/**
 * Failure mode and effects analysis: the panel rates a worksheet's rows, before and after action.
 */
public record FmeaMethod()
    implements WeighsGaps<FmeaModel>,
        RanksSubjects<FmeaModel>,
        AsksInStages<FmeaModel>,
        FollowsUpActions<FmeaModel>,
        ListsAssets<FmeaModel> {
  public static final PoolingSettings STANDARD = new PoolingSettings(Pooling.ROUGH, Revision.NONE);

  @Override
  public String key() {
    return "fmea";
  }

  @Override
  public String title() {
    return "FMEA worksheet";
  }

  @Override
  public String purpose() {
    return "Find the failure modes that most need action. Start from your FMEA"
        + " worksheet; experts"
        + " rate severity, occurrence and detection, and rate again once an action"
        + " is done.";
  }

  @Override
  public List<Correction> corrections() {
    return List.of(
        Correction.of(
            "A worksheet's rating after action no longer beats the panel's rating.",
            Correction.STANDINGS,
            FmeaTables.PRIORITIES,
            FmeaTables.SEVERE,
            FmeaTables.BEFORE_AFTER,
            FmeaTables.STEPS,
            "comparison",
            "revision",
            "variants",
            Robustness.TABLE),
        RankComparison.unanimity(
            "priorities.rank",
            "priorities.classic_rank",
            "severe.rank",
            "comparison",
            Correction.orderOf(FmeaTables.BEFORE_AFTER)));
  }

  @Override
  public Class<FmeaModel> modelType() {
    return FmeaModel.class;
  }

  @Override
  public FmeaModel emptyModel() {
    return new FmeaModel(List.of(), FmeaModel.USUAL_RANGE, false, 0);
  }

  @Override
  public List<String> gaps(FmeaModel model) {
    return model.modes().isEmpty()
        ? List.of("Import a worksheet, or add failure modes.")
        : List.of();
  }

  /** Those for which the worksheet has a rating of its own. */
  @Override
  public Set<String> dispensable(FmeaModel model) {
    Set<String> ids = new HashSet<>();
    for (int done = 0; done <= model.mostDone(); done++) {
      for (FmeaQuestions asked : FmeaQuestions.of(model, done)) {
        for (FailureMode mode : model.modes()) {
          if (done <= mode.doneCount()
              && ActionStage.after(done).ratings(mode).of(asked.factor()) != null) {
            ids.add(asked.about(mode).id());
          }
        }
      }
    }
    return ids;
  }

  @Override
  public List<Question> questions(FmeaModel model) {
    return questions(model, (mode, done) -> done <= mode.doneCount());
  }

  /** The first ratings; once they were asked, those after action, the new ones if there are any. */
  @Override
  public List<Question> nextQuestions(FmeaModel model, Set<String> asked) {
    List<Question> after = questions(model, (mode, done) -> done > 0 && done == mode.doneCount());
    if (after.isEmpty() || questions(model).stream().noneMatch(each -> asked.contains(each.id()))) {
      return questions(model, (mode, done) -> done == 0);
    }
    List<Question> unasked =
        questions(model, (mode, done) -> done == mode.doneCount()).stream()
            .filter(question -> !asked.contains(question.id()))
            .toList();
    return unasked.isEmpty() ? after : unasked;
  }

  @Override
  public List<Question> pastQuestions(FmeaModel model) {
    return questions(model, (mode, done) -> done < mode.doneCount());
  }

  @Override
  public FmeaModel withActions(
      FmeaModel model, Map<String, String> approved, Map<String, String> revoked) {
    return ApprovedActions.put(model, approved, revoked);
  }

  @Override
  public FmeaModel withoutPlans(FmeaModel model) {
    return ApprovedActions.onlyDone(model);
  }

  @Override
  public Map<String, List<Action>> actions(FmeaModel model) {
    return ApprovedActions.byRow(model);
  }

  @Override
  public FmeaModel withDone(FmeaModel model, String subjectId, int place, boolean done) {
    return ApprovedActions.marked(model, subjectId, place, done);
  }

  @Override
  public int actionsDone(FmeaModel model) {
    return model.modes().stream().mapToInt(FailureMode::doneCount).sum();
  }

  @Override
  public FmeaModel withoutActionsDoneSince(FmeaModel earlier, FmeaModel model) {
    return ApprovedActions.doneAsOf(earlier, model);
  }

  @Override
  public FmeaModel forNextStudy(
      FmeaModel model, Supplier<Panel> panel, Map<String, String> settings) {
    return new PresentState(solution(model, panel.get(), STANDARD.with(settings))).model();
  }

  @Override
  public List<ModelTable<FmeaModel>> tables() {
    return List.of(new ModeTable());
  }

  @Override
  public List<ModelSetting<FmeaModel>> rules() {
    return FmeaRules.ALL;
  }

  @Override
  public List<Subject> items(FmeaModel model) {
    return model.modes().stream().map(FailureMode::subject).toList();
  }

  /** A failure mode is about its component. */
  @Override
  public String assetName(Subject mode) {
    return mode.group();
  }

  @Override
  public List<AnalysisSetting> choices() {
    return STANDARD.asChoices();
  }

  @Override
  public Result solve(
      FmeaModel model, Panel panel, Map<String, String> settings, DoubleConsumer progress) {
    progress.accept(0);
    return analyse(model, panel, STANDARD.with(settings)).complete(progress);
  }

  @Override
  public Ranker ranker(
      FmeaModel model, Panel panel, Map<String, String> settings, Runnable watcher) {
    return new Ranker(
        100L * model.modes().size(),
        (answers, treatment) ->
            FmeaSolution.of(model, FactorAnswers.all(model, answers), treatment).placings());
  }

  /** The result of the worksheet's own ratings, without a panel. */
  public static Findings analyse(FmeaModel model) {
    return analyse(model, new Panel(List.of(), List.of()), STANDARD);
  }

  private static Findings analyse(FmeaModel model, Panel panel, PoolingSettings treatment) {
    return new FmeaFindings(solution(model, panel, treatment)).findings(panel.spared());
  }

  private static FmeaSolution solution(FmeaModel model, Panel panel, PoolingSettings treatment) {
    return FmeaSolution.of(model, FactorAnswers.all(model, new AnswerIndex(panel)), treatment);
  }

  /** {@code wanted} takes a row, and the number of its actions after which a question asks. */
  private static List<Question> questions(
      FmeaModel model, BiPredicate<FailureMode, Integer> wanted) {
    List<Question> questions = new ArrayList<>();
    for (int done : IntStream.rangeClosed(0, model.mostDone()).toArray()) {
      List<FmeaQuestions> factors = FmeaQuestions.of(model, done);
      model.modes().stream()
          .filter(mode -> wanted.test(mode, done))
          .forEach(mode -> factors.forEach(factor -> questions.add(factor.about(mode))));
    }
    return questions;
  }
}
