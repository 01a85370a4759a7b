package org.gridpanel.app.web.shell;

import jakarta.inject.Inject;
import java.io.Serializable;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.Methods;
import org.gridpanel.panel.study.Studies;
import org.gridpanel.panel.study.StudyView;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.Role;
import org.gridpanel.platform.access.SignedIn;
import org.jspecify.annotations.Nullable;

/**
 * A view-scoped page about the study whose {@code id} is in the address. Its view action calls
 * {@link #open}; getters only hand out what {@link #load} fetched.
 */
public abstract class StudyPage implements ScopePage, Serializable {
  private static final long serialVersionUID = 1L;

  @Inject private SignedIn signedIn;
  @Inject private Studies studies;
  private @Nullable StudyView study;

  public void open() {
    study = studies.get(caller(), Request.text("id"));
    load();
  }

  @Override
  public String frontPage() {
    return link("overview");
  }

  @Override
  public boolean isRoleLost() {
    try {
      return study != null && studies.get(caller(), study.id()).role() != study.role();
    } catch (Refusal removed) {
      return true;
    }
  }

  /** Reads the other parameters, and fetches what the page shows. */
  protected abstract void load();

  protected Caller caller() {
    return signedIn.caller();
  }

  /** The address of one of this study's pages, to which more parameters can be added. */
  public String link(String page) {
    return "/study/" + page + ".xhtml?id=" + getId();
  }

  public StudyView getStudy() {
    if (study == null) {
      throw new IllegalStateException("The page's view action has not run");
    }
    return study;
  }

  public String getId() {
    return getStudy().id();
  }

  public String getMethodTitle() {
    return Methods.byKey(getStudy().method()).title();
  }

  /** Only decides which controls to show; the services decide what is allowed. */
  public boolean isCoordinator() {
    return getStudy().role() == Role.COORDINATOR;
  }
}
