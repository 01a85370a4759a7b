package org.gridpanel.harness;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Other people's public data, which lies beside the checkout and is never copied into it. */
public final class SharedData {
  public static final Path ROOT = Path.of("..", "shared", "data");

  private SharedData() {}

  /** A file or folder, such as {@code fmea}. The test is skipped where it is absent. */
  public static Path path(String name) {
    Path path = ROOT.resolve(name);
    assumeTrue(Files.exists(path), () -> "Skipped: the public data " + path + " is not here.");
    return path;
  }
}
