package org.gridpanel.io.file;

import java.io.IOException;
import java.io.OutputStream;

/** A file that is written as it is sent, since it may be too large to hold. */
public record StreamedDownload(String fileName, String mediaType, Body body) {
  /** Writes the file. Whatever can be refused has been by then. */
  @FunctionalInterface
  public interface Body {
    void writeTo(OutputStream out) throws IOException;
  }

  public String contentDisposition() {
    return new Download(fileName, mediaType, new byte[0]).contentDisposition();
  }
}
