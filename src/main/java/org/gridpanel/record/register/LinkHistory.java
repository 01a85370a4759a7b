package org.gridpanel.record.register;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gridpanel.record.chain.TrailAction;
import org.gridpanel.record.history.EntryFacts;
import org.gridpanel.record.history.Feature;
import org.gridpanel.record.history.NamedDocuments;

/**
 * The studies that are tied to a register. An entry names a study by its id alone, since those who
 * read the register need not be allowed to know more of it.
 */
public final class LinkHistory implements Feature {
  public static final String STUDY = "linkedStudy";

  /** The hash of the study's {@link SubjectAssets}, from then on. */
  public static final String LINKS = "links";

  public static final TrailAction STUDY_LINKED =
      new TrailAction(
          "study.linked",
          TrailAction.Topic.REGISTER,
          "linked a study to {count} of the assets",
          TrailAction.Trait.SIGNED);
  public static final TrailAction STUDY_UNLINKED =
      new TrailAction(
          "study.unlinked",
          TrailAction.Topic.REGISTER,
          "unlinked a study",
          TrailAction.Trait.SIGNED);

  /** The id of the plan that a linked one was rolled forward from. */
  public static final String PREDECESSOR = "predecessor";

  public static final TrailAction PLAN_ROLLED =
      new TrailAction(
          "plan.rolled",
          TrailAction.Topic.REGISTER,
          "rolled a plan forward to {year}",
          TrailAction.Trait.SIGNED);

  private final NamedDocuments documents;
  private final Map<String, String> links = new TreeMap<>();

  LinkHistory(NamedDocuments documents) {
    this.documents = documents;
  }

  @Override
  public List<Step> steps() {
    return List.of(
        new Step(STUDY_LINKED, this::link),
        new Step(STUDY_UNLINKED, this::unlink),
        new Step(PLAN_ROLLED, this::roll));
  }

  /** The hash of each tied study's links, by the study's id. */
  public Map<String, String> links() {
    return Collections.unmodifiableMap(links);
  }

  private void link(EntryFacts facts) {
    documents.add(facts, facts.string(LINKS), "a study’s links");
    links.put(facts.string(STUDY), facts.string(LINKS));
  }

  private void unlink(EntryFacts facts) {
    facts.require(links.remove(facts.string(STUDY)) != null, "That study was not linked.");
  }

  private void roll(EntryFacts facts) {
    facts.require(
        links.containsKey(facts.string(STUDY)) && links.containsKey(facts.string(PREDECESSOR)),
        "Both plans must be linked to the register.");
  }
}
