package org.gridpanel.app.web.register.health;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.assets.studies.homecoming.Homecoming;
import org.gridpanel.assets.studies.homecoming.Homecomings;
import org.gridpanel.assets.studies.homecoming.Intake;
import org.gridpanel.method.JudgesAssets;
import org.gridpanel.method.Methods;
import org.gridpanel.platform.access.SignedIn;
import org.jspecify.annotations.Nullable;

/** What a result sends to its register, on the result's pages and on the register's. */
@Named
@ViewScoped
public class HomecomingPanel implements Serializable {
  private static final long serialVersionUID = 1L;

  @Inject private SignedIn signedIn;
  @Inject private Homecomings homecomings;

  private @Nullable Homecoming homecoming;
  private @Nullable List<Homecomings.Waiting> waiting;

  public boolean applies(String method) {
    return Methods.byKey(method) instanceof JudgesAssets;
  }

  /** Fetched once for each view. */
  public Homecoming of(String studyId, int number) {
    if (homecoming == null) {
      homecoming = homecomings.of(signedIn.caller(), studyId, number);
    }
    return homecoming;
  }

  /** Fetched once for each view. */
  public List<Homecomings.Waiting> waiting(String registerId) {
    if (waiting == null) {
      waiting = homecomings.waiting(signedIn.caller(), registerId);
    }
    return waiting;
  }

  public void take(String registerId, String studyId, int number, String address) {
    Intake intake = homecomings.take(signedIn.caller(), registerId, studyId, number);
    int left =
        intake.left().values().stream().mapToInt(List::size).sum() + intake.figuresLeft().size();
    Request.confirm(
        "Took in %d on health, and %d on lives and costs."
                .formatted(intake.healths().size(), intake.figures().size())
            + (left == 0 ? "" : " Left " + left + " that the register has overtaken."));
    Request.redirect(address);
  }
}
