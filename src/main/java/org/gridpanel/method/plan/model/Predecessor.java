package org.gridpanel.method.plan.model;

import java.io.Serializable;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridpanel.core.refusal.Refusal;

/**
 * The plan that this one was rolled forward from. No figure rests on it, and naming a study gives
 * no right to it.
 *
 * @param result the one that was in force
 * @param added assets that belong to this plan although its filter may not find them
 */
public record Predecessor(
    String study, int result, List<Commitment> commitments, List<Integer> added)
    implements Serializable {
  public Predecessor {
    commitments = List.copyOf(commitments);
    added = added.stream().distinct().sorted().toList();
    if (commitments.stream().map(Commitment::asset).distinct().count() < commitments.size()) {
      throw Refusal.invalid("Last year’s plan has two commitments for one asset.");
    }
  }

  /** The assets whose jobs are being finished under last year's plan. */
  public Set<Integer> finishing() {
    return commitments.stream()
        .filter(each -> each.ground() == Commitment.Ground.FINISHING)
        .map(Commitment::asset)
        .collect(Collectors.toSet());
  }
}
