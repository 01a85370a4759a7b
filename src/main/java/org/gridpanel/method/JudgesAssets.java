package org.gridpanel.method;

import java.util.Map;
import java.util.Optional;
import org.gridpanel.method.analysis.PoolingSettings;
import org.gridpanel.method.fleet.panel.Judgements;
import org.gridpanel.method.fleet.panel.RegisterCopy;
import org.gridpanel.method.model.Panel;

/**
 * A method that asks {@link FleetQuestions} about a copy of a register. Its experts see the
 * register's own figure only after they have given theirs, and an approved result's judgements go
 * home to the register.
 */
public interface JudgesAssets<M> extends Method<M> {
  /** A rule of thumb for reading an asset's card and judging its health. */
  int SECONDS_PER_CARD = 30;

  /** Empty until the study has been given assets. */
  Optional<RegisterCopy> copy(M model);

  /** What the panel judged, by the inputs of a result. */
  default Optional<Judgements> judgements(M model, Panel panel, Map<String, String> settings) {
    return copy(model).map(copy -> Judgements.of(copy, panel, PoolingSettings.of(settings)));
  }

  /** Empty for a model of any other method. */
  static <M> Optional<RegisterCopy> copyOf(Model<M> model) {
    return model.method() instanceof JudgesAssets<M> role
        ? role.copy(model.content())
        : Optional.empty();
  }

  /** Empty for a model of any other method. */
  static <M> Optional<Judgements> judgementsOf(
      Model<M> model, Panel panel, Map<String, String> settings) {
    return model.method() instanceof JudgesAssets<M> role
        ? role.judgements(model.content(), panel, settings)
        : Optional.empty();
  }
}
