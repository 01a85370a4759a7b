package org.gridpanel.app.web.scores;

import static java.util.Objects.requireNonNull;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.app.web.shell.StudyPage;
import org.gridpanel.assets.hindsight.experts.RecordWeights;
import org.gridpanel.assets.register.Registers;
import org.jspecify.annotations.Nullable;

/** Shows what the experts' record in a register offers, and takes those weights. */
@Named
@ViewScoped
public class RecordWeightsPage extends StudyPage {
  private static final long serialVersionUID = 1L;

  @Inject private Registers registers;
  @Inject private RecordWeights weights;

  /** A register that the viewer may read. */
  public record Choice(String id, String title) implements Serializable {}

  private List<Choice> choices = List.of();
  private RecordWeights.@Nullable WeightOffer offer;

  @Override
  protected void load() {
    if (isCoordinator()) {
      choices =
          registers.names(caller()).stream()
              .map(each -> new Choice(each.id(), each.title()))
              .toList();
      String chosen = Request.text("register");
      offer = chosen.isEmpty() ? null : weights.offer(caller(), getId(), chosen);
    }
  }

  public void take() {
    weights.take(caller(), getId(), requireNonNull(offer).register());
    Request.confirm(
        "The weights are set, and count from the next result. The trail has their origin.");
    Request.redirect(link("people"));
  }

  public List<Choice> getChoices() {
    return choices;
  }

  public RecordWeights.@Nullable WeightOffer getOffer() {
    return offer;
  }
}
