package org.gridpanel.files;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** One part of a zip file, held to the size and checksum that the zip states for it. */
final class Part extends InputStream {
  private final ZipArchiveEntry entry;
  private final InputStream unpacked;
  private final CRC32 checksum = new CRC32();
  private long size;

  Part(ZipFile zip, ZipArchiveEntry entry) throws IOException {
    this.entry = entry;
    this.unpacked = zip.getInputStream(entry);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int count = unpacked.read(buffer, offset, length);
    if (count > 0) {
      size += count;
      checksum.update(buffer, offset, count);
    }
    if (size > entry.getSize() || (count < 0 && checksum.getValue() != entry.getCrc())) {
      throw new IOException(entry.getName() + " is not what the zip says it is");
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    unpacked.close();
  }
}
