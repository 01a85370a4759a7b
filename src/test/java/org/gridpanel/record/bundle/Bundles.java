package org.gridpanel.record.bundle;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.gridpanel.io.file.StreamedDownload;
import org.gridpanel.record.chain.SigningKey;
import org.gridpanel.record.register.RegisterBundle;
import org.gridpanel.record.study.StudyBundle;
import org.gridpanel.record.study.StudyRecord;

/** Opens and writes small bundles in memory. */
public final class Bundles {
  private Bundles() {}

  public static BundleFiles files(byte[] zip) {
    return files(zip, BundleLimits.IMPORT);
  }

  public static BundleFiles files(byte[] zip, BundleLimits limits) {
    return new BundleFiles("b.zip", new SeekableInMemoryByteChannel(zip), limits);
  }

  public static StudyBundle study(byte[] zip) {
    return new StudyBundle(files(zip));
  }

  public static RegisterBundle register(byte[] zip) {
    return new RegisterBundle(files(zip));
  }

  /** Of the first release. */
  public static StudyBundle released() throws IOException {
    return study(Files.readAllBytes(Path.of("src/test/releases/0.1.0/bundle.zip")));
  }

  /** Of a record without attachments. */
  public static byte[] zip(StudyRecord record, SigningKey key, Instant now) {
    return bytes(out -> StudyBundle.write(record, hash -> Optional.empty(), key, now, out));
  }

  public static byte[] bytes(StreamedDownload file) {
    return bytes(file.body());
  }

  public static byte[] bytes(StreamedDownload.Body body) {
    var out = new ByteArrayOutputStream();
    try {
      body.writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  public static InputStream stream(StreamedDownload file) {
    return new ByteArrayInputStream(bytes(file));
  }
}
