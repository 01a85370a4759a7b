package org.gridpanel.method.replacement;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.result.Result;
import org.gridpanel.core.text.Names;
import org.gridpanel.io.table.Records;
import org.gridpanel.io.table.Workbook;
import org.gridpanel.io.workbook.Sheet;
import org.gridpanel.method.OffersTemplates;
import org.gridpanel.method.RanksSubjects;
import org.gridpanel.method.Template;
import org.gridpanel.method.analysis.Dissent;
import org.gridpanel.method.analysis.Ranker;
import org.gridpanel.method.analysis.Robustness;
import org.gridpanel.method.analysis.Subject;
import org.gridpanel.method.analysis.TableCells;
import org.gridpanel.method.assets.AssetOutline;
import org.gridpanel.method.assets.StartsFromAssets;
import org.gridpanel.method.model.AnalysisSetting;
import org.gridpanel.method.model.Correction;
import org.gridpanel.method.model.ModelSetting;
import org.gridpanel.method.model.Panel;
import org.gridpanel.method.model.Question;
import org.gridpanel.method.replacement.engine.Ageing;
import org.gridpanel.method.replacement.engine.RankingMeasure;
import org.gridpanel.method.replacement.engine.ReplacementGaps;
import org.gridpanel.method.replacement.engine.ReplacementQuestions;
import org.gridpanel.method.replacement.engine.ReplacementSettings;
import org.gridpanel.method.replacement.engine.ReplacementSolution;
import org.gridpanel.method.replacement.model.ActionTable;
import org.gridpanel.method.replacement.model.BlockTable;
import org.gridpanel.method.replacement.model.Breaker;
import org.gridpanel.method.replacement.model.BreakerTable;
import org.gridpanel.method.replacement.model.ClassTable;
import org.gridpanel.method.replacement.model.Costs;
import org.gridpanel.method.replacement.model.FleetTable;
import org.gridpanel.method.replacement.model.References;
import org.gridpanel.method.replacement.model.ReplacementModel;
import org.gridpanel.method.replacement.model.ReplacementRules;
import org.gridpanel.method.replacement.model.ReplacementTerms;
import org.gridpanel.method.replacement.model.ServiceRecord;
import org.gridpanel.method.replacement.model.StationTable;
import org.gridpanel.method.replacement.model.YearTable;
import org.gridpanel.method.replacement.result.ReplacementFindings;
import org.gridpanel.method.tables.ModelTable;

