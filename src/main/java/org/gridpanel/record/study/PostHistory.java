package org.gridpanel.record.study;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.gridpanel.record.chain.TrailAction;
import org.gridpanel.record.chain.TrailAction.Topic;
import org.gridpanel.record.chain.TrailEvent;
import org.gridpanel.record.history.EntryFacts;
import org.gridpanel.record.history.Feature;
import org.gridpanel.record.member.MemberHistory;

/** A study's discussions as the trail tells them. */
public final class PostHistory implements Feature {
  public static final TrailAction POST_WRITTEN =
      new TrailAction("post.written", Topic.ANSWERS, "wrote post {post} on “{label}”: “{text}”");
  public static final TrailAction POST_HIDDEN =
      new TrailAction("post.hidden", Topic.ANSWERS, "hid post {post} by {member}");
  public static final TrailAction POST_RESTORED =
      new TrailAction("post.restored", Topic.ANSWERS, "restored post {post} by {member}");

  /** A post as it now stands, with the time at which it was written. */
  public record Written(RecordedPost post, Instant at) {}

  private final List<Written> written = new ArrayList<>();
  private final MemberHistory members;
  private final RoundHistory rounds;

  PostHistory(MemberHistory members, RoundHistory rounds) {
    this.members = members;
    this.rounds = rounds;
  }

  @Override
  public List<Step> steps() {
    return List.of(
        new Step(POST_WRITTEN, this::write),
        new Step(POST_HIDDEN, facts -> setHidden(facts, true)),
        new Step(POST_RESTORED, facts -> setHidden(facts, false)));
  }

  /** Oldest first. */
  public List<Written> all() {
    return Collections.unmodifiableList(written);
  }

  private void write(EntryFacts facts) {
    members.named(facts, facts.entry().actor());
    rounds.requireClosed(facts);
    int number = facts.number("post");
    facts.require(number == written.size() + 1, "Its post is out of turn.");
    String question = facts.questionId();
    var post =
        new RecordedPost(
            number, question, facts.entry().actor(), facts.text(RecordedPost.TEXT), false, "");
    written.add(new Written(post, facts.entry().at()));
  }

  private void setHidden(EntryFacts facts, boolean hidden) {
    members.requireCoordinator(facts);

    int number = facts.number("post");
    facts.require(number >= 1 && number <= written.size(), "Its post was never written.");
    Written before = written.get(number - 1);
    RecordedPost was = before.post();
    facts.require(was.hidden() != hidden, "It leaves its post as it was.");
    String reason = facts.text(TrailEvent.REASON);
    var now = new RecordedPost(number, was.question(), was.author(), was.text(), hidden, reason);
    written.set(number - 1, new Written(now, before.at()));
  }
}
