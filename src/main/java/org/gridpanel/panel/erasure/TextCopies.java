package org.gridpanel.panel.erasure;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Query;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.gridpanel.core.json.Json;
import org.gridpanel.core.judgment.Answer;
import org.gridpanel.panel.archive.SetupRows;
import org.gridpanel.panel.study.Study;
import org.gridpanel.panel.study.StudySettings;
import org.gridpanel.platform.mail.Outbox;
import org.gridpanel.platform.trail.TrailEntry;
import org.gridpanel.record.chain.ChainEntry;
import org.gridpanel.record.chain.ChainLink;
import org.gridpanel.record.study.PostHistory;
import org.gridpanel.record.study.ResultHistory;
import org.gridpanel.record.study.TrailText;

/** Erases texts of the trail, and a member's address, from the tables that pages read. */
@ApplicationScoped
class TextCopies {
  @Inject private EntityManager database;
  @Inject private Outbox outbox;

  /** The caller holds the study's lock; {@code links} has all hidings of posts, oldest first. */
  void erase(String studyId, String member, List<ChainLink> links) {
    BiFunction<String, String, Query> update =
        (change, condition) ->
            database
                .createQuery("update " + change + " where scopeId = :study and " + condition)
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
    outbox.forget(studyId, member);
  }

  void forget(@Observes TextErased event) {
    if (database.find(Study.class, event.by().scopeId()) != null) {
      erase(event.by().scopeId(), event.text());
    }
  }

  private void erase(String studyId, TrailText text) {
    ChainEntry entry = text.entry();
    JsonNode facts = entry.facts();
    switch (text.kind()) {
      case ANSWER -> set(studyId, "AnswerVersion set reason", "", "sequence", entry.sequence());
      case DRAFT -> {
        String blank = Json.write(new Answer.Draft(""));
        set(studyId, "AnswerVersion set payload", blank, "sequence", entry.sequence());
      }
      case POST ->
          set(studyId, "DiscussionPost set content", "", "number", facts.path("post").asInt());
      case SIGN_OFF -> {
        String column =
            entry.is(ResultHistory.RESULT_SUBMITTED) ? "submissionNote" : "decisionReason";
        set(studyId, "StoredResult set " + column, "", "number", facts.path("result").asInt());
      }
      case FILE_NAME -> {
        String name =
            "erased" + text.text().replaceFirst("(?is).*?(\\.(pdf|png|jpe?g|webp))?$", "$1");
        set(studyId, "Attachment set name", name, "name", text.text());
      }
      case TITLE, QUESTION -> eraseSetting(studyId, text);
      default -> {
        if (entry.is(PostHistory.POST_HIDDEN) && isLastOnItsPost(studyId, entry)) {
          int post = facts.path("post").asInt();
          set(studyId, "DiscussionPost set hiddenBecause", "", "number", post);
        }
      }
    }
  }

  private void set(String studyId, String column, String value, String key, Object keyValue) {
    database
        .createQuery("update " + column + " = :value where scopeId = :study and " + key + " = :key")
        .setParameter("value", value)
        .setParameter("study", studyId)
        .setParameter("key", keyValue)
        .executeUpdate();
  }

  /** All copies of a title go together, so the study's is one of them if it reads the same. */
  private void eraseSetting(String studyId, TrailText text) {
    Study study = database.find(Study.class, studyId);
    StudySettings was = study.settings();
    boolean title = text.kind() == TrailText.Kind.TITLE;
    study.change(
        new StudySettings(
            title && was.title().equals(text.text()) ? SetupRows.UNTITLED : was.title(),
            !title && was.question().equals(text.text()) ? "" : was.question(),
            was.secondApprover(),
            was.namesInReports()));
  }

  private boolean isLastOnItsPost(String studyId, ChainEntry hiding) {
    return database
        .createQuery(
            "select e from TrailEntry e where e.scopeId = :study and e.sequence > :sequence"
                + " and e.action in :actions",
            TrailEntry.class)
        .setParameter("study", studyId)
        .setParameter("sequence", hiding.sequence())
        .setParameter(
            "actions", List.of(PostHistory.POST_HIDDEN.key(), PostHistory.POST_RESTORED.key()))
        .getResultList()
        .stream()
        .map(later -> later.link().entry().facts().path("post"))
        .noneMatch(hiding.facts().path("post")::equals);
  }

  private static Map<Integer, String> lastHiders(List<ChainLink> links) {
    Map<Integer, String> hiders = new HashMap<>();
    links.stream()
        .map(ChainLink::entry)
        .filter(entry -> entry.is(PostHistory.POST_HIDDEN))
        .forEach(entry -> hiders.put(entry.facts().path("post").asInt(), entry.actor()));
    return hiders;
  }
}
