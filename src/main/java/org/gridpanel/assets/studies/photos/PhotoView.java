package org.gridpanel.assets.studies.photos;

import java.io.Serializable;

/**
 * A photo without its content.
 *
 * @param hash SHA-256 of the content, which the trail records too
 */
public record PhotoView(long id, int asset, String name, String mediaType, int bytes, String hash)
    implements Serializable {
  /** Where a signed-in browser opens it. */
  public String address(String registerId) {
    return "/register/photo?id=" + registerId + "&file=" + id;
  }

  public boolean isImage() {
    return mediaType.startsWith("image/");
  }
}
