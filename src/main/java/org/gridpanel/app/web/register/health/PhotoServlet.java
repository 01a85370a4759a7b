package org.gridpanel.app.web.register.health;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import org.gridpanel.app.web.shell.FileServlet;
import org.gridpanel.assets.studies.photos.AssetPhotos;
import org.gridpanel.io.file.Download;
import org.gridpanel.platform.access.Caller;

/** Shows an asset's photo to those who may read its register. */
@WebServlet("/register/photo")
public class PhotoServlet extends FileServlet {
  private static final long serialVersionUID = 1L;

  @Inject private AssetPhotos photos;

  @Override
  protected Download open(Caller caller, String registerId, long id) {
    return photos.open(caller, registerId, id);
  }
}
