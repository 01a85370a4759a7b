package org.gridpanel.method.lines;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridpanel.core.pooling.Pooling;
import org.gridpanel.core.pooling.Revision;
import org.gridpanel.core.result.Result;
import org.gridpanel.core.text.Display;
import org.gridpanel.method.RanksSubjects;
import org.gridpanel.method.analysis.Findings;
import org.gridpanel.method.analysis.Placing;
import org.gridpanel.method.analysis.PooledAnswers;
import org.gridpanel.method.analysis.PoolingSettings;
import org.gridpanel.method.analysis.RankComparison;
import org.gridpanel.method.analysis.Ranker;
import org.gridpanel.method.analysis.Sensitivity;
import org.gridpanel.method.analysis.Sentences;
import org.gridpanel.method.analysis.Subject;
import org.gridpanel.method.assets.ListsAssets;
import org.gridpanel.method.model.AnalysisSetting;
import org.gridpanel.method.model.Attribute;
import org.gridpanel.method.model.Correction;
import org.gridpanel.method.model.ModelSetting;
import org.gridpanel.method.model.Panel;
import org.gridpanel.method.model.Question;
import org.gridpanel.method.tables.ModelTable;

/** Overhead lines: fault statistics give a prior, and the panel's ratings raise or lower it. */
public record LinesMethod() implements RanksSubjects<LinesModel>, ListsAssets<LinesModel> {
  static final AnalysisSetting RULE =
      new AnalysisSetting(
          "rule",
          "Rule",
          LikelihoodRule.BLENDED.key(),
          List.of(
              new AnalysisSetting.Option(
                  LikelihoodRule.BLENDED.key(),
                  "Blended",
                  "All five bands of likelihood count, by GridPanel's own rule. It has no"
                      + " jumps, so"
                      + " it suits ranking and what-ifs."),
              new AnalysisSetting.Option(
                  LikelihoodRule.WINNER.key(),
                  "Winner",
                  "Only the best-matching band counts, as published. It jumps, and a worse rating"
                      + " can lower the probability.")));

  private static final PoolingSettings STANDARD = new PoolingSettings(Pooling.ROUGH, Revision.NONE);
  private static final int MOST_GAPS = 10;

  @Override
  public String key() {
    return "lines";
  }

  @Override
  public String title() {
    return "Overhead lines";
  }

  @Override
  public String purpose() {
    return "Rank overhead lines by their chance of a short circuit in a season. Your fault"
        + " statistics set the level, and experts rate each line's condition,"
        + " weather and staff.";
  }

  @Override
  public List<Correction> corrections() {
    return List.of(
        RankComparison.unanimity(
            "lines.rank",
            Correction.orderOf("months"),
            Correction.orderOf("inputs"),
            Correction.orderOf("ratings"),
            Correction.orderOf("bands")));
  }

  @Override
  public Class<LinesModel> modelType() {
    return LinesModel.class;
  }

  @Override
  public LinesModel emptyModel() {
    return new LinesModel(List.of(), Season.STANDARD, Prior.LINEAR, FuzzyTerms.STANDARD, 0, "");
  }

  @Override
  public List<String> gaps(LinesModel model) {
    if (model.lines().isEmpty()) {
      return List.of("Add the lines, with their lengths.");
    }
    Map<String, List<String>> names = new LinkedHashMap<>();
    for (Line line : model.lines()) {
      names.computeIfAbsent(model.gap(line), gap -> new ArrayList<>()).add(line.name());
    }
    names.remove("");
    return names.entrySet().stream()
        .limit(MOST_GAPS)
        .map(
            gap ->
                (gap.getValue().size() > 1 ? "Each of " : "")
                    + (Sentences.list(gap.getValue()) + " " + gap.getKey()))
        .toList();
  }

  @Override
  public List<Question> questions(LinesModel model) {
    List<Question> questions = new ArrayList<>();
    for (Line line : model.lines()) {
      List<Attribute> facts = new ArrayList<>(line.attributes());
      Double length = line.exposure().lengthKm();
      if (length != null) {
        facts.add(0, new Attribute("Length", Display.EN.significant(4).of(length) + " km"));
      }
      String window = line.exposure().share() == null ? model.season().inWords() : "in the window";
      for (LineFactor factor : line.open()) {
        questions.add(
            new Question(
                    line.question(factor),
                    line.id(),
                    line.name(),
                    factor.label(),
                    line.group(),
                    factor.prompt(window),
                    facts,
                    line.notes(),
                    factor.scale())
                .meaning(factor == LineFactor.WEATHER ? model.season().inWords() : ""));
      }
    }
    return questions;
  }

  @Override
  public List<ModelTable<LinesModel>> tables() {
    return List.of(new LineTable(), new FaultTable());
  }

  @Override
  public List<ModelSetting<LinesModel>> rules() {
    return LinesRules.all();
  }

  @Override
  public List<Subject> items(LinesModel model) {
    return model.lines().stream().map(Line::subject).toList();
  }

  @Override
  public List<AnalysisSetting> choices() {
    return Stream.concat(Stream.of(RULE), STANDARD.asChoices().stream()).toList();
  }

  @Override
  public Result solve(
      LinesModel model, Panel panel, Map<String, String> settings, DoubleConsumer progress) {
    LikelihoodRule rule = LikelihoodRule.byKey(settings.getOrDefault(RULE.key(), RULE.standard()));
    double[] done = {0};
    return findings(model, panel, rule, STANDARD.with(settings), () -> progress.accept(done[0]))
        .complete(
            share -> {
              done[0] = share;
              progress.accept(share);
            });
  }

  @Override
  public Ranker ranker(
      LinesModel model, Panel panel, Map<String, String> settings, Runnable watcher) {
    LikelihoodRule rule = LikelihoodRule.byKey(settings.getOrDefault(RULE.key(), RULE.standard()));
    List<Question> questions = questions(model);
    return new Ranker(
        500L * model.lines().size(),
        (answers, treatment) ->
            new LinesFindings(model, rule, PooledAnswers.of(answers, questions, treatment), watcher)
                .placings());
  }

  /** Solves a model whose lines all have their ratings. */
  public static Findings analyse(LinesModel model, LikelihoodRule rule) {
    return findings(model, new Panel(List.of(), List.of()), rule, STANDARD, () -> {});
  }

  private static Findings findings(
      LinesModel model,
      Panel panel,
      LikelihoodRule rule,
      PoolingSettings treatment,
      Runnable watcher) {
    PooledAnswers pooled = PooledAnswers.of(panel, new LinesMethod().questions(model), treatment);
    LinesFindings solved = new LinesFindings(model, rule, pooled, watcher);
    if (pooled.estimates().isEmpty()) {
      return solved.findings(List.of(), List.of(), panel.spared());
    }
    Function<PoolingSettings, List<Placing>> solver =
        other -> new LinesFindings(model, rule, pooled.under(other), watcher).placings();
    List<Findings.Part> parts =
        new ArrayList<>(new Sensitivity(treatment, solved.placings(), solver).parts());
    parts.addAll(pooled.parts());
    return solved.findings(parts, treatment.notes(), panel.spared());
  }
}
