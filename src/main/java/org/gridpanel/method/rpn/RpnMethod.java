package org.gridpanel.method.rpn;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import org.gridpanel.core.result.Result;
import org.gridpanel.core.text.Display;
import org.gridpanel.method.Borrowing;
import org.gridpanel.method.BorrowsFigures;
import org.gridpanel.method.RanksSubjects;
import org.gridpanel.method.analysis.AnswerIndex;
import org.gridpanel.method.analysis.Findings;
import org.gridpanel.method.analysis.RankComparison;
import org.gridpanel.method.analysis.RankOpening;
import org.gridpanel.method.analysis.Ranker;
import org.gridpanel.method.analysis.Sentences;
import org.gridpanel.method.analysis.Subject;
import org.gridpanel.method.assets.AssetOutline;
import org.gridpanel.method.assets.StartsFromAssets;
import org.gridpanel.method.model.AnalysisSetting;
import org.gridpanel.method.model.Attribute;
import org.gridpanel.method.model.Correction;
import org.gridpanel.method.model.ModelSetting;
import org.gridpanel.method.model.Panel;
import org.gridpanel.method.model.Question;
import org.gridpanel.method.tables.ModelTable;

/** RPN priorities: the panel's scores adapt generic failure rates to the site. */
public record RpnMethod()
    implements RanksSubjects<RpnModel>, BorrowsFigures<RpnModel>, StartsFromAssets<RpnModel> {
  static final String ASPECT = "Failure frequency";

  private static final AnalysisSetting ORDER =
      new AnalysisSetting(
          "order",
          "Order by",
          "fuzzy",
          List.of(
              new AnalysisSetting.Option(
                  "fuzzy",
                  "Fuzzy RPN",
                  "The mean of severity, occurrence and detection, on a scale from 1 to 10."),
              new AnalysisSetting.Option(
                  "interval",
                  "Interval RPN",
                  "Severity times occurrence times detection, as a range from the answers.")));

  @Override
  public String key() {
    return "rpn";
  }

  @Override
  public String title() {
    return "RPN priorities";
  }

  @Override
  public String purpose() {
    return "Prioritise equipment whose generic failure rates you know. Experts say"
        + " how each piece"
        + " compares at your site, and severity and detection complete its risk"
        + " priority number.";
  }

  @Override
  public List<Correction> corrections() {
    return List.of(
        RankComparison.unanimity(
            "priorities.rank",
            "priorities.classic_rank",
            "priorities.interval_rank",
            "intervals.rank",
            "comparison",
            Correction.orderOf("steps")));
  }

  @Override
  public Class<RpnModel> modelType() {
    return RpnModel.class;
  }

  @Override
  public RpnModel emptyModel() {
    return RpnModel.of(List.of());
  }

  @Override
  public List<String> gaps(RpnModel model) {
    List<String> gaps = new ArrayList<>();
    if (model.equipment().isEmpty()) {
      gaps.add("Add the equipment to be prioritised.");
    }
    gap(gaps, model, "a generic failure rate", each -> each.failureRate() == null);
    gap(gaps, model, "a severity", each -> each.severity() == null);
    gap(gaps, model, "a detection or a delay", e -> e.detection() == null && e.delay() == null);
    return gaps;
  }

  private static void gap(
      List<String> gaps, RpnModel model, String what, Predicate<Equipment> lacks) {
    List<String> names = model.equipment().stream().filter(lacks).map(Equipment::name).toList();
    if (!names.isEmpty()) {
      gaps.add("Give " + what + " for " + Sentences.list(names) + ".");
    }
  }

  @Override
  public List<Question> questions(RpnModel model) {
    return model.equipment().stream().map(each -> question(model, each)).toList();
  }

  @Override
  public List<ModelTable<RpnModel>> tables() {
    return List.of(new EquipmentTable());
  }

  @Override
  public List<ModelSetting<RpnModel>> rules() {
    return RpnRules.ALL;
  }

  @Override
  public List<Borrowing<RpnModel>> borrowings() {
    return List.of(StationSeverities.BORROWING);
  }

  @Override
  public List<Subject> items(RpnModel model) {
    return model.equipment().stream().map(Equipment::subject).toList();
  }

  @Override
  public Offer offer() {
    return new Offer(
        "Which need maintenance most?",
        "Experts say how much more or less often each fails than its age"
            + " suggests. You add each one’s severity and detection.",
        RpnModel.EQUIPMENT.limit());
  }

  @Override
  public RpnModel about(List<AssetOutline> assets, String currency) {
    return RpnModel.of(assets.stream().map(RpnMethod::equipment).toList()).in(currency);
  }

  private static Equipment equipment(AssetOutline asset) {
    Subject own = asset.subject();
    return new Equipment(
        own.id(),
        own.name(),
        own.group(),
        "",
        asset.attributes(),
        own.cost(),
        asset.rateByAge(),
        null,
        null,
        null);
  }

  @Override
  public List<AnalysisSetting> choices() {
    List<AnalysisSetting> choices = new ArrayList<>(RpnInput.STANDARD.asChoices());
    choices.add(ORDER);
    return choices;
  }

  @Override
  public Result solve(
      RpnModel model, Panel panel, Map<String, String> settings, DoubleConsumer progress) {
    progress.accept(0);
    List<Equipment> equipment = RpnInput.sorted(model.equipment());
    List<Question> questions = equipment.stream().map(each -> question(model, each)).toList();
    Findings findings =
        new RpnInput(equipment, new AnswerIndex(panel).responses(model.scale(), questions))
            .analyse(RpnInput.STANDARD.with(settings), order(settings));
    return RankOpening.priced(
        StationSeverities.credited(findings, model).complete(progress), model.currency());
  }

  @Override
  public Ranker ranker(
      RpnModel model, Panel panel, Map<String, String> settings, Runnable watcher) {
    List<Equipment> equipment = RpnInput.sorted(model.equipment());
    List<Question> questions = equipment.stream().map(each -> question(model, each)).toList();
    return new Ranker(
        30L * equipment.size(),
        (answers, treatment) ->
            new Priorities(
                    new RpnInput(equipment, answers.responses(model.scale(), questions)), treatment)
                .placings(order(settings)));
  }

  private static RpnOrder order(Map<String, String> settings) {
    return RpnOrder.valueOf(
        settings.getOrDefault(ORDER.key(), ORDER.standard()).toUpperCase(Locale.ROOT));
  }

  private static Question question(RpnModel model, Equipment equipment) {
    List<Attribute> attributes = new ArrayList<>(equipment.attributes());
    Double rate = equipment.failureRate();
    if (rate != null) {
      attributes.add(new Attribute("Generic failure rate", Display.EN.significant(4).of(rate)));
    }
    return new Question(
        equipment.id() + ".score",
        equipment.id(),
        equipment.name(),
        ASPECT,
        equipment.group(),
        "How often does it fail here, compared with the generic data? 5 is as"
            + " often as they say;"
            + " more is worse.",
        attributes,
        equipment.notes(),
        model.scale());
  }
}
