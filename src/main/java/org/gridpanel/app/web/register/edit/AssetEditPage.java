package org.gridpanel.app.web.register.edit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.Clock;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gridpanel.app.web.register.RegisterPage;
import org.gridpanel.app.web.shell.Merge;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.assets.classes.AssetEdit;
import org.gridpanel.assets.classes.AssetEdits;
import org.gridpanel.assets.register.RegisterPermission;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetScorer;
import org.gridpanel.method.fleet.ConditionInput;
import org.gridpanel.method.fleet.edit.AssetCells;
import org.gridpanel.method.fleet.edit.FormCells;
import org.gridpanel.platform.access.AccessControl;
import org.jspecify.annotations.Nullable;

/** Adds an asset, corrects its facts, records an inspection, or retires it. */
@Named
@ViewScoped
public class AssetEditPage extends RegisterPage {
  private static final long serialVersionUID = 1L;
  private static final List<String> TASKS = List.of("facts", "inspect", "retire");
  private static final Map<String, String> HINTS =
      Map.of(
          "family", "Assets that are alike, such as one make.",
          "installed", "Without it, there is no score.",
          "life_factor", "Above 1 for hard duty or a harsh site.",
          "reliability", "Above 1 for a type with known faults.",
          "expected_life", "Years: 50, or 45 to 55.",
          "failure_cost", "Such as 60k, or 50k to 80k.",
          "must_by", "A year.",
          "not_before", "A year.");

  @Inject private AccessControl gate;
  @Inject private AssetEdits edits;
  @Inject private Clock clock;

  private final Merge merge = new Merge();
  private final ChangeReview review = new ChangeReview();
  private final Map<String, TypedCell> cells = new LinkedHashMap<>();
  private @Nullable Asset asset;
  private String task = "facts";
  private String day = "";

  @Override
  protected void load() {
    gate.require(caller(), getId(), RegisterPermission.MANAGE);
    day = LocalDate.now(clock).toString();
    Map<String, String> values = AssetCells.blank();
    if (Request.number("asset").isPresent()) {
      asset = edits.open(caller(), getId(), Request.requiredNumber("asset"));
      task = TASKS.contains(Request.text("task")) ? Request.text("task") : task;
      values = AssetCells.of(asset, getRegister().basis().currency());
    }
    for (ConditionInput input : inputs()) {
      String key = AssetCells.READING + input.name();
      String present = requireNonNullElse(values.remove(key), "");
      boolean fresh = task.equals("inspect");
      cells.put(
          key,
          new TypedCell(
              key,
              input.name(),
              fresh && !present.isEmpty() ? "Last time: " + present : "",
              fresh ? "" : present));
    }
    values.forEach(
        (key, value) ->
            cells.put(
                key,
                new TypedCell(key, AssetCells.label(key), HINTS.getOrDefault(key, ""), value)));
  }

  public void check() {
    review.show(edits.preview(caller(), getId(), edit()), getRegister().basis().currency());
    review.requireChanges();
  }

  public void save() {
    Asset saved =
        review.saving(() -> edits.save(caller(), getId(), edit(), review.consent(null))).asset();
    Request.confirm("Saved " + saved.tag() + ".");
    Request.redirect(link("asset") + "&asset=" + saved.id());
  }

  private AssetEdit edit() {
    if (asset == null) {
      return AssetEdit.adding(TypedCell.values(cells.values()));
    }
    if (task.equals("inspect")) {
      Map<String, String> found = new HashMap<>();
      getReadings().forEach(cell -> found.put(cell.getLabel(), cell.getValue()));
      return AssetEdit.inspecting(asset.id(), typedDay(), found);
    }
    if (task.equals("retire")) {
      String retired = asset.retired() == null ? typedDay().toString() : "";
      return AssetEdit.changing(asset.id(), stored -> Map.of("retired", retired));
    }
    return AssetEdit.changing(
        asset.id(),
        stored -> {
          Map<String, String> typed = TypedCell.changed(cells.values(), stored, merge);
          // Withdrawing goes for the panel's health that this page showed, and no newer one.
          TypedCell judged = requireNonNull(cells.get("judged"));
          if (judged.isTicked()) {
            typed.put(
                "judged",
                merge.of(
                    fields ->
                        fields.pick(
                            "the panel’s health",
                            judged.getValue(),
                            "",
                            stored.getOrDefault("judged", ""))));
          }
          return typed;
        });
  }

  private LocalDate typedDay() {
    var form = new FormCells(Map.of("day", day), key -> "The day", "");
    form.require("day");
    LocalDate typed = form.day("day");
    form.refuseIfFaulty();
    return requireNonNull(typed);
  }

  private List<ConditionInput> inputs() {
    return asset == null
        ? List.of()
        : new AssetScorer(getRegister().basis()).classOf(asset).inputs();
  }

  public ConditionInput input(TypedCell reading) {
    return inputs().stream()
        .filter(input -> input.name().equals(reading.getLabel()))
        .findFirst()
        .orElseThrow();
  }

  public String choices(TypedCell reading) {
    return "A measured number, or one of: "
        + input(reading).levels().stream()
            .map(ConditionInput.Level::reading)
            .collect(Collectors.joining(", "))
        + ". "
        + reading.getHint();
  }

  public List<TypedCell> getReadings() {
    return starting(AssetCells.READING);
  }

  public List<TypedCell> getAttributes() {
    return starting(AssetCells.ATTRIBUTE);
  }

  private List<TypedCell> starting(String prefix) {
    return cells.values().stream().filter(cell -> cell.getKey().startsWith(prefix)).toList();
  }

  public String getBack() {
    return asset == null ? link("assets") : link("asset") + "&asset=" + asset.id();
  }

  public ChangeReview getReview() {
    return review;
  }

  public Map<String, TypedCell> getCells() {
    return cells;
  }

  public @Nullable Asset getAsset() {
    return asset;
  }

  public String getTask() {
    return task;
  }

  public String getDay() {
    return day;
  }

  public void setDay(String day) {
    this.day = day;
  }
}
