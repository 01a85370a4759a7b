package org.gridpanel.assets.classes;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.gridpanel.core.text.Numbers;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetClass;
import org.gridpanel.method.fleet.ConditionInput;
import org.gridpanel.method.fleet.HealthCurve;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.method.fleet.edit.AssetCells;
import org.gridpanel.method.fleet.edit.BasisDraft;
import org.gridpanel.method.fleet.edit.ClassCells;
import org.gridpanel.record.chain.Change;
import org.jspecify.annotations.Nullable;

/** Says in words what a change does, for its preview and for the trail. */
final class EditWording {
  private static final int MOST = 200;

  private EditWording() {}

  static List<Change> between(RiskBasis before, BasisDraft draft) {
    RiskBasis after = draft.basis();
    List<Change> changes = new ArrayList<>();
    add(changes, "Year", before.year(), after.year());
    add(changes, "Discount rate", percent(before.rate()), percent(after.rate()));
    add(changes, "Currency", before.currency(), after.currency());
    Map<String, AssetClass> left = new LinkedHashMap<>();
    before.classes().forEach(kind -> left.put(draft.renames().className(kind.name()), kind));
    for (AssetClass kind : after.classes()) {
      AssetClass old = left.remove(kind.name());
      if (old == null) {
        add(changes, "New class", "", kind.name());
      } else if (!old.equals(kind)) {
        ofClass(changes, old, kind, draft);
      }
    }
    left.keySet().forEach(name -> add(changes, "Class", name, ""));
    if (changes.size() > MOST) {
      int more = changes.size() - MOST;
      changes.subList(MOST, changes.size()).clear();
      changes.add(new Change("And " + more + " more", "", ""));
    }
    return changes;
  }

  static List<Change> between(@Nullable Asset before, Asset after, String currency) {
    Map<String, String> old = before == null ? Map.of() : AssetCells.of(before, currency);
    Map<String, String> now = AssetCells.of(after, currency);
    List<Change> changes = new ArrayList<>();
    for (String key : Sets.union(now.keySet(), old.keySet())) {
      add(changes, AssetCells.label(key), old.getOrDefault(key, ""), now.getOrDefault(key, ""));
    }
    if (changes.isEmpty() && !after.equals(before)) {
      changes.add(new Change("The same readings, with a new date", "", ""));
    }
    return changes;
  }

  static void add(List<Change> changes, String what, Object before, Object after) {
    if (!before.equals(after)) {
      changes.add(new Change(what, before.toString(), after.toString()));
    }
  }

  private static void ofClass(
      List<Change> changes, AssetClass old, AssetClass kind, BasisDraft draft) {
    String place = kind.name() + ", ";
    Map<String, String> cells = ClassCells.of(old, draft.basis().currency());
    List<String> confirmed = new ArrayList<>();
    ClassCells.of(kind, draft.basis().currency())
        .forEach(
            (key, value) -> {
              String label = ClassCells.label(key).toLowerCase(Locale.ROOT);
              add(
                  changes,
                  key.equals(ClassCells.NAME) ? "Class" : place + label,
                  cells.getOrDefault(key, ""),
                  value);
              String origin = kind.source(key).inWords();
              if (!origin.isEmpty() && !kind.source(key).equals(old.source(key))) {
                add(changes, place + label + " taken from", "", origin);
              } else if (value.equals(cells.get(key))
                  && !kind.source(key).equals(old.source(key))) {
                confirmed.add(label);
              }
            });
    Map<String, ConditionInput> left = new LinkedHashMap<>();
    old.inputs().forEach(input -> left.put(draft.renames().input(old.name(), input.name()), input));
    for (ConditionInput input : kind.inputs()) {
      ConditionInput was = left.remove(input.name());
      String key = AssetClass.sourceKey(input.name());
      if (was == null) {
        add(changes, place + "new input", "", input.name());
      } else if (!was.equals(input)) {
        add(changes, place + "input", was.name(), input.name());
        ofInput(
            changes,
            place + input.name(),
            was,
            input,
            name -> draft.renames().reading(old.name(), was.name(), name));
      } else if (!kind.source(key).equals(old.source(key))) {
        confirmed.add(input.name());
      }
    }
    left.keySet().forEach(name -> add(changes, place + "input", name, ""));
    add(changes, place + "confirmed", "", String.join(", ", confirmed));
    if (!old.inputs().equals(kind.inputs())
        && Set.copyOf(old.inputs()).equals(Set.copyOf(kind.inputs()))) {
      changes.add(new Change(place + "the order of its inputs", "", ""));
    }
  }

  private static void ofInput(
      List<Change> changes,
      String place,
      ConditionInput was,
      ConditionInput input,
      UnaryOperator<String> renamed) {
    int earlier = changes.size();
    add(changes, place + ", group", was.group(), input.group());
    Map<String, ConditionInput.Level> levels =
        Maps.uniqueIndex(input.levels(), ConditionInput.Level::reading);
    Set<String> followed = new HashSet<>();
    for (ConditionInput.Level level : was.levels()) {
      ConditionInput.Level now = levels.get(renamed.apply(level.reading()));
      add(changes, place, inWords(level), now == null ? "" : inWords(now));
      followed.add(renamed.apply(level.reading()));
    }
    input.levels().stream()
        .filter(level -> !followed.contains(level.reading()))
        .forEach(level -> add(changes, place + ", new reading", "", inWords(level)));
    if (changes.size() == earlier && !was.levels().equals(input.levels())) {
      changes.add(new Change(place + ", the order of its readings", "", ""));
    }
  }

  private static String inWords(ConditionInput.Level level) {
    return level.reading()
        + " (factor "
        + Numbers.exact(level.factor())
        + (level.cap() == HealthCurve.WORST ? "" : ", cap " + Numbers.exact(level.cap()))
        + (level.collar() == HealthCurve.NEW ? "" : ", collar " + Numbers.exact(level.collar()))
        + (level.upTo() == null ? "" : ", up to " + Numbers.exact(level.upTo()))
        + ")";
  }

  private static String percent(double share) {
    return Numbers.exact(Numbers.timesPowerOfTen(share, 2)) + " %";
  }
}
