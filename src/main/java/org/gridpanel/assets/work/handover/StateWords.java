package org.gridpanel.assets.work.handover;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Spellings;
import org.gridpanel.record.job.JobState;

/** Reads a work order's status as a job's state. */
public final class StateWords {
  /** The meaning of a word that says nothing of the job's state. */
  public static final String KEEP = "keep";

  private static final Splitter CODES = Splitter.onPattern("[\\s,;/|+]+").omitEmptyStrings();

  /**
   * Maximo's and SAP's codes, SAP's also in German. Of several in a cell, the first here counts.
   */
  private static final Map<String, JobState> BY_CODE =
      ImmutableMap.<String, JobState>builder()
          .putAll(meaning(JobState.CANCELLED, "can ncmp"))
          .putAll(meaning(JobState.DONE, "comp close histedit teco clsd tabg abgs"))
          .putAll(meaning(JobState.CANCELLED, "dlfl dlt lövm"))
          .putAll(meaning(JobState.DEFERRED, "defer lkd sper"))
          .putAll(meaning(JobState.ISSUED, "appr inprg wsch wmatl wpcond rel frei"))
          .putAll(meaning(JobState.PLANNED, "wappr crtd erof"))
          .buildOrThrow();

  private static final Map<String, JobState> BY_WORD =
      ImmutableMap.<String, JobState>builder()
          .putAll(meaning(JobState.PLANNED, "planned created waiting_on_approval"))
          .putAll(meaning(JobState.ISSUED, "issued approved released in_progress"))
          .putAll(meaning(JobState.DONE, "done complete completed closed finished"))
          .putAll(meaning(JobState.DEFERRED, "deferred postponed on_hold"))
          .putAll(meaning(JobState.CANCELLED, "cancelled canceled"))
          .buildOrThrow();

  private final HandoverTerms terms;

  StateWords(HandoverTerms terms) {
    this.terms = terms;
  }

  static void requireMeaning(String meaning) {
    if (!meaning.equals(KEEP) && byKey(meaning).isEmpty()) {
      throw Refusal.invalid(
          Spellings.quoted(meaning)
              + " is not planned, issued, done, deferred, cancelled or keep.");
    }
  }

  /** Empty where the cell's meaning is not known. */
  Optional<JobState> read(String cell, JobState present) {
    String key = Spellings.key(cell);
    // Two states may share a word, and an export must still come back unchanged.
    if (key.equals(Spellings.key(terms.word(present)))) {
      return Optional.of(present);
    }
    String told = terms.meanings().get(key);
    if (told != null) {
      return told.equals(KEEP) ? Optional.of(present) : byKey(told);
    }
    return Stream.of(JobState.values())
        .filter(state -> key.equals(Spellings.key(terms.word(state))))
        .findFirst()
        .or(() -> Optional.ofNullable(BY_WORD.get(key)))
        .or(() -> Optional.ofNullable(BY_CODE.get(key)))
        .or(() -> ofSeveral(cell));
  }

  /** Such as “REL PCNF PRC SETC”. Only capitals count as codes: “can wait” cancels nothing. */
  private static Optional<JobState> ofSeveral(String cell) {
    List<String> codes = CODES.splitToList(cell);
    if (!codes.stream().allMatch(code -> code.matches("(?!NOT?$)[\\p{Lu}\\d]{2,6}\\*?"))) {
      return Optional.empty();
    }
    Set<String> keys = codes.stream().map(Spellings::key).collect(Collectors.toSet());
    return BY_CODE.entrySet().stream()
        .filter(code -> keys.contains(code.getKey()))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  private static Optional<JobState> byKey(String key) {
    return Stream.of(JobState.values()).filter(state -> state.key().equals(key)).findFirst();
  }

  private static Map<String, JobState> meaning(JobState state, String words) {
    return Maps.toMap(
        CODES.splitToStream(words).map(word -> Spellings.key(word.replace('_', ' '))).toList(),
        word -> state);
  }
}
