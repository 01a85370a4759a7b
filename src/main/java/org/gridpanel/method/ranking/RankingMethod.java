package org.gridpanel.method.ranking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.judgment.Scale;
import org.gridpanel.core.judgment.Scales;
import org.gridpanel.core.result.Result;
import org.gridpanel.method.OffersTemplates;
import org.gridpanel.method.RanksSubjects;
import org.gridpanel.method.Template;
import org.gridpanel.method.analysis.AnswerIndex;
import org.gridpanel.method.analysis.RankComparison;
import org.gridpanel.method.analysis.RankOpening;
import org.gridpanel.method.analysis.Ranker;
import org.gridpanel.method.analysis.Responses;
import org.gridpanel.method.analysis.Subject;
import org.gridpanel.method.assets.AssetOutline;
import org.gridpanel.method.assets.StartsFromAssets;
import org.gridpanel.method.model.AnalysisSetting;
import org.gridpanel.method.model.Correction;
import org.gridpanel.method.model.ModelSetting;
import org.gridpanel.method.model.Panel;
import org.gridpanel.method.model.Question;
import org.gridpanel.method.tables.ModelTable;

/** Interval ranking: the panel rates items on criteria, and the pooled ranges are compared. */
public record RankingMethod()
    implements RanksSubjects<RankingModel>,
        OffersTemplates<RankingModel>,
        StartsFromAssets<RankingModel> {
  @Override
  public String key() {
    return "ranking";
  }

  @Override
  public String title() {
    return "Interval ranking";
  }

  @Override
  public String purpose() {
    return "Put assets or options in order. Experts rate each on one or more"
        + " criteria, in numbers,"
        + " ranges or words, and the result shows how sure the order is.";
  }

  @Override
  public List<Correction> corrections() {
    return List.of(RankComparison.unanimity("ranking.rank", "comparison"));
  }

  @Override
  public Class<RankingModel> modelType() {
    return RankingModel.class;
  }

  @Override
  public RankingModel emptyModel() {
    return RankingModel.of(List.of(), List.of());
  }

  @Override
  public List<String> gaps(RankingModel model) {
    List<String> gaps = new ArrayList<>();
    if (model.items().isEmpty()) {
      gaps.add("Add the items to be ranked.");
    }
    if (model.criteria().isEmpty()) {
      gaps.add("Add at least one criterion to rate the items on.");
    }
    for (Criterion criterion : model.criteria()) {
      if (!criterion.asked()) {
        gaps.addAll(new KnownValues(criterion, model.items()).gaps());
      }
      if (model.combine() == Combination.PRODUCT && criterion.scale().low() < 0) {
        gaps.add("The scale of " + criterion.name() + " reaches below 0, which a product cannot.");
      }
    }
    boolean weighed = model.combine() == Combination.AVERAGE && model.criteria().size() > 1;
    if (weighed && model.criteria().stream().allMatch(each -> each.importance().upper() == 0)) {
      gaps.add("Give at least one criterion an importance above 0.");
    }
    return gaps;
  }

  @Override
  public List<Question> questions(RankingModel model) {
    List<Question> questions = new ArrayList<>();
    List<Criterion> asked = model.criteria().stream().filter(Criterion::asked).toList();
    for (Item item : model.items()) {
      asked.forEach(criterion -> questions.add(question(item, criterion)));
    }
    if (model.asksImportance()) {
      model.criteria().forEach(criterion -> questions.add(importanceQuestion(model, criterion)));
    }
    return questions;
  }

  @Override
  public List<ModelTable<RankingModel>> tables() {
    return List.of(new ItemTable(), new CriteriaTable(Scales.FIVE_WORDS));
  }

  @Override
  public List<ModelSetting<RankingModel>> rules() {
    return RankingRules.ALL;
  }

  @Override
  public List<Template<RankingModel>> templates() {
    return List.of(
        new Template<>(
            "breakers",
            "The six breaker criteria",
            "Condition, ageing, maintenance, loading, safety and environment, each in five"
                + " described words. You add the breakers.",
            RankingMethod::breakerCriteria));
  }

  private static RankingModel breakerCriteria() {
    return RankingModel.of(
        List.of(),
        Stream.of(
                "breaker-condition",
                "ageing",
                "maintenance",
                "network-and-loading",
                "safety",
                "environment")
            .map(Scale::named)
            .map(scale -> Criterion.on(scale.name(), scale))
            .toList());
  }

  @Override
  public List<Subject> items(RankingModel model) {
    return model.items().stream().map(Item::subject).toList();
  }

  @Override
  public Offer offer() {
    return new Offer(
        "Which should we deal with first?",
        "Experts rate how urgent each is, or rate it on criteria that you add. A"
            + " budget can then draw the line.",
        RankingModel.ITEMS.limit());
  }

  @Override
  public RankingModel about(List<AssetOutline> assets, String currency) {
    List<Item> items = new ArrayList<>();
    for (AssetOutline asset : assets) {
      Subject own = asset.subject();
      items.add(new Item(own.id(), own.name(), own.group(), "", asset.attributes(), own.cost()));
    }
    var urgency =
        new Criterion(
            "",
            "Urgency",
            "How urgently does it need work?",
            Scales.FIVE_WORDS,
            false,
            "",
            Interval.of(1),
            1.0);
    return RankingModel.of(items, List.of(urgency)).in(currency);
  }

  @Override
  public List<AnalysisSetting> choices() {
    return RankingInput.STANDARD.asChoices();
  }

  @Override
  public Result solve(
      RankingModel model, Panel panel, Map<String, String> settings, DoubleConsumer progress) {
    progress.accept(0);
    var solution =
        new RankingSolution(
            input(model, new AnswerIndex(panel)), RankingInput.STANDARD.with(settings));
    return RankOpening.priced(
        new RankingFindings(solution).toDecideOn(model.addsUp(), panel.spared()).complete(progress),
        model.currency());
  }

  @Override
  public Ranker ranker(
      RankingModel model, Panel panel, Map<String, String> settings, Runnable watcher) {
    return new Ranker(
        10L * model.items().size() * model.criteria().size(),
        (answers, treatment) -> input(model, answers).rank(treatment));
  }

  private static RankingInput input(RankingModel model, AnswerIndex answers) {
    List<Item> items = model.items().stream().sorted(Comparator.comparing(Item::name)).toList();
    List<RankingInput.Rated> rated = new ArrayList<>();
    for (Criterion criterion : model.criteria()) {
      Responses responses =
          criterion.asked()
              ? answers.responses(
                  criterion.scale(), items.stream().map(each -> question(each, criterion)).toList())
              : new KnownValues(criterion, items).responses();
      rated.add(new RankingInput.Rated(criterion, responses));
    }
    Responses importance =
        model.asksImportance()
            ? answers.responses(
                model.importanceScale(),
                model.criteria().stream().map(each -> importanceQuestion(model, each)).toList())
            : null;
    return new RankingInput(
        items.stream().map(Item::subject).toList(),
        rated,
        importance,
        model.best(),
        model.combine());
  }

  private static Question question(Item item, Criterion criterion) {
    return new Question(
            item.id() + "." + criterion.id(),
            item.id(),
            item.name(),
            criterion.name(),
            item.group(),
            criterion.prompt().isEmpty()
                ? "How do you rate it on " + criterion.name() + "?"
                : criterion.prompt(),
            item.attributes(),
            item.notes(),
            criterion.scale())
        .meaning(criterion.prompt());
  }

  private static Question importanceQuestion(RankingModel model, Criterion criterion) {
    return new Question(
        RankingModel.IMPORTANCE + "." + criterion.id(),
        RankingModel.IMPORTANCE,
        "Importance of the criteria",
        criterion.name(),
        "",
        "How much should " + criterion.name() + " count in the ranking?",
        List.of(),
        "",
        model.importanceScale());
  }
}
