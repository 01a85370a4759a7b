package org.gridpanel.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.record.bundle.Bundle;
import org.gridpanel.record.bundle.BundleFiles;
import org.gridpanel.record.bundle.BundleLimits;
import org.gridpanel.record.bundle.Verification;
import org.gridpanel.record.chain.ChainLink;
import org.gridpanel.record.chain.SigningKey;
import org.gridpanel.record.history.RecordFault;
import org.gridpanel.record.register.AssetChanges;
import org.gridpanel.record.register.RegisterBundle;
import org.gridpanel.record.study.ReceiptProof;
import org.gridpanel.record.study.ResultHistory;
import org.gridpanel.record.study.StudyBundle;
import org.gridpanel.record.study.StudyHistory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Checks a bundle with no server and no network. */
@Command(
    name = "verify",
    description =
        "Check an exported study or register: exit 0 if it is sound, else 1 with the"
            + " first fault.")
final class VerifyCommand implements Callable<Integer> {
  private static final int UNSOUND = 1;
  private static final int LONGEST_SIDE_FILE = 50 << 20;

  @Spec CommandSpec spec;

  @Parameters(paramLabel = "BUNDLE", description = "The zip.")
  Path file;

  @Option(
      names = "--key",
      paramLabel = "KEY",
      description =
          "Accept only this key: a fingerprint, or a file with one or with the public key."
              + " One key of a rotation is enough. May be repeated.")
  List<String> keys = new ArrayList<>();

  @Option(
      names = "--receipt",
      paramLabel = "FILE",
      description = "Also check that this receipt's answers were counted. May be repeated.")
  List<Path> receipts = new ArrayList<>();

  @Override
  public Integer call() {
    List<String> pinned = keys.stream().map(VerifyCommand::fingerprint).toList();
    Map<Path, String> held = new LinkedHashMap<>();
    receipts.forEach(receipt -> held.put(receipt, textOf(receipt)));
    List<String> lines = new ArrayList<>();
    try (FileChannel zip = FileChannel.open(file)) {
      Bundle<?> bundle = open(zip);
      describe(bundle, lines);
      Verification verification = bundle.verify(pinned);
      if (bundle instanceof StudyBundle study) {
        held.forEach(
            (path, json) -> lines.add(ReceiptProof.check(path.toString(), json, study.record())));
      } else if (!held.isEmpty()) {
        throw Refusal.invalid("A receipt belongs to a study, and this is a register’s bundle.");
      }
      lines.addAll(verification.notes());
      lines.add("Sound. " + verification.summary());
      if (pinned.isEmpty()) {
        lines.add("Anyone can make a key: compare it with one you trust, or pin that with --key.");
      }
      print(spec.commandLine().getOut(), lines);
      return 0;
    } catch (IOException e) {
      return unsound(
          lines, new RecordFault(file.toString(), "There is no such file, or it cannot be read."));
    } catch (RecordFault fault) {
      return unsound(lines, fault);
    }
  }

  private int unsound(List<String> lines, RecordFault fault) {
    lines.add("NOT SOUND. " + fault.problem());
    print(spec.commandLine().getOut(), lines);
    return UNSOUND;
  }

  private Bundle<?> open(FileChannel zip) {
    try {
      var files = new BundleFiles(file.toString(), zip, BundleLimits.VERIFY);
      return Bundle.kindOf(files).equals(RegisterBundle.KIND)
          ? new RegisterBundle(files)
          : new StudyBundle(files);
    } catch (Refusal tooLarge) {
      throw new RecordFault("The bundle", tooLarge.getMessage());
    }
  }

  private static void describe(Bundle<?> bundle, List<String> lines) {
    ChainLink.Head head = bundle.record().head();
    List<String> figures = new ArrayList<>();
    if (bundle instanceof StudyBundle study) {
      StudyHistory history = study.record().history();
      lines.add("Study     " + history.setup().settings().title() + " (" + head.study() + ")");
      for (ResultHistory.RecordedResult outcome : history.results().all()) {
        figures.add(
            "Result %-2s %s (%s)".formatted(outcome.number(), outcome.hash(), outcome.state()));
      }
    } else if (bundle instanceof RegisterBundle register) {
      AssetChanges changes = register.record().history().changes();
      RiskBasis basis = register.record().basis();
      lines.add("Register  " + changes.title() + " (" + head.study() + ")");
      figures.add("Assets    " + changes.assetCount());
      figures.add(
          "Risk      " + basis.money(changes.risk().recorded()) + " a year in " + basis.year());
    }
    lines.add("Exported  " + bundle.exportedAt());
    lines.add("Head      " + head.hash() + " (entry " + head.sequence() + ")");
    bundle.keys().forEach(key -> lines.add("Key       " + key));
    lines.addAll(figures);
  }

  /** A bundle's text must not steer the terminal, or fake a line of this report. */
  private static void print(PrintWriter out, List<String> lines) {
    lines.forEach(line -> out.println(line.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", " ")));
  }

  private static String fingerprint(String key) {
    return SigningKey.readFingerprint(new File(key).isFile() ? textOf(Path.of(key)) : key);
  }

  private static String textOf(Path path) {
    try (InputStream in = Files.newInputStream(path)) {
      return new String(in.readNBytes(LONGEST_SIDE_FILE), UTF_8).replace("\uFEFF", "");
    } catch (IOException e) {
      throw Refusal.invalid(path + ": There is no such file, or it cannot be read.");
    }
  }
}
