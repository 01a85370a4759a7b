package org.gridpanel.method.assets;

import java.util.List;
import org.gridpanel.core.result.Result;
import org.gridpanel.method.Method;
import org.gridpanel.method.analysis.Subject;

/** A method whose model lists things that may be a register's assets, asked about or not. */
public interface ListsAssets<M> extends Method<M> {
  /** Under the ids that questions and results use. */
  List<Subject> items(M model);

  /** What the model calls the asset that the item is about. */
  default String assetName(Subject item) {
    return item.name();
  }

  /** Where a result's standings are alternatives: the items that this one replaces. */
  default List<Subject> replacedBy(M model, Result result, String alternativeId) {
    return List.of();
  }
}
