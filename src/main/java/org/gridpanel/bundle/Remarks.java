package org.gridpanel.bundle;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.gridpanel.audit.Event;
import org.gridpanel.audit.Remark;

/** A study's discussions as the trail tells them. */
public final class Remarks {
  /** A post as it now stands, with the time at which it was written. */
  public record Written(Remark remark, Instant at) {}

  private final List<Written> written = new ArrayList<>();

  Remarks() {}

  /** Oldest first. */
  public List<Written> all() {
    return Collections.unmodifiableList(written);
  }

  void write(Facts facts) {
    int number = facts.number("post");
    facts.require(number == written.size() + 1, "Its post is out of turn.");
    String question = facts.questionId();
    var remark =
        new Remark(number, question, facts.entry().actor(), facts.text(Remark.TEXT), false, "");
    written.add(new Written(remark, facts.entry().at()));
  }

  void setHidden(Facts facts, boolean hidden) {
    int number = facts.number("post");
    facts.require(number >= 1 && number <= written.size(), "Its post was never written.");
    Written before = written.get(number - 1);
    Remark was = before.remark();
    facts.require(was.hidden() != hidden, "It leaves its post as it was.");
    String reason = facts.text(Event.REASON);
    var now = new Remark(number, was.question(), was.author(), was.text(), hidden, reason);
    written.set(number - 1, new Written(now, before.at()));
  }
}
