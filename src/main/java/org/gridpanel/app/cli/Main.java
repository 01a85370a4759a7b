package org.gridpanel.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.util.ResourceBundle;
import org.gridpanel.app.cli.analyze.AnalyzeCommand;
import org.gridpanel.app.launcher.command.BackupCommand;
import org.gridpanel.app.launcher.command.BackupKeyCommand;
import org.gridpanel.app.launcher.command.DownCommand;
import org.gridpanel.app.launcher.command.EraseCommand;
import org.gridpanel.app.launcher.command.InviteCommand;
import org.gridpanel.app.launcher.command.ResetPasswordCommand;
import org.gridpanel.app.launcher.command.RestoreCommand;
import org.gridpanel.app.launcher.command.RolesCommand;
import org.gridpanel.app.launcher.command.RotateKeyCommand;
import org.gridpanel.app.launcher.command.StatusCommand;
import org.gridpanel.app.launcher.command.TokenCommand;
import org.gridpanel.app.launcher.command.UpCommand;
import org.gridpanel.core.refusal.Refusal;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The entry point. Subcommands write to their command line's {@code getOut} and {@code getErr}. */
@Command(
    name = "gridpanel",
    description = "Expert judgment for grid assets.",
    synopsisSubcommandLabel = "COMMAND",
    versionProvider = Main.Version.class,
    subcommands = {
      UpCommand.class,
      StatusCommand.class,
      DownCommand.class,
      TokenCommand.class,
      InviteCommand.class,
      RotateKeyCommand.class,
      RolesCommand.class,
      BackupCommand.class,
      BackupKeyCommand.class,
      RestoreCommand.class,
      ResetPasswordCommand.class,
      EraseCommand.class,
      AnalyzeCommand.class,
      VerifyCommand.class
    })
public final class Main {
  private static final int REFUSED = 2;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the release.")
  boolean version;

  /** The build writes the release's number into a resource. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"GridPanel " + ResourceBundle.getBundle("build").getString("version")};
    }
  }

  private Main() {}

  public static void main(String[] args) {
    var out = new PrintWriter(new FileOutputStream(FileDescriptor.out), false, UTF_8);
    var err = new PrintWriter(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    System.exit(run(out, err, args));
  }

  /** Runs one command and gives its exit code. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    try {
      return new CommandLine(new Main())
          .setOut(out)
          .setErr(err)
          .setExpandAtFiles(false)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .setExecutionExceptionHandler(Main::explain)
          .execute(args);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int explain(Exception failure, CommandLine command, ParseResult parsed)
      throws Exception {
    if (!(failure instanceof Refusal refusal)) {
      throw failure;
    }
    if (refusal.problems().isEmpty()) {
      command.getErr().println(refusal.getMessage());
    }
    refusal.problems().forEach(command.getErr()::println);
    return REFUSED;
  }
}
