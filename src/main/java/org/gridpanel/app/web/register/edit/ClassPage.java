package org.gridpanel.app.web.register.edit;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.app.web.shell.Merge;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.assets.classes.LifeFits;
import org.gridpanel.assets.register.RegisterPermission;
import org.gridpanel.core.text.Names;
import org.gridpanel.core.text.Numbers;
import org.gridpanel.method.fleet.AssetClass;
import org.gridpanel.method.fleet.ConditionInput;
import org.gridpanel.method.fleet.FigureSource;
import org.gridpanel.method.fleet.edit.BasisDraft;
import org.gridpanel.method.fleet.edit.ClassCells;
import org.gridpanel.method.fleet.edit.ClassEditor;
import org.gridpanel.platform.access.AccessControl;
import org.jspecify.annotations.Nullable;

/** One class, a new one or a copy: its figures, where they came from, and its inputs. */
@Named
@ViewScoped
public class ClassPage extends BasisPage {
  private static final long serialVersionUID = 1L;
  private static final Map<String, String> HINTS =
      Map.of(
          "class", "Its assets follow a new name.",
          "expected_life", "Years until clear wear, in average duty: 50, or 45 to 55.",
          "k", "Sets how often they fail. At 0.001, a sound one fails about once in 36 years.",
          "failure_cost", "With its consequences: 60k, or 50k to 80k.",
          "cost_per_customer", "Optional. Added to a failure for each customer of the asset.",
          "replace_cost", "One amount, for plans.",
          "refurbish_cost", "Leave it blank if these are never refurbished.",
          "refurbished_health", "From 0.5 (new) to 10 (worst).",
          "inspect_every", "An older reading widens the asset’s range.",
          "combine", "How many bad readings of one group add up; usually 3.");

  @Inject private AccessControl gate;
  @Inject private LifeFits lifeFits;

  private final Merge merge = new Merge();
  private @Nullable AssetClass kind;
  private boolean existing;
  private long assets;
  private List<TypedCell> cells = List.of();
  private List<TypedCell> inputs = List.of();
  private @Nullable List<LifeFits.LifeFit> fits;

  @Override
  protected void load() {
    String name = Request.text("class");
    existing = !name.isEmpty() && Request.text("copy").isEmpty();
    if (!existing) {
      gate.require(caller(), getId(), RegisterPermission.MANAGE);
    }
    Map<String, String> values = ClassCells.blank();
    if (!name.isEmpty()) {
      kind = opened().get(name);
      values = ClassCells.of(kind, getRegister().basis().currency());
      assets = usage().getOrDefault(kind.name(), 0L);
      inputs =
          kind.inputs().stream()
              .map(
                  input ->
                      new TypedCell(
                          AssetClass.sourceKey(input.name()), input.name(), readings(input), ""))
              .toList();
    }
    if (!existing) {
      values.put(ClassCells.NAME, "");
    }
    cells =
        values.entrySet().stream()
            .map(
                cell ->
                    new TypedCell(
                        cell.getKey(),
                        ClassCells.label(cell.getKey()),
                        !existing && cell.getKey().equals(ClassCells.NAME)
                            ? "Its name, such as 66 kV breaker."
                            : HINTS.getOrDefault(cell.getKey(), ""),
                        cell.getValue()))
            .toList();
  }

  private static String readings(ConditionInput input) {
    return input.levels().stream()
        .map(level -> level.reading() + " ×" + Numbers.exact(level.factor()))
        .collect(Collectors.joining(" · "));
  }

  public void check() {
    propose(this::typedOver, classLink("class", Names.tidy(cells.get(0).getValue())));
  }

  private BasisDraft typedOver(ClassEditor now) {
    if (!existing) {
      return kind == null
          ? now.add(TypedCell.values(cells))
          : now.copy(getName(), TypedCell.values(cells));
    }
    return now.change(
        getName(),
        TypedCell.changed(cells, ClassCells.of(now.get(getName()), now.basis().currency()), merge),
        Stream.concat(cells.stream(), inputs.stream())
            .filter(TypedCell::isTicked)
            .map(TypedCell::getKey)
            .toList());
  }

  public void tickAll() {
    Stream.concat(cells.stream(), inputs.stream()).forEach(cell -> cell.setTicked(starter(cell)));
  }

  public void remove() {
    propose(now -> now.remove(getName()), link("classes"));
  }

  public void findFits() {
    fits = lifeFits.offered(caller(), getId());
  }

  /** What else was typed goes with it. */
  public void take(LifeFits.LifeFit fit) {
    String name = cells.get(0).getValue();
    propose(
        now -> {
          BasisDraft typed = typedOver(now);
          return new BasisDraft(
              new ClassEditor(typed.basis())
                  .takeLife(typed.renames().to(), fit.life(), fit.source())
                  .basis(),
              typed.renames());
        },
        classLink("class", Names.tidy(name)));
  }

  public boolean starter(TypedCell cell) {
    return kind != null && kind.starters().contains(cell.getKey());
  }

  public @Nullable FigureSource source(TypedCell cell) {
    return kind == null || kind.source(cell.getKey()).inWords().isEmpty()
        ? null
        : kind.source(cell.getKey());
  }

  public int getStarters() {
    return kind == null ? 0 : kind.starters().size();
  }

  /** Of the class, or of the one that is copied; else empty. */
  public String getName() {
    return kind == null ? "" : kind.name();
  }

  public String getTitle() {
    if (existing) {
      return getName();
    }
    return kind == null ? "New class" : "Copy of " + getName();
  }

  public boolean isExisting() {
    return existing;
  }

  public long getAssets() {
    return assets;
  }

  public List<TypedCell> getCells() {
    return cells;
  }

  public List<TypedCell> getInputs() {
    return inputs;
  }

  public @Nullable List<LifeFits.LifeFit> getFits() {
    return fits;
  }
}
