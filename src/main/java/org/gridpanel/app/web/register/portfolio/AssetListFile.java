package org.gridpanel.app.web.register.portfolio;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.assets.portfolio.AssetExports;
import org.gridpanel.platform.access.SignedIn;

/** Answers the list's download links. */
@Named
@RequestScoped
public class AssetListFile {
  @Inject private SignedIn signedIn;
  @Inject private AssetExports exports;

  public void send() {
    Request.send(
        exports.file(
            signedIn.caller(),
            Request.text("id"),
            AssetListPage.requested(),
            Request.text("format").equals("xlsx")));
  }
}
