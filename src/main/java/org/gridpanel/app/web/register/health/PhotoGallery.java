package org.gridpanel.app.web.register.health;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.Part;
import java.io.Serializable;
import java.util.List;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.app.web.shell.Upload;
import org.gridpanel.assets.studies.photos.AssetPhotos;
import org.gridpanel.assets.studies.photos.PhotoView;
import org.gridpanel.platform.access.SignedIn;
import org.jspecify.annotations.Nullable;

/** The photos on the page of the asset that the address names. */
@Named
@ViewScoped
public class PhotoGallery implements Serializable {
  private static final long serialVersionUID = 1L;

  @Inject private SignedIn signedIn;
  @Inject private AssetPhotos photos;

  private transient @Nullable List<Part> files;
  private List<PhotoView> all = List.of();
  private String registerId = "";
  private int assetId;

  @PostConstruct
  void open() {
    registerId = Request.text("id");
    assetId = Request.requiredNumber("asset");
    load();
  }

  public void add() {
    List<Upload> uploads = Upload.ofAll(files);
    files = null;
    for (Upload upload : uploads) {
      PhotoView added =
          photos.add(signedIn.caller(), registerId, assetId, upload.name(), upload.bytes());
      Request.confirm("Added " + added.name() + ".");
      load();
    }
  }

  public void remove(PhotoView photo) {
    photos.remove(signedIn.caller(), registerId, photo.id());
    Request.confirm("Removed " + photo.name() + ".");
    load();
  }

  private void load() {
    all = photos.list(signedIn.caller(), registerId, assetId);
  }

  public List<PhotoView> getAll() {
    return all;
  }

  public @Nullable List<Part> getFiles() {
    return files;
  }

  public void setFiles(@Nullable List<Part> files) {
    this.files = files;
  }
}
