package org.gridpanel.assets.imports;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import java.util.List;
import org.gridpanel.assets.register.BasisRenamed;
import org.gridpanel.core.text.Names;
import org.gridpanel.method.fleet.edit.Renames;
import org.gridpanel.method.fleet.format.AssetFile;
import org.gridpanel.method.fleet.format.ValueMapping;

/** Lets what a register remembers of its files' words follow a renamed class, input or reading. */
@ApplicationScoped
public class RenamedMeanings {
  @Inject private EntityManager database;

  void follow(@Observes BasisRenamed event) {
    String registerId = event.access().scopeId();
    StoredMemory stored = database.find(StoredMemory.class, registerId);
    if (stored == null || event.renames().equals(Renames.NONE)) {
      return;
    }
    ImportMemory memory = stored.memory();
    List<ValueMapping.Rule> values =
        memory.values().stream().map(rule -> followed(rule, event.renames())).toList();
    database.merge(
        new StoredMemory(registerId, new ImportMemory(memory.columns(), values, memory.scales())));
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
