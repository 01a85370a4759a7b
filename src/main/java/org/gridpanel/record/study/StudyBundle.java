package org.gridpanel.record.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridpanel.core.json.Json;
import org.gridpanel.core.json.Sha256;
import org.gridpanel.io.file.AttachmentType;
import org.gridpanel.io.file.Download;
import org.gridpanel.record.bundle.Bundle;
import org.gridpanel.record.bundle.BundleFiles;
import org.gridpanel.record.bundle.BundleWriter;
import org.gridpanel.record.bundle.Verification;
import org.gridpanel.record.chain.SigningKey;
import org.gridpanel.record.history.RecordFault;
import org.gridpanel.record.history.UntrustedJson;
import org.gridpanel.record.replay.GivenAnswer;

/** A study's bundle. Beside the trail it holds the study's outline and answers, ready to read. */
public final class StudyBundle extends Bundle<StudyRecord> {
  private static final String OUTLINE = "study.json";
  private static final String ANSWERS = "answers.jsonl";

  private final BundleFiles files;

  /** Checks a zip's files; {@link #verify} then checks its figures. */
  public StudyBundle(BundleFiles files) {
    super(files, STUDY, StudyRecord::new, StudyBundle::checkOutline);
    this.files = files;
  }

  /**
   * Writes the zip, and leaves the stream open.
   *
   * @param attached gives an attachment's content for its hash
   */
  public static void write(
      StudyRecord record,
      Function<String, Optional<byte[]>> attached,
      SigningKey key,
      Instant now,
      OutputStream out)
      throws IOException {
    StudyHistory history = record.history();
    Map<String, Stream<String>> outline = new LinkedHashMap<>();
    outline.put(OUTLINE, Stream.of(Json.tree(StudyOutline.of(record)).toPrettyString()));
    outline.put(ANSWERS, history.rounds().answers().stream().map(Json::write));
    var writer = new BundleWriter(out, now);
    for (String hash : history.attachments().hashes()) {
      writer.attach(checked(hash, attached.apply(hash)));
    }
    writer.finish(STUDY, record, outline, history.erasures().hasErasedTexts(), key);
  }

  /**
   * The attachment with this hash, named by it. Faults unless the content is what the trail says.
   */
  public static Download checked(String hash, Optional<byte[]> content) {
    String place = "Attachment " + hash;
    byte[] bytes = content.orElseThrow(() -> new RecordFault(place, "It is missing."));
    if (!Sha256.of(bytes).equals(hash)) {
      throw new RecordFault(place, "It was changed: it does not match its hash.");
    }
    return RecordFault.reading(place, () -> AttachmentType.checked(hash, bytes));
  }

  /** The content with this hash. The first release's bundles have none. */
  public Optional<byte[]> attachment(String hash) {
    return files.paths(ATTACHMENTS + hash).stream().findFirst().map(files::bytes);
  }

  /** Counts the answers again and recomputes every result. */
  @Override
  public Verification verify(Collection<String> pinned) {
    List<String> notes = new ArrayList<>(checkKeys(pinned));
    StudyRecord record = record();
    record.recount();
    notes.addAll(record.recompute());
    int absent = record.history().attachments().hashes().size();
    if (absent > 0 && files.paths(ATTACHMENTS).isEmpty()) {
      notes.add("Attached files that the trail names, but that were not exported: " + absent + ".");
    }
    int results = record.history().results().all().size();
    String more =
        results == 0
            ? "It holds no result yet."
            : "Results recomputed from the recorded answers and weights: " + results + ".";
    return Verification.of(record, more, keys(), notes);
  }

  private static void checkOutline(BundleFiles files, StudyRecord record) {
    compare(OUTLINE, "", files.read(OUTLINE, ObjectNode.class), Json.tree(StudyOutline.of(record)));
    checkAnswers(files, record.history().rounds().answers());
    Set<String> hashes = record.history().attachments().hashes();
    for (String path : files.paths(ATTACHMENTS)) {
      String name = path.substring(ATTACHMENTS.length());
      String hash = name.replaceFirst("\\..*", "");
      if (!hashes.contains(hash)) {
        throw new RecordFault(path, "The trail has no such attachment, or it was removed.");
      }
      if (!checked(hash, Optional.of(files.bytes(path))).fileName().equals(name)) {
        throw new RecordFault(path, "Its name does not end as that of its type should.");
      }
    }
    if (!files.paths(ATTACHMENTS).isEmpty()) {
      for (String hash : hashes) {
        if (files.paths(ATTACHMENTS + hash).isEmpty()) {
          throw new RecordFault("Attachment " + hash, "It is missing.");
        }
      }
    }
  }

  private static void checkAnswers(BundleFiles files, List<GivenAnswer> answers) {
    Iterator<GivenAnswer> due = answers.iterator();
    files.eachLine(
        ANSWERS,
        (place, line) -> {
          if (!due.hasNext()) {
            throw new RecordFault(place, "The trail has no such answer.");
          }
          GivenAnswer given = due.next();
          if (line.equals(Json.write(given))) {
            return;
          }
          compare(
              place + " (trail entry " + given.sequence() + ")",
              "",
              UntrustedJson.read(place, line, ObjectNode.class),
              Json.tree(given));
        });
    if (due.hasNext()) {
      throw new RecordFault(
          ANSWERS, "The answer of trail entry " + due.next().sequence() + " is missing.");
    }
  }
}
