package org.gridpanel.cli.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServerCacheTest {
  @TempDir Path directory;

  @Test
  void anEntryIsMadeOnceAndAFailedAttemptLeavesNoTraceInIt() throws IOException {
    var cache = new ServerCache(directory, Checkout.current(), new PrintWriter(new StringWriter()));
    ServerCache.Recipe failing =
        draft -> {
          Files.createFile(draft.resolve("half"));
          throw new IOException("The disk is full");
        };
    assertThatThrownBy(() -> cache.entry("server", "Making", failing))
        .isInstanceOf(IOException.class);

    cache.entry("server", "Making", draft -> Files.createFile(draft.resolve("whole")));
    assertThat(cache.entry("server", "Making", failing).toFile().list()).containsExactly("whole");
  }
}
