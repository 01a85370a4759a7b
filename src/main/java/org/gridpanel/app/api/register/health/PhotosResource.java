package org.gridpanel.app.api.register.health;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridpanel.app.api.protocol.Created;
import org.gridpanel.app.api.protocol.PageQuery;
import org.gridpanel.app.api.protocol.PageReply;
import org.gridpanel.app.api.protocol.UploadBody;
import org.gridpanel.app.api.register.OfRegister;
import org.gridpanel.assets.studies.photos.AssetPhotos;
import org.gridpanel.assets.studies.photos.PhotoView;
import org.gridpanel.io.file.Download;

/** The photos of a register's assets. */
@Path(OfRegister.PATH)
@Tag(name = "Registers")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class PhotosResource extends OfRegister {
  private static final String PHOTO = "The photo’s id.";

  @Schema(name = "Photo")
  record PhotoReply(long id, int asset, String name, String mediaType, int bytes, String hash) {
    static PhotoReply of(PhotoView photo) {
      return new PhotoReply(
          photo.id(), photo.asset(), photo.name(), photo.mediaType(), photo.bytes(), photo.hash());
    }
  }

  @Inject private AssetPhotos photos;

  @GET
  @Path("assets/{asset}/photos")
  @Operation(summary = "List an asset’s photos")
  public PageReply<PhotoReply> listPhotos(
      @PathParam("asset") int asset, @BeanParam PageQuery page) {
    return page.of(photos.list(caller(), register(), asset)).map(PhotoReply::of);
  }

  @POST
  @Created
  @Path("assets/{asset}/photos")
  @Operation(
      summary = "Add a JPEG, PNG, WebP or PDF file of up to 10 MB to an asset",
      description = "It goes with the asset into studies that start afterwards.")
  public PhotoReply addPhoto(@PathParam("asset") int asset, UploadBody file) {
    return PhotoReply.of(photos.add(caller(), register(), asset, file.name(), file.bytes()));
  }

  @GET
  @Path("photos/{photo}")
  @Produces({"image/jpeg", "image/png", "image/webp", "application/pdf"})
  @Operation(summary = "Download a photo")
  public Download downloadPhoto(@Parameter(description = PHOTO) @PathParam("photo") long photo) {
    return photos.open(caller(), register(), photo);
  }

  @DELETE
  @Path("photos/{photo}")
  @Operation(summary = "Delete a photo; the trail keeps its name and hash")
  public PhotoReply removePhoto(@Parameter(description = PHOTO) @PathParam("photo") long photo) {
    return PhotoReply.of(photos.remove(caller(), register(), photo));
  }
}
