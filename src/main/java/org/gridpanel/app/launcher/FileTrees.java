package org.gridpanel.app.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The file operations that the JDK leaves out. */
public final class FileTrees {
  /** Work on files. */
  interface Work {
    void run() throws IOException;
  }

  /** What goes into a file. */
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  static final String DRAFT = ".draft";

  private FileTrees() {}

  static void copy(Path from, Path to) throws IOException {
    Files.createDirectories(to.resolveSibling(""));
    try (Stream<Path> paths = Files.walk(from)) {
      for (Path path : paths.toList()) {
        Files.copy(path, to.resolve(from.relativize(path)));
      }
    }
  }

  static void delete(Path tree) throws IOException {
    if (Files.exists(tree)) {
      try (Stream<Path> paths = Files.walk(tree)) {
        for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }

  static void replace(Path from, Path to) throws IOException {
    delete(to);
    copy(from, to);
  }

  static void createPrivately(Path directory) throws IOException {
    Files.createDirectories(
        directory,
        PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
  }

  /** Writes all or nothing, readable by the owner alone. */
  static void writePrivately(Path file, String text) throws IOException {
    writePrivately(file, out -> out.write(text.getBytes(UTF_8)));
  }

  static void writePrivately(Path file, Content content) throws IOException {
    writePrivately(file, file.resolveSibling("." + file.getFileName() + DRAFT), content);
  }

  static void writePrivately(Path file, Path draft, Content content) throws IOException {
    Files.deleteIfExists(draft);
    Files.createFile(
        draft, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    draft.toFile().deleteOnExit();
    try {
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
        content.writeTo(out);
      }
      try (var written = FileChannel.open(draft, WRITE)) {
        written.force(true);
      }
      Files.move(draft, file, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  public static void unzip(Path archive, Path into) throws IOException {
    try (var zip = FileSystems.newFileSystem(archive);
        Stream<Path> paths = Files.walk(zip.getPath("/"))) {
      for (Path path : paths.skip(1).toList()) {
        Files.copy(path, into.resolve(path.toString().substring(1)));
      }
    }
  }

  static boolean isEmpty(Path directory) throws IOException {
    return entries(directory).isEmpty();
  }

  /** Without what the top of a mounted volume always has. */
  static List<Path> entries(Path directory) throws IOException {
    if (!Files.exists(directory)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(directory)) {
      return entries.filter(entry -> !entry.endsWith("lost+found")).toList();
    }
  }

  /** Waits until no other process holds the lock, then does the work. */
  static void locked(Path lock, Work work) throws IOException {
    try (var channel = FileChannel.open(lock, CREATE, WRITE)) {
      channel.lock();
      work.run();
    }
  }
}
