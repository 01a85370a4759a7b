package org.gridpanel.app.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gridpanel.core.refusal.Refusal;

/** Where one installation keeps its state. */
public final class DataDirectory {
  private final Path root;

  private DataDirectory(Path root) {
    this.root = root;
  }

  /** Every spelling of a directory, through links too, gives the same root. */
  public static DataDirectory at(Path path) throws IOException {
    Path root = resolveLinks(path.toAbsolutePath());
    if (root.toString().contains(";") || root.toString().contains("${")) {
      throw Refusal.invalid(
          "The servers cannot use a path with \";\" or \"${\" in it: "
              + root
              + ". Choose another with --data.");
    }
    if (Files.exists(root) && !Files.isDirectory(root)) {
      throw Refusal.invalid(root + " is a file. Give --data a directory.");
    }
    return new DataDirectory(root);
  }

  public Path root() {
    return root;
  }

  /** The application as WildFly runs it. */
  public Path deployment() {
    return run().resolve("deployments/gridpanel.war");
  }

  public boolean isInstalled() {
    return Files.exists(settingsFile());
  }

  /** Refuses to take over folders that an installation would overwrite. */
  void requireUnclaimed() {
    for (Path folder : folders()) {
      if (Files.exists(folder)) {
        throw Refusal.conflict(
            "%s exists, but %s does not. Restore that file, or give --data an empty directory."
                .formatted(folder, settingsFile()));
      }
    }
  }

  public void createFolders() throws IOException {
    for (Path folder : folders()) {
      FileTrees.createPrivately(folder);
    }
  }

  void deleteInstallation() throws IOException {
    Files.deleteIfExists(settingsFile());
    for (Path folder : folders()) {
      FileTrees.delete(folder);
    }
  }

  Path settingsFile() {
    return root.resolve("installation.properties");
  }

  /** It lies there from the start of a restore until that is complete. */
  Path restoreNote() {
    return root.resolve("restoring");
  }

  public void requireNoRestore() {
    if (Files.exists(restoreNote())) {
      throw Refusal.conflict(
          "A restore into "
              + root
              + " has not finished. If it was interrupted, give the same command again.");
    }
  }

  Path lockFile() {
    return root.resolve("lock");
  }

  Path databaseFolder() {
    return root.resolve("database");
  }

  /** The database's name as H2 wants it, without the file's suffix. */
  public Path database() {
    return databaseFolder().resolve("gridpanel");
  }

  Path keys() {
    return root.resolve("keys");
  }

  Path keycloak() {
    return root.resolve("keycloak");
  }

  public Path logs() {
    return root.resolve("logs");
  }

  /** WildFly's working directory, made anew at each start. */
  Path run() {
    return root.resolve("wildfly");
  }

  private List<Path> folders() {
    return List.of(databaseFolder(), keys(), keycloak(), logs(), run());
  }

  private static Path resolveLinks(Path path) throws IOException {
    Path parent = path.getParent();
    return parent == null || Files.exists(path)
        ? path.toRealPath()
        : resolveLinks(parent).resolve(path.getFileName()).normalize();
  }
}
