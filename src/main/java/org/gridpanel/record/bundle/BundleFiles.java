package org.gridpanel.record.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.AbstractIterator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.security.MessageDigest;
import java.util.Collections;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.gridpanel.core.json.Sha256;
import org.gridpanel.io.file.FileLimits;
import org.gridpanel.record.history.RecordFault;
import org.gridpanel.record.history.UntrustedJson;
import org.jspecify.annotations.Nullable;

/**
 * The files of a zip, each unpacked as it is read. How it was packed does not matter: order,
 * compression, a folder around everything, or the litter that file managers add.
 */
public final class BundleFiles {
  /** Of the zip's directory for each file, with room for a folder's name and a packer's extras. */
  private static final int LISTING = 200;

  private static final int CHUNK = 1 << 16;
  private static final Pattern LITTER =
      Pattern.compile("(^|/)(__MACOSX/|\\.DS_Store$|Thumbs\\.db$)");

  /** One line of a file, without its end. */
  record Line(String place, String text) {}

  private final NavigableMap<String, ZipArchiveEntry> files = new TreeMap<>();
  private final String name;
  private final BundleLimits limits;
  private final ZipFile archive;

  /** The caller closes the zip, once it is done with the bundle and its record. */
  public BundleFiles(String name, SeekableByteChannel zip, BundleLimits limits) {
    this.name = name;
    this.limits = limits;
    try {
      limits.checkBytes(name, zip.size());
      var metered =
          new MeteredChannel(
              zip,
              (long) LISTING * limits.files() + (1 << 20),
              () -> FileLimits.passed(name, limits.files(), "files"));
      archive =
          ZipFile.builder().setSeekableByteChannel(metered).setIgnoreLocalFileHeader(true).get();
      metered.lift();
      List<ZipArchiveEntry> entries =
          Collections.list(archive.getEntries()).stream()
              .filter(entry -> !entry.isDirectory() && !LITTER.matcher(entry.getName()).find())
              .toList();
      checkSizes(name, entries, limits);
      String folder = folder(name, entries);
      for (ZipArchiveEntry entry : entries) {
        String path = entry.getName();
        if (!path.startsWith(folder)) {
          throw new RecordFault(path, "This file is no part of the bundle.");
        }
        if (files.put(path.substring(folder.length()), entry) != null) {
          throw new RecordFault(path, "The zip holds this file twice.");
        }
      }
    } catch (IOException | IllegalArgumentException broken) {
      throw damaged(name);
    }
  }

  BundleLimits limits() {
    return limits;
  }

  String name() {
    return name;
  }

  /** The paths that begin so. */
  public Set<String> paths(String start) {
    return files.subMap(start, start + Character.MAX_VALUE).keySet();
  }

  Set<String> paths() {
    return files.keySet();
  }

  Optional<String> find(String path) {
    return files.containsKey(path) ? Optional.of(text(path)) : Optional.empty();
  }

  String text(String path) {
    return new String(bytes(path), UTF_8);
  }

  public String hash(String path) {
    MessageDigest digest = Sha256.digest();
    Content content = new Content(path);
    while (content.advance()) {
      digest.update(content.chunk, 0, content.length);
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  public <T> T read(String path, Class<T> type) {
    return UntrustedJson.read(path, text(path), type);
  }

  /** Hands out each line with its place, and keeps none, since a file may hold millions. */
  public void eachLine(String path, BiConsumer<String, String> reader) {
    lines(path).forEachRemaining(line -> reader.accept(line.place(), line.text()));
  }

  Iterator<Line> lines(String path) {
    Content content = new Content(path);
    return new AbstractIterator<>() {
      private long number;
      private int start;

      @Override
      protected @Nullable Line computeNext() {
        String place = path + ", line " + ++number;
        var line = new ByteArrayOutputStream();
        boolean ended = false;
        while (!ended) {
          if (start >= content.length) {
            start = 0;
            if (!content.advance()) {
              break;
            }
          }
          int end = start;
          while (end < content.length && content.chunk[end] != '\n') {
            end++;
          }
          line.write(content.chunk, start, end - start);
          limits.checkPiece(place, line.size());
          ended = end < content.length;
          start = end + 1;
        }
        if (!ended && line.size() == 0) {
          return endOfData();
        }
        String text = line.toString(UTF_8);
        if (!text.startsWith("{")) {
          throw new RecordFault(place, "It is not a JSON object.");
        }
        return new Line(place, text);
      }
    };
  }

  public byte[] bytes(String path) {
    Content content = new Content(path);
    limits.checkPiece(path, content.left);
    ByteBuffer all = ByteBuffer.allocate((int) content.left);
    while (content.advance()) {
      all.put(content.chunk, 0, content.length);
    }
    return all.array();
  }

  private static RecordFault damaged(String name) {
    return new RecordFault(name, "This is not a zip file, or a damaged one.");
  }

  private static void checkSizes(String name, List<ZipArchiveEntry> entries, BundleLimits limits) {
    if (entries.size() > limits.files()) {
      throw FileLimits.passed(name, limits.files(), "files");
    }
    long left = limits.unpackedBytes();
    for (ZipArchiveEntry entry : entries) {
      if (entry.getSize() < 0 || entry.getSize() > left) {
        throw FileLimits.passed(name, limits.unpackedBytes() >> 20, "MB unpacked");
      }
      left -= entry.getSize();
    }
  }

  private static String folder(String name, List<ZipArchiveEntry> entries) {
    return entries.stream()
        .map(ZipArchiveEntry::getName)
        .filter(
            path -> path.equals(BundleManifest.FILE) || path.endsWith("/" + BundleManifest.FILE))
        .min(Comparator.comparing(String::length))
        .map(path -> path.substring(0, path.length() - BundleManifest.FILE.length()))
        .orElseThrow(
            () ->
                new RecordFault(
                    name, "This is no GridPanel bundle: it has no " + BundleManifest.FILE + "."));
  }

  /** One file, chunk by chunk. It gives no more than the stated size, which may be a lie. */
  private final class Content {
    private final ZipArchiveEntry entry;
    private final InputStream in;
    private final byte[] chunk;
    private int length;
    private long left;
    private boolean ended;

    Content(String path) {
      ZipArchiveEntry found = files.get(path);
      if (found == null) {
        throw new RecordFault(path, "This file is missing.");
      }
      entry = found;
      if (entry.getMethod() != ZipEntry.STORED && entry.getMethod() != ZipEntry.DEFLATED) {
        throw new RecordFault(entry.getName(), "It is packed by another method than deflate.");
      }
      left = entry.getSize();
      chunk = new byte[(int) Math.min(CHUNK, left + 1)];
      try {
        in = archive.getInputStream(entry);
      } catch (IOException | IllegalArgumentException broken) {
        throw damaged(name);
      }
    }

    /** Reads the next chunk; false at the end. */
    boolean advance() {
      try {
        length = ended ? 0 : in.readNBytes(chunk, 0, chunk.length);
        left -= length;
        ended = length < chunk.length;
        if (ended) {
          in.close();
        }
      } catch (IOException | IllegalArgumentException broken) {
        throw damaged(name);
      }
      if (left < 0 || (ended && left > 0)) {
        throw new RecordFault(entry.getName(), "It has another size than the zip states.");
      }
      return length > 0;
    }
  }
}
