package org.gridpanel.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The programs besides Java that tests use. */
public final class Programs {
  private Programs() {}

  /** On the PATH, or else in one of these directories. */
  public static Optional<Path> find(String name, Path... elsewhere) {
    return Stream.concat(
            Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv().getOrDefault("PATH", ""))
                .map(Path::of),
            Stream.of(elsewhere))
        .map(folder -> folder.resolve(name))
        .filter(Files::isExecutable)
        .findFirst();
  }

  /** Whether tests may be skipped for want of it: in CI they must fail instead. */
  public static boolean isExcused(Optional<Path> program) {
    return program.isEmpty() && System.getenv("CI") == null;
  }

  /** Fails, showing the output, unless the command succeeds. */
  public static void run(Object... command) {
    try {
      Process process =
          new ProcessBuilder(Stream.of(command).map(Object::toString).toList())
              .directory(new File(System.getProperty("java.io.tmpdir")))
              .redirectErrorStream(true)
              .start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      assertThat(process.onExit().join().exitValue())
          .as("%s%n%s", List.of(command), output)
          .isZero();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Servers refuse to run as root, so there the command is for the user "nobody". */
  public static List<String> withoutRoot(Object... command) {
    Stream<String> change =
        isRoot()
            ? Stream.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups")
            : Stream.empty();
    return Stream.concat(change, Stream.of(command).map(Object::toString)).toList();
  }

  /** Gives a folder to the user of {@link #withoutRoot}. */
  public static void handOver(Path folder) {
    if (isRoot()) {
      run("chown", "-R", "65534:65534", folder);
    }
  }

  private static boolean isRoot() {
    return System.getProperty("user.name").equals("root");
  }
}
