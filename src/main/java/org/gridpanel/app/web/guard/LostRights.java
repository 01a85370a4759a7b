package org.gridpanel.app.web.guard;

import jakarta.faces.component.UIViewRoot;
import jakarta.faces.event.PhaseEvent;
import jakarta.faces.event.PhaseId;
import jakarta.faces.event.PhaseListener;
import java.util.List;
import java.util.Map;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.app.web.shell.ScopePage;

/**
 * Asks the gate again at every click. The services would refuse a change anyway, but an open page
 * holds what it once fetched, and would go on showing and exporting it to a removed member.
 */
public class LostRights implements PhaseListener {
  private static final long serialVersionUID = 1L;

  @Override
  public PhaseId getPhaseId() {
    return PhaseId.RESTORE_VIEW;
  }

  @Override
  public void afterPhase(PhaseEvent event) {
    UIViewRoot view = event.getFacesContext().getViewRoot();
    Map<String, Object> beans = view == null ? null : view.getViewMap(false);
    if (beans == null || !event.getFacesContext().isPostback()) {
      return;
    }
    for (Object bean : List.copyOf(beans.values())) {
      if (bean instanceof ScopePage page && page.isRoleLost()) {
        Request.redirect(page.frontPage());
        return;
      }
    }
  }
}
