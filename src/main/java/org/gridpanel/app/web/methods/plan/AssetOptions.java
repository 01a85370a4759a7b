package org.gridpanel.app.web.methods.plan;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.assets.plans.Plans;
import org.gridpanel.platform.access.SignedIn;
import org.jspecify.annotations.Nullable;

/** Maintain, refurbish or replace, on the page of a register's asset. */
@Named
@RequestScoped
public class AssetOptions {
  @Inject private SignedIn signedIn;
  @Inject private Plans plans;

  private final Map<Integer, Optional<OptionsView>> found = new HashMap<>();

  /** Null if it cannot be scored. It is worked out once for a request. */
  public @Nullable OptionsView of(String registerId, int assetId) {
    return found
        .computeIfAbsent(
            assetId,
            id -> plans.options(signedIn.caller(), registerId, id, isFamily()).map(OptionsView::of))
        .orElse(null);
  }

  /** Whether the address asks for the asset's whole family. */
  public boolean isFamily() {
    return Request.text("options").equals("family");
  }
}
