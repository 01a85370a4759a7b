package org.gridpanel.app.web.register.hindsight;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.gridpanel.assets.work.JobSummary;
import org.gridpanel.assets.work.following.WorkFollowing;
import org.gridpanel.platform.access.SignedIn;
import org.jspecify.annotations.Nullable;

/** Tells a job's page, once for each request, whether the register has yet to follow it. */
@Named
@RequestScoped
public class JobWaiting {
  @Inject private SignedIn signedIn;
  @Inject private WorkFollowing following;

  private @Nullable Boolean waits;

  public boolean of(JobSummary job) {
    if (waits == null) {
      waits = !job.registerId().isEmpty() && following.waits(signedIn.caller(), job.id());
    }
    return waits;
  }
}
