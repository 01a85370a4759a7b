package org.gridpanel.archive;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Query;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.gridpanel.audit.Action;
import org.gridpanel.audit.Link;
import org.gridpanel.json.Json;
import org.gridpanel.judgment.Answer;
import org.gridpanel.mail.Mailings;

/** Erases a member's words and address from the tables that pages read. */
@ApplicationScoped
class TextCopies {
  @Inject private EntityManager database;
  @Inject private Mailings mailings;

  /** The caller holds the study's lock; {@code links} has all hidings of posts, oldest first. */
  void erase(String studyId, String member, List<Link> links) {
    BiFunction<String, String, Query> update =
        (change, condition) ->
            database
                .createQuery("update " + change + " where studyId = :study and " + condition)
                .setParameter("study", studyId);
    Stream.of(
            update.apply("AnswerVersion set reason = '', requestKey = ''", "expert = :member"),
            update
                .apply("AnswerVersion set payload = :blank", "expert = :member and draft = true")
                .setParameter("blank", Json.write(new Answer.Draft(""))),
            update.apply(
                "DiscussionPost set content = '', hiddenBecause = '', requestKey = ''",
                "author = :member"),
            update.apply("StoredResult set submissionNote = ''", "submittedBy = :member"),
            update.apply("StoredResult set decisionReason = ''", "decidedBy = :member"))
        .forEach(query -> query.setParameter("member", member).executeUpdate());
    lastHiders(links)
        .forEach(
            (post, hider) -> {
              if (hider.equals(member)) {
                update
                    .apply("DiscussionPost set hiddenBecause = ''", "number = :post")
                    .setParameter("post", post)
                    .executeUpdate();
              }
            });
    mailings.forget(studyId, member);
  }

  private static Map<Integer, String> lastHiders(List<Link> links) {
    Map<Integer, String> hiders = new HashMap<>();
    links.stream()
        .map(Link::entry)
        .filter(entry -> entry.is(Action.POST_HIDDEN))
        .forEach(entry -> hiders.put(entry.facts().path("post").asInt(), entry.actor()));
    return hiders;
  }
}
