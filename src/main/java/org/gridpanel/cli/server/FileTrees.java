package org.gridpanel.cli.server;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.stream.Stream;

/** The file operations that the JDK leaves out. */
final class FileTrees {
  /** Work on files. */
  interface Work {
    void run() throws IOException;
  }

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

  /** Writes all or nothing, readable by the owner alone, as every temporary file is. */
  static void writePrivately(Path file, String text) throws IOException {
    Path draft = Files.createTempFile(file.resolveSibling(""), "draft", null);
    Files.move(Files.writeString(draft, text), file, ATOMIC_MOVE);
  }

  /** Waits until no other process holds the lock, then does the work. */
  static void locked(Path lock, Work work) throws IOException {
    try (var channel = FileChannel.open(lock, CREATE, WRITE)) {
      channel.lock();
      work.run();
    }
  }
}
