package org.gridpanel.method.health;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import org.gridpanel.core.pooling.Pooling;
import org.gridpanel.core.pooling.Revision;
import org.gridpanel.core.result.Result;
import org.gridpanel.method.AttributeVisibility;
import org.gridpanel.method.JudgesAssets;
import org.gridpanel.method.analysis.PoolingSettings;
import org.gridpanel.method.fleet.panel.RegisterCopy;
import org.gridpanel.method.model.AnalysisSetting;
import org.gridpanel.method.model.ModelSetting;
import org.gridpanel.method.model.Panel;
import org.gridpanel.method.model.Question;
import org.gridpanel.method.tables.ModelTable;

/** The health review. It ranks nothing: its result is approved as it is, and goes home. */
public record HealthMethod()
    implements JudgesAssets<HealthModel>, AttributeVisibility.Chosen<HealthModel> {
  private static final List<ModelSetting<HealthModel>> RULES =
      List.of(
          new ModelSetting<>(
              "health",
              "Whose health is asked",
              "",
              List.of(
                  new AnalysisSetting.Option("assets", "Each asset", "One card for each."),
                  new AnalysisSetting.Option(
                      "families",
                      "Each family at once",
                      "Assets without a family are asked one by one."),
                  new AnalysisSetting.Option(
                      "both",
                      "Families and each asset",
                      "An asset’s own answers go before its family’s."),
                  new AnalysisSetting.Option("none", "Nobody’s", "Only lives or costs are asked.")),
              model -> model.health().name().toLowerCase(Locale.ROOT),
              (model, typed) ->
                  model.asking(
                      HealthModel.Asking.valueOf(typed.toUpperCase(Locale.ROOT)),
                      model.lives(),
                      model.costs())),
          yesOrNo(
              "lives",
              "Ask each class’s expected life",
              HealthModel::lives,
              (model, yes) -> model.asking(model.health(), yes, model.costs())),
          yesOrNo(
              "costs",
              "Ask each class’s cost of a failure",
              HealthModel::costs,
              (model, yes) -> model.asking(model.health(), model.lives(), yes)));

  private static ModelSetting<HealthModel> yesOrNo(
      String key,
      String label,
      Predicate<HealthModel> value,
      BiFunction<HealthModel, Boolean, HealthModel> change) {
    return new ModelSetting<>(
        key,
        label,
        "",
        List.of(
            new AnalysisSetting.Option("no", "No", "The register’s figure stays."),
            new AnalysisSetting.Option(
                "yes", "Yes", "The panel’s range will hold for the whole class.")),
        model -> value.test(model) ? "yes" : "no",
        (model, typed) -> change.apply(model, typed.equals("yes")));
  }

  @Override
  public String key() {
    return "health";
  }

  @Override
  public String title() {
    return "Health review";
  }

  @Override
  public String purpose() {
    return "Have experts judge the health of assets from a register, one by one or by family."
        + " Once approved, their ranges go into the register.";
  }

  @Override
  public Class<HealthModel> modelType() {
    return HealthModel.class;
  }

  @Override
  public HealthModel emptyModel() {
    return new HealthModel(null, HealthModel.Asking.ASSETS, false, false, List.of());
  }

  @Override
  public Optional<RegisterCopy> copy(HealthModel model) {
    return Optional.ofNullable(model.copy());
  }

  @Override
  public List<String> gaps(HealthModel model) {
    if (copy(model).filter(copy -> !copy.assets().isEmpty()).isEmpty()) {
      return List.of("It has no assets. A health review starts from a register’s list of assets.");
    }
    return model.health() == HealthModel.Asking.NONE && !model.lives() && !model.costs()
        ? List.of("Choose something to ask, under Model settings.")
        : List.of();
  }

  @Override
  public List<Question> questions(HealthModel model) {
    return model.questions();
  }

  @Override
  public List<ModelTable<HealthModel>> tables() {
    return List.of();
  }

  @Override
  public List<ModelSetting<HealthModel>> rules() {
    return RULES;
  }

  @Override
  public Map<String, Boolean> attributes(HealthModel model) {
    return model.optionalFacts();
  }

  @Override
  public HealthModel showing(HealthModel model, List<String> names) {
    return model.showing(names);
  }

  @Override
  public List<AnalysisSetting> choices() {
    return new PoolingSettings(Pooling.ROUGH, Revision.NONE).asChoices();
  }

  @Override
  public Result solve(
      HealthModel model, Panel panel, Map<String, String> settings, DoubleConsumer progress) {
    progress.accept(0);
    var review =
        new HealthReview(
            copy(model).orElseThrow(), model.questions(), panel, PoolingSettings.of(settings));
    return new HealthFindings(review, panel.spared()).findings().complete(progress);
  }
}
