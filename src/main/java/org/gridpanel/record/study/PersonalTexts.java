package org.gridpanel.record.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.gridpanel.record.chain.ChainEntry;
import org.gridpanel.record.chain.ChainLink;
import org.gridpanel.record.chain.NameSearch;
import org.gridpanel.record.chain.TrailEvent;
import org.gridpanel.record.job.JobHistory;

/**
 * Picks the texts that go when a member is erased: their names, their own words, the reasons given
 * for steps about them, and the decisions' texts that name them. What others wrote elsewhere is
 * left for review, or erasing a seat with a well chosen name could silence them.
 */
public final class PersonalTexts {
  private final String member;
  private final NameSearch names;
  private final Set<String> unfinished = new HashSet<>();
  private final Map<Long, List<String>> found = new TreeMap<>();
  private boolean planTouched;

  private PersonalTexts(String member, NameSearch names) {
    this.member = member;
    this.names = names;
  }

  /**
   * Searches for all that the member was ever called.
   *
   * @param knownAs the member's present name, account and addresses
   * @param links at least all by or about the member
   */
  public static NameSearch namesOf(String member, List<String> knownAs, List<ChainLink> links) {
    List<String> all = new ArrayList<>(knownAs);
    for (ChainLink link : links) {
      link.text(TrailEvent.PERSON)
          .filter(name -> subject(link.entry()).equals(member))
          .ifPresent(all::add);
    }
    all.removeIf(member::equals);
    return new NameSearch(all);
  }

  /**
   * The names of the texts, by the sequence of their entry.
   *
   * @param links oldest first: at least all by or about the member, and all on plans and jobs
   */
  public static Map<Long, List<String>> of(String member, NameSearch names, List<ChainLink> links) {
    PersonalTexts texts = new PersonalTexts(member, names);
    links.forEach(texts::search);
    return texts.found;
  }

  /** Whether it is a sign-off's note or an attachment's file name that names the member. */
  public static boolean namedIn(TrailText text, NameSearch names) {
    return switch (text.kind()) {
      case SIGN_OFF -> names.inFull(text.text());
      case FILE_NAME -> names.names(text.text());
      default -> false;
    };
  }

  private void search(ChainLink link) {
    ChainEntry entry = link.entry();
    List<String> picked =
        entry.is(ResultHistory.PLAN_CHANGED)
            ? inPlan(entry, link)
            : JobHistory.owns(entry) ? inJob(link) : inStep(entry);
    List<String> present = picked.stream().filter(link.texts()::containsKey).toList();
    if (!present.isEmpty()) {
      found.put(entry.sequence(), present);
    }
  }

  private List<String> inStep(ChainEntry entry) {
    boolean about = subject(entry).equals(member);
    if (entry.is(RoundHistory.ANSWER_SAVED) || entry.is(RoundHistory.ANSWER_ENTERED)) {
      // The words are the expert's, whoever entered them.
      return about ? inAnswer(entry) : List.of();
    }
    if (about) {
      return List.of(TrailEvent.PERSON, TrailEvent.REASON, RecordedPost.TEXT);
    }
    return entry.actor().equals(member) ? List.of(TrailEvent.REASON) : List.of();
  }

  /** The before and after quotes a draft when it is saved, and again when it is replaced. */
  private List<String> inAnswer(ChainEntry entry) {
    String slot = entry.facts().path("round") + " " + entry.facts().path("question");
    boolean replacesDraft = unfinished.remove(slot);
    boolean draft = entry.texts().containsKey("draft");
    if (draft) {
      unfinished.add(slot);
    }
    return draft || replacesDraft
        ? List.of("draft", TrailEvent.REASON, TrailEvent.CHANGES)
        : List.of(TrailEvent.REASON);
  }

  /** Any later before and after may quote what goes. The plans' documents still tell the rest. */
  private List<String> inPlan(ChainEntry entry, ChainLink link) {
    List<String> picked = new ArrayList<>();
    link.texts()
        .forEach(
            (name, text) -> {
              boolean theirs = entry.actor().equals(member);
              if ((name.startsWith(TrailEvent.REASON_FOR) && (theirs || names.inFull(text.text())))
                  || (name.startsWith(TrailEvent.OWNER_OF) && names.names(text.text()))) {
                picked.add(name);
              }
            });
    planTouched |= !picked.isEmpty();
    if (planTouched) {
      picked.add(TrailEvent.CHANGES);
    }
    return picked;
  }

  /** A job's before and after repeats its owners. */
  private List<String> inJob(ChainLink link) {
    return TrailText.in(link)
        .filter(
            text ->
                switch (text.kind()) {
                  case OWNER, CHANGES -> names.names(text.text());
                  case OTHER -> text.author().equals(member) || names.inFull(text.text());
                  default -> false;
                })
        .map(TrailText::name)
        .toList();
  }

  static String subject(ChainEntry entry) {
    return entry.facts().path("member").asText(entry.actor());
  }
}