/** Which breakers to replace, from a fleet's ageing, a station's layout and a budget. */
public record ReplacementMethod()
    implements RanksSubjects<ReplacementModel>,
        OffersTemplates<ReplacementModel>,
        StartsFromAssets<ReplacementModel> {
  public static final String KEY = "replacement";

  private static final AnalysisSetting RANK_BY =
      new AnalysisSetting(
          "rank_by",
          "Rank by",
          RankingMeasure.UNAVAILABILITY.key(),
          List.of(
              option(RankingMeasure.UNAVAILABILITY, "The surest supply comes first."),
              option(
                  RankingMeasure.PRESENT_VALUE,
                  "The lowest cost in the action's year comes first. Later years do not count."),
              option(RankingMeasure.GAIN, "The most reduction for the money comes first.")));
  private static final AnalysisSetting PRICES =
      new AnalysisSetting(
          "prices",
          "Fit the budget at",
          "middle",
          List.of(
              new AnalysisSetting.Option(
                  "middle", "Middle prices", "A range counts as its middle."),
              new AnalysisSetting.Option(
                  "upper", "Highest prices", "A range counts as its upper end.")));
  private static final AnalysisSetting SEARCH =
      new AnalysisSetting(
          "search",
          "Search",
          "usual",
          List.of(
              new AnalysisSetting.Option(
                  "usual", "Usual", "Enough to prove the best plan for most stations."),
              new AnalysisSetting.Option(
                  "long", "Long", "Up to 20 times the work, if the usual stops early.")));

  private static AnalysisSetting.Option option(RankingMeasure measure, String description) {
    return new AnalysisSetting.Option(measure.key(), measure.label(), description);
  }

  @Override
  public String key() {
    return KEY;
  }

  @Override
  public String title() {
    return "Breaker replacement";
  }

  @Override
  public String purpose() {
    return "Find the breakers to replace within a budget, from a fleet's ages and a station's"
        + " layout. Experts judge each breaker's condition, and costs that you do not know.";
  }

  @Override
  public List<Correction> corrections() {
    return List.of(
        Correction.of(
            "Replacing nothing and a cheaper plan are now alternatives, and of equally good"
                + " ones the cheaper ranks first. Robustness searches for the best plan again.",
            "overview",
            "actions",
            "comparison",
            "revision",
            "variants",
            Robustness.TABLE,
            Correction.STANDINGS,
            Correction.ALTERNATIVES),
        Correction.of(
            "A split panel no longer takes a breaker's failure probability below the"
                + " best score's, or below a new breaker's.",
            "breakers.q_lower",
            "steps.multiplier_lower"));
  }

  @Override
  public Class<ReplacementModel> modelType() {
    return ReplacementModel.class;
  }

  @Override
  public ReplacementModel emptyModel() {
    return ReplacementModel.EMPTY;
  }

  @Override
  public List<String> gaps(ReplacementModel model) {
    return ReplacementGaps.of(model);
  }

  @Override
  public List<Question> questions(ReplacementModel model) {
    return ReplacementQuestions.of(model, new Ageing(model));
  }

  @Override
  public List<ModelTable<ReplacementModel>> tables() {
    return List.of(
        new FleetTable(),
        new BreakerTable(),
        new BlockTable(),
        new StationTable(),
        new ActionTable(),
        new ClassTable(),
        new YearTable());
  }

  @Override
  public List<ModelSetting<ReplacementModel>> rules() {
    return ReplacementRules.all();
  }

  @Override
  public List<Template<ReplacementModel>> templates() {
    return List.of(
        new Template<>(
            "substation",
            "A 35/10 kV station",
            "A published layout with two supplies and two transformers. Its fleet,"
                + " breakers and budget are invented.",
            ReplacementMethod::substation));
  }

  private static ReplacementModel substation() {
    ReplacementModel model = ReplacementModel.EMPTY;
    for (var table :
        List.of(
            new FleetTable(),
            new BlockTable(),
            new StationTable(),
            new BreakerTable(),
            new ActionTable())) {
      model = table.read(model, example(table));
    }
    return model.withTerms(ReplacementTerms.STANDARD.withBudget(30_000.0));
  }

  private static Records example(ModelTable<?> table) {
    String file = "/examples/replacement/" + table.name() + ".csv";
    try (InputStream in = requireNonNull(ReplacementMethod.class.getResourceAsStream(file), file)) {
      Sheet sheet = Workbook.read(file, in.readAllBytes()).sheetFor(table.layout());
      return Records.of(sheet, table.layout());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public List<Subject> items(ReplacementModel model) {
    return model.breakers().stream().map(ReplacementMethod::subject).toList();
  }

  private static Subject subject(Breaker breaker) {
    Interval price = breaker.costs().price();
    return new Subject(
        breaker.id(), breaker.name(), breaker.station(), price == null ? null : price.midpoint());
  }

  /** A computed plan's breakers are in its table, and those of the user's own in the model. */
  @Override
  public List<Subject> replacedBy(ReplacementModel model, Result result, String alternativeId) {
    List<Subject> all = items(model);
    List<Subject> replaced = new ArrayList<>();
    model.actions().stream()
        .filter(action -> action.id().equals(alternativeId))
        .flatMapToInt(action -> new References(model).replacedBy(action).stream())
        .forEach(at -> replaced.add(all.get(at)));
    Map<String, Subject> byName = new HashMap<>();
    all.forEach(each -> byName.put(each.name(), each));
    for (String name : List.of(ReplacementFindings.PLAN, ReplacementFindings.CHEAPER_PLAN)) {
      result
          .table(name)
          .map(TableCells::new)
          .ifPresent(
              cells ->
                  cells.rows().stream()
                      .filter(row -> row.subjectId().equals(alternativeId))
                      .flatMap(row -> Stream.ofNullable(byName.get(cells.text(row, "breaker"))))
                      .forEach(replaced::add));
    }
    return replaced;
  }

  @Override
  public Offer offer() {
    return new Offer(
        "Which replacements keep the supply surest?",
        "Experts judge each breaker’s condition. You add the stations’ layout" + " and a budget.",
        ReplacementModel.BREAKERS.limit());
  }

  @Override
  public boolean suits(String assetClass) {
    return Stream.of("breaker", "switchgear").anyMatch(Names.key(assetClass)::contains);
  }

  @Override
  public ReplacementModel about(List<AssetOutline> assets, String currency) {
    return ReplacementModel.EMPTY
        .withBreakers(assets.stream().map(ReplacementMethod::breaker).toList())
        .in(currency);
  }

  private static Breaker breaker(AssetOutline asset) {
    Subject own = asset.subject();
    Interval price = own.cost() == null ? null : Interval.of(own.cost());
    return new Breaker(
        own.id(),
        own.name().replace('|', '/'),
        "",
        own.group(),
        "",
        asset.assetClass(),
        asset.age(),
        null,
        new Costs(asset.failureCost(), price, null),
        new ServiceRecord(null, null, null),
        List.of(),
        "",
        asset.attributes());
  }

  @Override
  public List<AnalysisSetting> choices() {
    return Stream.concat(
            Stream.of(RANK_BY, PRICES, SEARCH), ReplacementSettings.STANDARD.asChoices().stream())
        .toList();
  }

  @Override
  public Result solve(
      ReplacementModel model, Panel panel, Map<String, String> settings, DoubleConsumer progress) {
    return solveAndKeep(model, panel, settings, progress).result();
  }

  @Override
  public Solved solveAndKeep(
      ReplacementModel model, Panel panel, Map<String, String> settings, DoubleConsumer progress) {
    progress.accept(0);
    double[] reached = {0};
    DoubleConsumer rising =
        share -> {
          reached[0] = Math.max(reached[0], share);
          progress.accept(reached[0]);
        };
    Handover handover = new Handover();
    ReplacementSolution solution =
        solution(
            model, panel, settings, share -> handover.report(() -> rising.accept(0.8 * share)));
    Result result =
        new ReplacementFindings(solution)
            .ofStudy()
            .complete(share -> rising.accept(0.8 + 0.2 * share));
    Result withDissent =
        Dissent.byOwnRankings(
            result, solution.ranker(), panel, ReplacementSettings.STANDARD.with(settings));
    return handover.of(withDissent, solution::ranker);
  }

  @Override
  public Ranker ranker(
      ReplacementModel model, Panel panel, Map<String, String> settings, Runnable watcher) {
    return solution(model, panel, settings, share -> watcher.run()).ranker();
  }

  private static ReplacementSolution solution(
      ReplacementModel model, Panel panel, Map<String, String> chosen, DoubleConsumer progress) {
    Function<AnalysisSetting, String> value =
        choice -> choice.option(chosen.get(choice.key())).value();
    ReplacementSettings settings =
        new ReplacementSettings(
            ReplacementSettings.STANDARD.with(chosen),
            RankingMeasure.valueOf(value.apply(RANK_BY).toUpperCase(Locale.ROOT)),
            value.apply(PRICES).equals("upper"),
            ReplacementSettings.USUAL_STEPS * (value.apply(SEARCH).equals("long") ? 20 : 1),
            true);
    return new ReplacementSolution(model, new Ageing(model), panel, settings, progress);
  }
}
