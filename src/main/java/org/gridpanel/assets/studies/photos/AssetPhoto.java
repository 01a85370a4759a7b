package org.gridpanel.assets.studies.photos;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.gridpanel.io.file.Download;
import org.gridpanel.platform.database.ScopeRow;

/** A photo or PDF of one asset. Lists read its columns, so that the content stays unloaded. */
@Entity
@Table(name = "asset_photo")
@SuppressWarnings("UnusedVariable") // Queries read the columns.
class AssetPhoto extends ScopeRow {
  @Column(name = "asset_id")
  private int assetId;

  private String name;

  @Column(name = "media_type")
  private String mediaType;

  @Column(name = "byte_count")
  private int byteCount;

  private String hash;
  private byte[] content;

  protected AssetPhoto() {}

  AssetPhoto(String registerId, int assetId, Download file, String hash) {
    super(registerId);
    this.assetId = assetId;
    this.hash = hash;
    name = file.fileName();
    mediaType = file.mediaType();
    content = file.bytes();
    byteCount = content.length;
  }

  PhotoView view() {
    return new PhotoView(id(), assetId, name, mediaType, byteCount, hash);
  }

  Download file() {
    return new Download(name, mediaType, content);
  }
}
