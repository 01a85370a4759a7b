package org.gridpanel.app.web.register.hindsight;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.gridpanel.app.web.register.RegisterPage;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.assets.hindsight.failures.AssetFailures;
import org.gridpanel.assets.hindsight.failures.FailureView;
import org.gridpanel.platform.database.Page;
import org.gridpanel.platform.database.Paging;

/** All of a register's failures, the newest first. */
@Named
@ViewScoped
public class FailuresPage extends RegisterPage {
  private static final long serialVersionUID = 1L;
  private static final int SHOWN = 25;

  @Inject private AssetFailures failures;

  private Page<FailureView> shown = new Page<>(List.of(), null);
  private long cursor;

  @Override
  protected void load() {
    Paging paging = Paging.of(Request.text("cursor"), SHOWN);
    cursor = paging.cursor();
    shown = failures.list(caller(), getId(), paging);
  }

  public Page<FailureView> getShown() {
    return shown;
  }

  /** The cursor of the page before; empty on the first. */
  public String getNewer() {
    return cursor == 0 ? "" : Long.toString(Math.max(0, cursor - SHOWN));
  }
}
