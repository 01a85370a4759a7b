package org.gridpanel.io.file;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * Room on disk for what is too large to hold. It has no name, so not even a kill leaves it behind.
 */
public final class ScratchFile {
  private ScratchFile() {}

  /** A file with what the body writes, ready to be read from its start. Close it after use. */
  public static FileChannel of(StreamedDownload.Body body) {
    // The system's folder may lie in memory.
    String folder =
        System.getProperty("jboss.server.temp.dir", System.getProperty("java.io.tmpdir"));
    try {
      FileChannel file =
          FileChannel.open(
              Files.createTempFile(Path.of(folder), "gridpanel", ".tmp"),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
      try {
        OutputStream out = new BufferedOutputStream(Channels.newOutputStream(file), 1 << 16);
        body.writeTo(out);
        out.flush();
        return file.position(0);
      } catch (IOException | RuntimeException failure) {
        file.close();
        throw failure;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Runs the body to its end now, so that it can still refuse, and gives what sends the outcome
   * once.
   */
  public static StreamedDownload.Body spooled(StreamedDownload.Body body) {
    FileChannel file = of(body);
    return out -> {
      try (InputStream in = Channels.newInputStream(file)) {
        in.transferTo(out);
      }
    };
  }
}
