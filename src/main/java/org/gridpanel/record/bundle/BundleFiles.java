package org.gridpanel.record.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.gridpanel.core.json.Sha256;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.io.file.FileLimits;
import org.gridpanel.record.history.RecordFault;
import org.gridpanel.record.history.UntrustedJson;

/**
 * The files of a zip in memory, each unpacked when it is read. How it was packed does not matter:
 * order, compression, a folder around everything, or the litter that file managers add.
 */
public final class BundleFiles {
  private static final int MOST_FILES = 100_000;
  private static final Pattern LITTER =
      Pattern.compile("(^|/)(__MACOSX/|\\.DS_Store$|Thumbs\\.db$)");

  private final Map<String, ZipArchiveEntry> files = new TreeMap<>();
  private final String name;
  private final ZipFile archive;

  BundleFiles(String name, byte[] zip, FileLimits limits) {
    requireWithin(name, zip.length, limits.bytes(), "MB");
    this.name = name;
    try {
      archive = ZipFile.builder().setByteArray(zip).setIgnoreLocalFileHeader(true).get();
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

  /** Refuses a size past its limit, which is told in megabytes. */
  static void requireWithin(String name, long size, long limit, String unit) {
    if (size < 0 || size > limit) {
      throw Refusal.tooLarge(
          String.format(
              Locale.ROOT, "%s: This is over the limit of %,d %s.", name, limit >> 20, unit));
    }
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

  String hash(String path) {
    return Sha256.of(bytes(path));
  }

  public <T> T read(String path, Class<T> type) {
    return UntrustedJson.read(path, text(path), type);
  }

  /** Hands out each line with its place, and keeps none, since a file may hold millions. */
  public void eachLine(String path, BiConsumer<String, String> reader) {
    byte[] bytes = bytes(path);
    int number = 0;
    int start = 0;
    while (start < bytes.length) {
      int end = start;
      while (end < bytes.length && bytes[end] != '\n') {
        end++;
      }
      number++;
      String place = path + ", line " + number;
      if (end == start || bytes[start] != '{') {
        throw new RecordFault(place, "It is not a JSON object.");
      }
      reader.accept(place, new String(bytes, start, end - start, UTF_8));
      start = end + 1;
    }
  }

  private byte[] bytes(String path) {
    ZipArchiveEntry entry = files.get(path);
    if (entry == null) {
      throw new RecordFault(path, "This file is missing.");
    }
    try {
      return unpack(archive, entry);
    } catch (IOException | IllegalArgumentException broken) {
      throw damaged(name);
    }
  }

  private static RecordFault damaged(String name) {
    return new RecordFault(name, "This is not a zip file, or a damaged one.");
  }

  private static void checkSizes(String name, List<ZipArchiveEntry> entries, FileLimits limits) {
    if (entries.size() > MOST_FILES) {
      throw Refusal.tooLarge(name + ": This is over the limit of 100,000 files.");
    }
    long total = 0;
    for (ZipArchiveEntry entry : entries) {
      total = entry.getSize() < 0 ? -1 : total + entry.getSize();
      requireWithin(name, total, limits.unpackedBytes(), "MB unpacked");
      requireWithin(name, entry.getSize(), FileLimits.COMMAND_LINE.unpackedBytes(), "MB unpacked");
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

  /** Reads no more than the stated size, so that a lie about it cannot fill the memory. */
  private static byte[] unpack(ZipFile archive, ZipArchiveEntry entry) throws IOException {
    if (entry.getMethod() != ZipEntry.STORED && entry.getMethod() != ZipEntry.DEFLATED) {
      throw new RecordFault(entry.getName(), "It is packed by another method than deflate.");
    }
    try (InputStream in = archive.getInputStream(entry)) {
      byte[] bytes = in.readNBytes((int) entry.getSize());
      if (bytes.length != entry.getSize() || in.read() >= 0) {
        throw new RecordFault(entry.getName(), "It has another size than the zip states.");
      }
      return bytes;
    }
  }
}
