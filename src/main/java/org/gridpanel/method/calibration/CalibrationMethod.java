package org.gridpanel.method.calibration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gridpanel.core.judgment.Answer;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.result.Result;
import org.gridpanel.core.result.Table;
import org.gridpanel.core.text.Numbers;
import org.gridpanel.method.AsksInStages;
import org.gridpanel.method.ExchangesFiles;
import org.gridpanel.method.ModelReader;
import org.gridpanel.method.ModelWriter;
import org.gridpanel.method.ScoresExperts;
import org.gridpanel.method.model.AnalysisSetting;
import org.gridpanel.method.model.ModelSetting;
import org.gridpanel.method.model.Panel;
import org.gridpanel.method.model.Question;
import org.gridpanel.method.tables.ModelTable;

/** Cooke's classical model as a kind of study. */
public record CalibrationMethod()
    implements AsksInStages<CalibrationModel>,
        ScoresExperts<CalibrationModel>,
        ExchangesFiles<CalibrationModel> {
  @Override
  public String key() {
    return "calibration";
  }

  @Override
  public String title() {
    return "Calibration";
  }

  @Override
  public String purpose() {
    return "Find out whom to trust. Experts estimate numbers, some of which you know. Those who are"
        + " right and precise earn weight, here and in other studies.";
  }

  @Override
  public Class<CalibrationModel> modelType() {
    return CalibrationModel.class;
  }

  @Override
  public CalibrationModel emptyModel() {
    return new CalibrationModel(List.of(), CalibrationSettings.STANDARD, 0);
  }

  @Override
  public List<String> gaps(CalibrationModel model) {
    return model.quantities().isEmpty()
        ? List.of(
            "Add the quantities to ask for: about ten seeds, whose true values you know, and any"
                + " targets.")
        : List.of();
  }

  @Override
  public List<Question> questions(CalibrationModel model) {
    return model.quantities().stream().map(quantity -> question(quantity, model.terms())).toList();
  }

  /** A seed is asked once: after seeing the others' answers, an expert's are no longer a test. */
  @Override
  public List<Question> nextQuestions(CalibrationModel model, Set<String> asked) {
    return model.quantities().stream()
        .filter(quantity -> !quantity.seed() || !asked.contains(quantity.id()))
        .map(quantity -> question(quantity, model.terms()))
        .toList();
  }

  @Override
  public List<ModelTable<CalibrationModel>> tables() {
    return List.of(new QuantityTable());
  }

  @Override
  public List<ModelSetting<CalibrationModel>> rules() {
    var scoring =
        new ModelSetting.Part<CalibrationModel, CalibrationSettings>(
            CalibrationModel::terms, CalibrationModel::with);
    return List.of(
        scoring.text(
            "levels",
            "Quantiles asked",
            "In percent, with | between them. Changing them voids the answers so far.",
            terms -> String.join(" | ", terms.percents()),
            (t, text) ->
                new CalibrationSettings(levels(text), t.overshoot(), t.power(), t.cutoff())),
        scoring.text(
            "cutoff",
            "Cut-off",
            "Experts whose calibration is below this earn no weight.",
            terms -> Numbers.exact(terms.cutoff()),
            (t, text) ->
                new CalibrationSettings(t.levels(), t.overshoot(), t.power(), Numbers.parse(text))),
        scoring.text(
            "overshoot",
            "Overshoot",
            "How far a quantity's range reaches past all answers, as a share of their span.",
            terms -> Numbers.exact(terms.overshoot()),
            (t, text) ->
                new CalibrationSettings(t.levels(), Numbers.parse(text), t.power(), t.cutoff())),
        scoring.text(
            "power",
            "Power",
            "Below 1, calibration separates the experts less sharply.",
            terms -> Numbers.exact(terms.power()),
            (t, text) ->
                new CalibrationSettings(
                    t.levels(), t.overshoot(), Numbers.parse(text), t.cutoff())));
  }

  @Override
  public List<ModelReader<CalibrationModel>> readers() {
    return List.of(
        new ModelReader<>(
            "Excalibur (the questions of a .dtt, the true values of an .rls)",
            List.of(".dtt", ".rls"),
            ExcaliburImport::into));
  }

  @Override
  public List<ModelWriter<Result>> resultWriters() {
    return ExcaliburExport.writers();
  }

  @Override
  public List<AnalysisSetting> choices() {
    return List.of(Weighting.choice());
  }

  /** Where weights cannot be earned, the result says why and pools with equal ones. */
  @Override
  public Result solve(
      CalibrationModel model, Panel panel, Map<String, String> settings, DoubleConsumer progress) {
    List<String> warnings = new ArrayList<>();
    List<Assessor> experts =
        panel.experts().stream()
            .filter(expert -> expert.weight() > 0)
            .sorted(Comparator.comparing(Panel.Expert::name))
            .map(expert -> assessor(expert, model, panel, warnings))
            .toList();
    if (experts.isEmpty()) {
      throw Refusal.invalid("No answer counts yet. Close a round in which experts have answered.");
    }
    Elicitation elicitation = new Elicitation(model.terms(), model.quantities(), experts, warnings);
    Weighting wanted = Weighting.in(settings);
    boolean possible = DecisionMaker.obstacle(elicitation.scoring(), wanted).isEmpty();
    return elicitation
        .analyse(possible ? wanted : Weighting.EQUAL, panel.spared())
        .complete(progress);
  }

  @Override
  public Map<String, Double> earnedWeights(Result result) {
    Table experts = result.table("experts").orElseThrow();
    int column = experts.columns().stream().map(Table.Column::key).toList().indexOf("weight");
    Map<String, Double> weights = new HashMap<>();
    for (Table.Row row : experts.rows()) {
      if (row.cells().get(column) instanceof Number weight) {
        weights.put(String.valueOf(row.cells().get(0)), weight.doubleValue());
      }
    }
    return weights;
  }

  private static Assessor assessor(
      Panel.Expert expert, CalibrationModel model, Panel panel, List<String> warnings) {
    Map<String, Answer> own =
        panel.judgments().stream()
            .filter(judgment -> judgment.expert().equals(expert.name()))
            .collect(Collectors.toMap(Panel.Judgment::question, Panel.Judgment::answer));
    Map<String, List<Double>> quantiles = new HashMap<>();
    for (Quantity quantity : model.quantities()) {
      if (own.get(quantity.id()) instanceof Answer.Series series) {
        List<Double> values = series.parts().stream().map(Answer.Estimate::mode).toList();
        if (Set.copyOf(values).size() < values.size()) {
          warnings.add(
              expert.name()
                  + " gave equal quantiles for "
                  + quantity.name()
                  + ", which cannot be scored. The answer is left out.");
        } else {
          quantiles.put(quantity.name(), values);
        }
      }
    }
    return new Assessor(expert.name(), expert.weight(), quantiles);
  }

  private static Question question(Quantity quantity, CalibrationSettings terms) {
    String prompt =
        quantity.question().isEmpty()
            ? "What is your estimate of " + quantity.name() + "?"
            : quantity.question();
    return new Question(
            quantity.id(),
            quantity.id(),
            quantity.name(),
            "",
            "",
            prompt,
            List.of(),
            quantity.notes(),
            quantity.scale(),
            terms.form())
        .meaning(quantity.question());
  }

  private static List<Double> levels(String text) {
    return Pattern.compile("[|;/%\\s]+|,\\s")
        .splitAsStream(text.strip())
        .filter(word -> !word.isEmpty())
        .map(word -> Numbers.parse(word) / 100)
        .toList();
  }
}
