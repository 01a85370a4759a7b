package org.gridpanel.web.rounds;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.gridpanel.round.Progress;
import org.gridpanel.round.RoundWatch;
import org.gridpanel.web.shell.Request;
import org.gridpanel.web.shell.StudyPage;
import org.jspecify.annotations.Nullable;

/** The part of the rounds page that refreshes itself. It keeps no view, so it crowds out none. */
@Named
@RequestScoped
public class ProgressPage extends StudyPage {
  private static final long serialVersionUID = 1L;

  @Inject private RoundWatch watch;

  private @Nullable Progress progress;

  @Override
  protected void load() {
    progress = watch.progress(caller(), getId(), Request.requiredNumber("round"));
  }

  public @Nullable Progress getProgress() {
    return progress;
  }
}
