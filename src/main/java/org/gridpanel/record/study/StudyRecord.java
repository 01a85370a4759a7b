package org.gridpanel.record.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.gridpanel.method.Model;
import org.gridpanel.record.chain.ChainLink;
import org.gridpanel.record.chain.SignedHead;
import org.gridpanel.record.history.RecordFault;
import org.gridpanel.record.history.TrailRecord;
import org.gridpanel.record.job.RecordedJob;
import org.gridpanel.record.replay.Replay;

/** A study's checked trail, with the checks of its counts and figures. */
public final class StudyRecord extends TrailRecord<StudyHistory> {
  public StudyRecord(
      ChainLink.Head head,
      Iterable<ChainLink> links,
      List<SignedHead> signatures,
      Function<String, Optional<String>> shelf) {
    super(new StudyHistory(), head, links, signatures, shelf);
  }

  public Model<?> model(String hash) {
    return RecordFault.reading(
        placeOf(hash), () -> Model.parse(history().setup().method(), text(hash)));
  }

  /** Faults unless all that was submitted, counted and solved follows from the recorded answers. */
  public void recount() {
    new Recount(this).check();
    jobs();
  }

  /**
   * The jobs that its approvals yield, as they stand. Faults at a change that breaks their rules.
   */
  public List<RecordedJob> jobs() {
    return JobReplay.of(history().setup().method(), history().kept().all(), this::text);
  }

  /** Solves every result again, and gives a note on each whose engine was corrected since. */
  public List<String> recompute() {
    List<String> notes = new ArrayList<>();
    Map<String, Replay> replays = new HashMap<>();
    for (ResultHistory.RecordedResult outcome : history().results().all()) {
      String place = Recount.placeOf(outcome);
      String model = history().presentHash(outcome.snapshot().inputs().model());
      Replay replay =
          replays.computeIfAbsent(
              outcome.hash(),
              hash ->
                  RecordFault.reading(
                      place, () -> Replay.of(outcome.snapshot(), this::text, model)));
      switch (replay.verdict()) {
        case DIFFERENT -> throw new RecordFault(place, replay.message());
        case ENGINE_CORRECTED -> notes.add(place + ": " + replay.message());
        case SAME -> {}
      }
    }
    return notes;
  }
}
