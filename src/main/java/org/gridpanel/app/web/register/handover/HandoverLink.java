package org.gridpanel.app.web.register.handover;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.gridpanel.assets.register.Registers;
import org.gridpanel.assets.studies.RegisterStudies;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.SignedIn;

/** Where a study's page leads to export its jobs. */
@Named
@RequestScoped
public class HandoverLink {
  @Inject private SignedIn signedIn;
  @Inject private Registers registers;
  @Inject private RegisterStudies studies;

  /** Its register's page, or the Work page for someone who may not read the register. */
  public String of(String studyId) {
    Caller caller = signedIn.caller();
    return studies
        .registerOf(caller, studyId)
        .filter(id -> registers.names(caller).stream().anyMatch(each -> each.id().equals(id)))
        .map(id -> "/register/handover.xhtml?id=" + id + "&study=" + studyId)
        .orElse("/work/index.xhtml?study=" + studyId);
  }
}
