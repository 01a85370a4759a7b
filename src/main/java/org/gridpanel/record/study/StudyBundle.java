package org.gridpanel.record.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridpanel.core.json.Json;
import org.gridpanel.io.file.FileLimits;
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

  /** Unpacks and checks a zip; {@link #verify} then checks its figures. */
  public StudyBundle(String name, byte[] zip, FileLimits limits) {
    super(name, zip, limits, STUDY, StudyRecord::new, StudyBundle::checkOutline);
  }

  public static StudyBundle at(Path file, FileLimits limits) throws IOException {
    return new StudyBundle(file.toString(), read(file, limits), limits);
  }

  public static byte[] write(StudyRecord record, SigningKey key, Instant now) {
    StudyHistory history = record.history();
    Map<String, Stream<String>> outline = new LinkedHashMap<>();
    outline.put(OUTLINE, Stream.of(Json.tree(StudyOutline.of(record)).toPrettyString()));
    outline.put(ANSWERS, history.rounds().answers().stream().map(Json::write));
    return BundleWriter.write(
        STUDY, record, outline, history.erasures().hasErasedTexts(), key, now);
  }

  /** Counts the answers again and recomputes every result. */
  @Override
  public Verification verify(Collection<String> pinned) {
    List<String> notes = new ArrayList<>(checkKeys(pinned));
    StudyRecord record = record();
    record.recount();
    notes.addAll(record.recompute());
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
