package org.gridpanel.cli.server;

import java.io.IOException;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "up", description = "Start GridPanel in the background, for this machine only.")
public final class UpCommand extends ServerCommand {
  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port of the pages (default: that of the last start, or 8080).")
  private @Nullable Integer port;

  @Override
  int run(DataDirectory data, PrintWriter out) throws IOException {
    printWelcome(launcher(data).up(port == null ? null : new Ports(port)), out);
    return 0;
  }
}
