package org.gridpanel.app.web.scores;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.gridpanel.assets.hindsight.experts.PanelHindsight;
import org.gridpanel.method.hindsight.scores.RangeContest;
import org.gridpanel.platform.access.SignedIn;
import org.jspecify.annotations.Nullable;

/** The panel's part of a register's Hindsight page. */
@Named
@RequestScoped
public class PanelSection {
  @Inject private SignedIn signedIn;
  @Inject private PanelHindsight hindsight;

  private PanelHindsight.@Nullable PanelVerdict verdict;

  /** Worked out once in a request, and only if the section is shown. */
  public PanelHindsight.PanelVerdict of(String registerId) {
    if (verdict == null) {
      verdict = hindsight.of(signedIn.caller(), registerId);
    }
    return verdict;
  }

  public int getFewest() {
    return RangeContest.FEWEST_QUESTIONS;
  }
}
