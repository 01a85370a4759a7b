package org.gridpanel.record.study;

import com.fasterxml.jackson.core.type.TypeReference;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.core.json.Json;
import org.gridpanel.core.json.Sha256;
import org.gridpanel.record.chain.ChainEntry;
import org.gridpanel.record.chain.ChainLink;
import org.gridpanel.record.chain.Change;
import org.gridpanel.record.chain.TrailEvent;
import org.gridpanel.record.job.JobEntries;

/**
 * A free text beside one entry, which can be erased by itself.
 *
 * @param name its name in the entry
 * @param text as people read it
 */
public record TrailText(ChainEntry entry, String name, Kind kind, String text) {
  /** What a before and after must repeat of a text to count as quoting it. It cuts long ones. */
  private static final int QUOTED = 60;

  private static final int SHORTEST_QUOTE = 4;

  /** What the text is to a reader. */
  public enum Kind {
    TITLE("Title"),
    QUESTION("Study’s question"),
    OWNER("Owner of an action"),
    DECISION("Reason for a decision"),
    ON_JOB("Work order or tag"),
    SIGN_OFF("Note on a sign-off"),
    FILE_NAME("File name"),
    POST("Post"),
    DRAFT("Unfinished answer"),
    ANSWER("Reason for an answer"),
    CHANGES("Before and after"),
    OTHER("Reason for a step");

    private final String label;

    Kind(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  /** All but people's names, which go only with their seat. */
  public static Stream<TrailText> in(ChainLink link) {
    ChainEntry entry = link.entry();
    return link.without(TrailEvent.PERSON).texts().entrySet().stream()
        .map(each -> of(entry, each.getKey(), each.getValue().text()));
  }

  /** For each name, the sequences of these texts' entries: what an erasure records. */
  public static Map<String, List<Long>> places(List<TrailText> texts) {
    return texts.stream()
        .collect(
            Collectors.groupingBy(
                TrailText::name,
                TreeMap::new,
                Collectors.mapping(text -> text.entry().sequence(), Collectors.toList())));
  }

  /** The same for all copies of a text. Two people's equal words are not copies. */
  public String id() {
    return switch (kind) {
      case TITLE, QUESTION, OWNER, DECISION, ON_JOB, FILE_NAME, CHANGES -> idOf(kind.name(), text);
      default -> idOf(kind + " " + author(), text);
    };
  }

  public static String idOf(String kind, String text) {
    return Sha256.of(kind + ":" + text).substring(0, 24);
  }

  /** An answer's words are the expert's, whoever entered them. */
  public String author() {
    return isAnswer(entry) ? PersonalTexts.subject(entry) : entry.actor();
  }

  /** Whether this is a before and after that repeats the other text, and must go with it. */
  public boolean quotes(TrailText other) {
    return switch (other.kind) {
      case TITLE, QUESTION, OWNER, DECISION, ON_JOB -> quotes(other.text);
      case DRAFT -> isAnswer(entry) && author().equals(other.author()) && repeats(other.text);
      default -> false;
    };
  }

  /** The same, for a text of the model or of the decisions. */
  public boolean quotes(String other) {
    return !isAnswer(entry) && repeats(other);
  }

  private boolean repeats(String other) {
    return kind == Kind.CHANGES
        && (other.length() < SHORTEST_QUOTE
            ? text.contains("“" + other + "”")
            : text.contains(other.substring(0, Math.min(QUOTED, other.length()))));
  }

  private static TrailText of(ChainEntry entry, String name, String stored) {
    if (!name.equals(TrailEvent.CHANGES)) {
      return new TrailText(entry, name, kindOf(entry, name), stored);
    }
    String told =
        Json.read(stored, new TypeReference<List<Change>>() {}).stream()
            .map(each -> "%s: “%s” → “%s”".formatted(each.what(), each.before(), each.after()))
            .collect(Collectors.joining("\n"));
    return new TrailText(entry, name, Kind.CHANGES, told);
  }

  private static Kind kindOf(ChainEntry entry, String name) {
    if (name.startsWith(TrailEvent.OWNER_OF)) {
      return Kind.OWNER;
    }
    if (name.startsWith(TrailEvent.REASON_FOR)) {
      return Kind.DECISION;
    }
    if (Stream.of(
            ResultHistory.RESULT_SUBMITTED,
            ResultHistory.RESULT_APPROVED,
            ResultHistory.RESULT_REJECTED)
        .anyMatch(entry::is)) {
      return Kind.SIGN_OFF;
    }
    return switch (name) {
      case "title" -> Kind.TITLE;
      case "question" -> Kind.QUESTION;
      case "name", "file" -> Kind.FILE_NAME;
      case JobEntries.WORK_ORDER, JobEntries.SUCCESSOR_TAG -> Kind.ON_JOB;
      case "draft" -> Kind.DRAFT;
      case RecordedPost.TEXT -> Kind.POST;
      default -> isAnswer(entry) ? Kind.ANSWER : Kind.OTHER;
    };
  }

  private static boolean isAnswer(ChainEntry entry) {
    return entry.is(RoundHistory.ANSWER_SAVED) || entry.is(RoundHistory.ANSWER_ENTERED);
  }
}
