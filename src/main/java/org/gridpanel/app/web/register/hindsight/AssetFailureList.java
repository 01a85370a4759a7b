package org.gridpanel.app.web.register.hindsight;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.assets.hindsight.failures.AssetFailures;
import org.gridpanel.assets.hindsight.failures.FailureView;
import org.gridpanel.platform.access.SignedIn;

/** The failures on the page of the asset that the address names. */
@Named
@ViewScoped
public class AssetFailureList implements Serializable {
  private static final long serialVersionUID = 1L;

  @Inject private SignedIn signedIn;
  @Inject private AssetFailures failures;

  private List<FailureView> all = List.of();

  @PostConstruct
  void open() {
    all = failures.ofAsset(signedIn.caller(), Request.text("id"), Request.requiredNumber("asset"));
  }

  public List<FailureView> getAll() {
    return all;
  }
}
