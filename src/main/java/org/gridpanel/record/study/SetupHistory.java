package org.gridpanel.record.study;

import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.gridpanel.record.chain.TrailAction;
import org.gridpanel.record.chain.TrailAction.Topic;
import org.gridpanel.record.history.EntryFacts;
import org.gridpanel.record.history.Feature;
import org.gridpanel.record.history.NamedDocuments;
import org.gridpanel.record.member.MemberHistory;
import org.jspecify.annotations.Nullable;

/** A study's creation, settings and model as the trail tells them. */
public final class SetupHistory implements Feature {
  public static final TrailAction STUDY_CREATED =
      new TrailAction("study.created", Topic.STUDY, "created the study “{title}”");
  public static final TrailAction STUDY_CHANGED =
      new TrailAction("study.changed", Topic.STUDY, "changed the study’s settings");
  public static final TrailAction MODEL_CHANGED =
      new TrailAction(
          "model.changed",
          Topic.STUDY,
          "changed the model (now version {version})",
          TrailAction.Trait.BY_SYSTEM);

  /** The study's settings. */
  public record Settings(
      String title, String question, boolean secondApprover, boolean namesInReports) {}

  private final NavigableMap<Long, String> models = new TreeMap<>();
  private @Nullable String method;
  private @Nullable Settings settings;
  private final MemberHistory members;
  private final NamedDocuments documents;

  SetupHistory(MemberHistory members, NamedDocuments documents) {
    this.members = members;
    this.documents = documents;
  }

  @Override
  public List<Step> steps() {
    return List.of(
        new Step(STUDY_CREATED, this::create),
        new Step(STUDY_CHANGED, this::adoptSettings),
        new Step(MODEL_CHANGED, this::adoptModel));
  }

  @Override
  public void observe(EntryFacts facts) {
    facts.require(
        facts.sequence() > 1 || facts.entry().is(STUDY_CREATED), "It does not create the study.");
  }

  public String method() {
    return Objects.requireNonNull(method);
  }

  public Settings settings() {
    return Objects.requireNonNull(settings);
  }

  /** The hash of each version of the model, oldest first. */
  public List<String> models() {
    return List.copyOf(models.values());
  }

  public String model() {
    return modelAfter(Long.MAX_VALUE);
  }

  String modelAfter(long sequence) {
    return Objects.requireNonNull(models.floorEntry(sequence)).getValue();
  }

  private void create(EntryFacts facts) {
    facts.require(facts.sequence() == 1, "It creates the study a second time.");
    method = facts.string("method");
    adoptSettings(facts);
    members.found(facts);
    adoptModel(facts);
  }

  private void adoptSettings(EntryFacts facts) {
    settings =
        new Settings(
            facts.text("title"),
            facts.text("question"),
            facts.get("secondApprover", Boolean.class),
            facts.get("namesInReports", Boolean.class));
  }

  private void adoptModel(EntryFacts facts) {
    models.put(facts.sequence(), facts.string("model"));
    documents.add(facts, facts.string("model"), "version " + models.size() + " of the model");
  }
}
