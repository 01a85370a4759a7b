package org.gridpanel.method.fleet.edit;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Names;
import org.gridpanel.core.text.Numbers;
import org.gridpanel.core.text.Spellings;
import org.gridpanel.io.table.Records;
import org.gridpanel.method.fleet.AssetClass;
import org.gridpanel.method.fleet.ConditionInput;
import org.gridpanel.method.fleet.FigureSource;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.method.fleet.format.ClassFile;
import org.gridpanel.method.fleet.format.ConditionFile;
import org.gridpanel.method.fleet.format.Starters;

/** The changes that can be made to the classes of a basis. */
public record ClassEditor(RiskBasis basis) {
  public static final int MOST_INPUTS = 100;
  public static final int MOST_READINGS = 50;

  public AssetClass get(String name) {
    return basis
        .named(name)
        .orElseThrow(
            () ->
                Refusal.notFound(
                    "There is no class "
                        + Spellings.quoted(name)
                        + ". It may have been renamed or removed."));
  }

  public ConditionInput input(String name, String input) {
    return Renames.inputNamed(get(name), input)
        .orElseThrow(
            () -> Refusal.notFound("The class has no input " + Spellings.quoted(input) + "."));
  }

  public BasisDraft add(Map<String, String> cells) {
    return adding(ClassCells.read(cells, basis.currency()));
  }

  /** With the original's conditions, and those of its figures that are not typed over. */
  public BasisDraft copy(String original, Map<String, String> cells) {
    return adding(ClassCells.changed(get(original), cells, basis.currency()));
  }

  /**
   * Types cells over a class, which may rename it.
   *
   * @param confirmed the keys of starters that the utility takes as its own
   */
  public BasisDraft change(String name, Map<String, String> cells, Collection<String> confirmed) {
    AssetClass before = get(name);
    AssetClass after = ClassCells.changed(before, cells, basis.currency());
    Map<String, FigureSource> sources = new HashMap<>(after.sources());
    for (String key : confirmed) {
      if (!ClassCells.blank().containsKey(key)
          && before.inputs().stream()
              .noneMatch(input -> AssetClass.sourceKey(input.name()).equals(key))) {
        throw Refusal.invalid("The class has no figure " + Spellings.quoted(key) + " to confirm.");
      }
      sources.remove(key, FigureSource.STARTER);
    }
    return new BasisDraft(
        replacing(before, after.with(after.inputs(), sources)),
        new Renames(before.name(), after.name(), Map.of(), Map.of()));
  }

  public BasisDraft remove(String name) {
    AssetClass kind = get(name);
    return BasisDraft.of(
        basis.with(basis.classes().stream().filter(each -> !each.equals(kind)).toList()));
  }

  public BasisDraft takeLife(String name, Interval life, FigureSource source) {
    return take(name, ClassCells.LIFE, FormCells.spellRange(life), source);
  }

  public BasisDraft takeK(String name, double k, FigureSource source) {
    return take(name, "k", FormCells.spell(k), source);
  }

  private BasisDraft take(String name, String key, String cell, FigureSource source) {
    AssetClass before = get(name);
    AssetClass after = ClassCells.changed(before, Map.of(key, cell), basis.currency());
    Map<String, FigureSource> sources = new HashMap<>(after.sources());
    sources.put(key, source);
    return BasisDraft.of(replacing(before, after.with(after.inputs(), sources)));
  }

  public BasisDraft addInput(String name, ConditionInput input) {
    AssetClass kind = get(name);
    AssetClass after =
        withInputs(kind, Stream.concat(kind.inputs().stream(), Stream.of(input)).toList());
    Map<String, FigureSource> sources = new HashMap<>(after.sources());
    if (Starters.READY_MADE.contains(input)) {
      sources.put(AssetClass.sourceKey(input.name()), FigureSource.STARTER);
    }
    return BasisDraft.of(replacing(kind, after.with(after.inputs(), sources)));
  }

