package org.gridpanel.record.member;

import java.util.ArrayList;
import java.util.List;
import org.gridpanel.record.chain.ChainEntry;
import org.gridpanel.record.chain.TrailAction;
import org.gridpanel.record.chain.TrailAction.Topic;
import org.gridpanel.record.chain.TrailAction.Trait;
import org.gridpanel.record.history.EntryFacts;
import org.gridpanel.record.history.Feature;
import org.gridpanel.record.history.NamedDocuments;

/** The erasures of members and of single texts, which must explain all that a record lacks. */
public final class ErasureHistory implements Feature {
  public static final TrailAction MEMBER_ERASED =
      new TrailAction(
          "member.erased",
          Topic.PEOPLE,
          "erased the name and words of {member}",
          Trait.SIGNED,
          Trait.BY_OPERATOR);
  public static final TrailAction TEXTS_ERASED =
      new TrailAction(
          "texts.erased",
          Topic.PEOPLE,
          "erased free text; texts erased: {count}",
          Trait.SIGNED,
          Trait.BY_OPERATOR);

  /** How far an erasure may reach in one kind of trail. */
  public interface Reach {
    /** The documents that this entry names, and that may lose a text. */
    List<String> replaceable(ChainEntry entry);

    /** Those that must stay as they are, whoever else names them. */
    List<String> fixed(ChainEntry entry);

    /** The replaceable documents in words. */
    String replaceableKinds();

    /**
     * Whether any member's erasure can take texts from the entry, and not only its actor's or its
     * member's.
     */
    default boolean mayConcernAnyone(ChainEntry entry) {
      return false;
    }
  }

  private final MissingTexts missing;
  private final Redactions redactions;
  private final MemberHistory members;
  private final NamedDocuments documents;

  public ErasureHistory(MemberHistory members, NamedDocuments documents, Reach reach) {
    missing = new MissingTexts(reach);
    redactions = new Redactions(reach);
    this.members = members;
    this.documents = documents;
  }

  @Override
  public List<Step> steps() {
    return List.of(
        new Step(MEMBER_ERASED, this::eraseMember), new Step(TEXTS_ERASED, this::eraseTexts));
  }

  @Override
  public void observe(EntryFacts facts) {
    missing.note(facts);
    redactions.note(facts);
  }

  @Override
  public void finish() {
    missing.requireExplained();
  }

  @Override
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    List<String> erased =
        members.all().stream()
            .filter(MemberHistory.Seat::erased)
            .map(MemberHistory.Seat::pseudonym)
            .toList();
    if (!erased.isEmpty()) {
      notes.add(
          "The trail records that the names and words of these members were erased: "
              + String.join(", ", erased)
              + ".");
    }
    notes.addAll(redactions.inWords(documents.all()));
    return notes;
  }

  public boolean hasErasedTexts() {
    return !redactions.isEmpty();
  }

  public String presentHash(String hash) {
    return redactions.presentHash(hash);
  }

  private void eraseMember(EntryFacts facts) {
    members.requireCoordinator(facts);
    members.erase(facts);
    missing.explain(facts);
  }

  private void eraseTexts(EntryFacts facts) {
    members.requireCoordinator(facts);
    missing.explain(facts);
  }
}
