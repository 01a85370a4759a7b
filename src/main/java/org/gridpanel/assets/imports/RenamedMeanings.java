package org.gridpanel.assets.imports;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import java.util.List;
import org.gridpanel.assets.register.AssetStore;
import org.gridpanel.assets.register.BasisRenamed;
import org.gridpanel.core.text.Names;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.method.fleet.edit.Renames;
import org.gridpanel.method.fleet.format.AssetFile;
import org.gridpanel.method.fleet.format.ValueMapping;

/** Lets what a register remembers of its files' words follow a renamed class, input or reading. */
@ApplicationScoped
public class RenamedMeanings {
  @Inject private EntityManager database;
  @Inject private AssetStore store;

  void follow(@Observes BasisRenamed event) {
    String registerId = event.access().scopeId();
    StoredMemory stored = database.find(StoredMemory.class, registerId);
    if (stored == null || event.renames().equals(Renames.NONE)) {
      return;
    }
    database.merge(
        new StoredMemory(
            registerId, followed(stored.memory(), event.renames(), store.basis(event.access()))));
  }

  /** The basis is the one with the new names. */
  static ImportMemory followed(ImportMemory memory, Renames renames, RiskBasis basis) {
    List<ValueMapping.Rule> values =
        memory.values().stream().map(rule -> followed(rule, renames)).toList();
    var after = new ImportMemory(memory.columns(), values, memory.scales());
    for (var input : renames.inputs().entrySet()) {
      String old = AssetFile.keyOf(input.getKey());
      if (basis.classes().stream()
          .flatMap(kind -> kind.inputs().stream())
          .noneMatch(each -> AssetFile.keyOf(each.name()).equals(old))) {
        after =
            after.moving(
                old,
                AssetFile.keyOf(input.getValue()),
                reading -> renames.reading(renames.from(), input.getKey(), reading));
      }
    }
    return after;
  }

  private static ValueMapping.Rule followed(ValueMapping.Rule rule, Renames renames) {
    ValueMapping.Term term = rule.term();
    if (term.field().equals(AssetFile.CLASS)) {
      return Names.same(rule.meaning(), renames.from())
          ? new ValueMapping.Rule(term, renames.to())
          : rule;
    }
    if (!Names.same(term.assetClass(), renames.from())) {
      return rule;
    }
    for (String input : renames.inputs().keySet()) {
      if (AssetFile.keyOf(input).equals(term.field())) {
        return new ValueMapping.Rule(
            new ValueMapping.Term(
                AssetFile.keyOf(renames.input(renames.from(), input)), renames.to(), term.value()),
            renames.reading(renames.from(), input, rule.meaning()));
      }
    }
    return new ValueMapping.Rule(
        new ValueMapping.Term(term.field(), renames.to(), term.value()), rule.meaning());
  }
}
