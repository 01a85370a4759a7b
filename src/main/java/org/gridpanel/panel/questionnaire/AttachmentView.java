package org.gridpanel.panel.questionnaire;

import java.io.Serializable;
import org.gridpanel.core.text.Display;

/**
 * An attachment without its content.
 *
 * @param subject the id of the item, which its questions carry too
 * @param hash SHA-256 of the content, which the trail records too
 */
public record AttachmentView(
    long id, String subject, String name, String mediaType, int bytes, String hash)
    implements Serializable {

  /** Where a signed-in browser opens it. */
  public String address(String studyId) {
    return "/study/attachment?id=" + studyId + "&file=" + id;
  }

  /** Such as "240 kB". */
  public String size() {
    return bytes < 1 << 20
        ? Math.max(1, bytes >> 10) + " kB"
        : Display.EN.fixed(bytes / (double) (1 << 20), 1) + " MB";
  }
}