  /**
   * Puts another input in the place of one, and takes the assets' readings along.
   *
   * @param readings the new reading for each old one that is renamed or merged into another
   */
  public BasisDraft changeInput(
      String name, String inputName, ConditionInput input, Map<String, String> readings) {
    AssetClass kind = get(name);
    ConditionInput old = input(name, inputName);
    readings
        .values()
        .forEach(
            target -> {
              if (target == null || Renames.spelling(input, target).isEmpty()) {
                throw Refusal.invalid(
                    Spellings.quoted(requireNonNullElse(target, ""))
                        + " is none of the new readings.");
              }
            });
    AssetClass after =
        withInputs(
            kind, kind.inputs().stream().map(each -> each.equals(old) ? input : each).toList());
    Map<String, FigureSource> sources = new HashMap<>(after.sources());
    // New names alone do not make the figures the utility's own.
    if (figures(old).equals(figures(input))
        && kind.starters().contains(AssetClass.sourceKey(old.name()))) {
      sources.put(AssetClass.sourceKey(input.name()), FigureSource.STARTER);
    }
    return new BasisDraft(
        replacing(kind, after.with(after.inputs(), sources)),
        new Renames(
            kind.name(),
            kind.name(),
            Map.of(old.name(), input.name()),
            Map.of(old.name(), new HashMap<>(readings))));
  }

  public BasisDraft removeInput(String name, String inputName) {
    AssetClass kind = get(name);
    ConditionInput old = input(name, inputName);
    return BasisDraft.of(
        replacing(
            kind,
            withInputs(kind, kind.inputs().stream().filter(each -> !each.equals(old)).toList())));
  }

  /** Adds the table's classes and updates those of the same name, in the columns that it has. */
  public BasisDraft readClasses(Records records) {
    List<AssetClass> classes = new ArrayList<>(basis.classes());
    for (AssetClass read : ClassFile.read(records.in(basis.currency()))) {
      Map<String, String> cells = ClassCells.of(read, basis.currency());
      cells.keySet().removeIf(key -> key.equals(ClassCells.NAME) || !records.has(key));
      basis
          .named(read.name())
          .ifPresentOrElse(
              old ->
                  classes.set(
                      basis.classes().indexOf(old),
                      ClassCells.changed(old, cells, basis.currency())),
              () -> classes.add(read));
    }
    return BasisDraft.of(basis.with(classes));
  }

  /** Replaces the conditions of each class that the table names. */
  public BasisDraft readConditions(Records records) {
    return BasisDraft.of(
        basis.with(
            ConditionFile.read(records, basis.classes()).stream()
                .map(
                    read ->
                        read.inputs().isEmpty()
                            ? get(read.name())
                            : withInputs(get(read.name()), read.inputs()))
                .toList()));
  }

  private static AssetClass withInputs(AssetClass kind, List<ConditionInput> inputs) {
    if (inputs.size() > MOST_INPUTS) {
      throw Refusal.tooLarge("A class can have at most " + MOST_INPUTS + " inputs.");
    }
    inputs.forEach(ClassEditor::check);
    Map<String, FigureSource> sources = new HashMap<>(kind.sources());
    kind.inputs().stream()
        .filter(old -> !inputs.contains(old))
        .forEach(old -> sources.remove(AssetClass.sourceKey(old.name())));
    return kind.with(inputs, sources);
  }

  private static void check(ConditionInput input) {
    if (input.levels().size() > MOST_READINGS) {
      throw Refusal.tooLarge("An input can have at most " + MOST_READINGS + " readings.");
    }
    Set<Double> thresholds = new HashSet<>();
    for (ConditionInput.Level level : input.levels()) {
      if (Names.same(level.reading(), ConditionInput.NOT_APPLICABLE)) {
        throw Refusal.invalidAt(
            input.name(), "Every input already has “n/a”, which changes nothing. Leave it out.");
      }
      if (level.upTo() != null && !thresholds.add(level.upTo())) {
        throw Refusal.invalidAt(
            input.name(),
            "Two readings go up to "
                + Numbers.exact(level.upTo())
                + ". Give each its own threshold.");
      }
    }
  }

  private static List<ConditionInput.Level> figures(ConditionInput input) {
    return input.levels().stream()
        .map(
            each ->
                new ConditionInput.Level(
                    "any", each.factor(), each.cap(), each.collar(), each.upTo()))
        .toList();
  }

  private BasisDraft adding(AssetClass kind) {
    if (basis.named(kind.name()).isPresent()) {
      throw Refusal.invalid("There is already a class “" + kind.name() + "”. Choose another name.");
    }
    return BasisDraft.of(
        basis.with(Stream.concat(basis.classes().stream(), Stream.of(kind)).toList()));
  }

  private RiskBasis replacing(AssetClass before, AssetClass after) {
    return basis.with(
        basis.classes().stream().map(each -> each.equals(before) ? after : each).toList());
  }
}
