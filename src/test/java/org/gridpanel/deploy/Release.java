package org.gridpanel.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridpanel.app.cli.Run;
import org.gridpanel.harness.Programs;

/** The release archive, unpacked, and run through the image's entry script. */
final class Release {
  private final Path home;
  private final Path scratch;
  private final Map<String, String> variables = new HashMap<>();

  Release(Path directory) throws IOException {
    scratch = directory;
    home = Files.createDirectories(directory.resolve("release"));
    Programs.run(
        "tar", "-xf", System.getProperty("gridpanel.release"), "--strip-components=1", "-C", home);
  }

  /** The release runs on this JDK where there is one, while all other tests use the build's. */
  static Optional<String> newerJava() {
    return Optional.ofNullable(System.getenv("JAVA_25_HOME"));
  }

  Path file(String name) {
    return home.resolve(name);
  }

  /** What the next commands find in their environment. */
  Map<String, String> variables() {
    return variables;
  }

  Process start(Path output, Object... words) throws IOException {
    return command(words).redirectErrorStream(true).redirectOutput(output.toFile()).start();
  }

  Run run(Object... words) throws IOException {
    Path out = scratch.resolve("out");
    Path err = scratch.resolve("err");
    int exit =
        command(words)
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start()
            .onExit()
            .join()
            .exitValue();
    return new Run(exit, Files.readString(out), Files.readString(err));
  }

  /** Its standard output, if it succeeds. */
  String ok(Object... words) throws IOException {
    Run run = run(words);
    assertThat(run.exit()).as(run.err()).isZero();
    return run.out().strip();
  }

  private ProcessBuilder command(Object... words) {
    var command =
        new ProcessBuilder(
            Stream.concat(Stream.of(file("docker/entrypoint.sh")), Stream.of(words))
                .map(Object::toString)
                .toList());
    // The JVM would announce these options on its standard error.
    command.environment().remove("JAVA_TOOL_OPTIONS");
    command.environment().put("JAVA_HOME", newerJava().orElse(System.getProperty("java.home")));
    command.environment().put("JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    command.environment().putAll(variables);
    return command.directory(scratch.toFile());
  }
}
