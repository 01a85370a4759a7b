package org.gridpanel.panel.erasure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.gridpanel.core.json.Json;
import org.gridpanel.record.chain.ChainEntry;
import org.gridpanel.record.chain.ChainLink;
import org.gridpanel.record.study.DocumentTexts;
import org.gridpanel.record.study.ResultHistory;
import org.gridpanel.record.study.SetupHistory;
import org.gridpanel.record.study.TrailText;

/** All that people typed into a study: the texts beside its trail, and those in its documents. */
public final class StudyTexts {
  private static final String NAME = "Name in the model";
  private static final String IS_A_NAME =
      "The trail’s signed entries repeat the model’s names. Rename it for later entries.";

  private final List<TrailText> beside;
  private final UnaryOperator<String> shelf;

  /** By hash, where each model, list of questions and plan first stands. */
  private final Map<String, String> documents = new LinkedHashMap<>();

  private final List<String> questions = new ArrayList<>();
  private final Map<String, String> results = new LinkedHashMap<>();

  /** {@code shelf} gives a document's text for its hash. */
  StudyTexts(List<ChainLink> links, UnaryOperator<String> shelf) {
    this.shelf = shelf;
    beside = links.stream().flatMap(TrailText::in).toList();
    links.stream().map(ChainLink::entry).forEach(this::noteDocuments);
  }

  /** What can be erased comes first. A before and after that only quotes another is left out. */
  public List<TextMention> find(Predicate<String> matches, UnaryOperator<String> names) {
    Map<String, Boolean> known = new HashMap<>();
    List<TextMention> found =
        select((id, text) -> known.computeIfAbsent(text, matches::test), names);
    String changes = TrailText.Kind.CHANGES.label();
    List<String> quoted =
        found.stream()
            .filter(each -> !each.kind().equals(changes))
            .map(TextMention::text)
            .sorted(Comparator.comparing(String::length).reversed())
            .toList();
    return found.stream()
        .filter(
            each ->
                !each.kind().equals(changes)
                    || matches.test(
                        quoted.stream().reduce(each.text(), (all, one) -> all.replace(one, " "))))
        .toList();
  }

  public List<TextMention> withIds(Set<String> ids, UnaryOperator<String> names) {
    return select((id, text) -> ids.contains(id), names);
  }

  /** The texts beside the trail that go with these: their copies, and whatever quotes them. */
  public List<TrailText> beside(List<TextMention> chosen) {
    Set<String> ids = chosen.stream().map(TextMention::id).collect(Collectors.toSet());
    List<TrailText> own = beside.stream().filter(text -> ids.contains(text.id())).toList();
    Set<String> prose = prose(chosen);
    return beside.stream()
        .filter(
            text ->
                ids.contains(text.id())
                    || own.stream().anyMatch(text::quotes)
                    || prose.stream().anyMatch(text::quotes))
        .toList();
  }

  /** By hash, the new text of each document that holds one of these. */
  Map<String, String> documentsWithout(List<TextMention> chosen) {
    Set<String> prose = prose(chosen);
    Map<String, String> changed = new LinkedHashMap<>();
    for (String hash : prose.isEmpty() ? Set.<String>of() : documents.keySet()) {
      String before = shelf.apply(hash);
      String after = DocumentTexts.without(before, prose);
      if (!after.equals(before)) {
        changed.put(hash, after);
      }
    }
    return changed;
  }

  private static Set<String> prose(List<TextMention> chosen) {
    return chosen.stream()
        .filter(each -> each.id().equals(idInDocument(each.kind(), each.text())))
        .map(TextMention::text)
        .collect(Collectors.toSet());
  }

  private List<TextMention> select(
      BiPredicate<String, String> idAndText, UnaryOperator<String> names) {
    Map<String, TextMention> found = new LinkedHashMap<>();
    for (TrailText text : beside) {
      if (idAndText.test(text.id(), text.text())) {
        String place = "Trail entry " + text.entry().sequence() + ", " + names.apply(text.author());
        found.putIfAbsent(
            text.id(), new TextMention(text.id(), text.kind().label(), text.text(), place, ""));
      }
    }
    Map<String, String> outputs = new HashMap<>();
    documents.forEach(
        (hash, place) -> {
          // A round's questions only repeat the model.
          if (questions.contains(hash)) {
            return;
          }
          DocumentTexts.each(
              shelf.apply(hash),
              (label, text) -> {
                String kind = label.isEmpty() ? NAME : label;
                String id = idInDocument(kind, text);
                if (!found.containsKey(id)
                    && !text.equals(DocumentTexts.ERASED)
                    && idAndText.test(id, text)) {
                  String obstacle = label.isEmpty() ? IS_A_NAME : printedIn(text, outputs);
                  found.put(id, new TextMention(id, kind, text, place, obstacle));
                }
              });
        });
    return found.values().stream()
        .sorted(Comparator.comparing(each -> !each.obstacle().isEmpty()))
        .toList();
  }

  private String printedIn(String text, Map<String, String> outputs) {
    String quoted = Json.write(text);
    Optional<String> result =
        results.entrySet().stream()
            .filter(each -> outputs.computeIfAbsent(each.getKey(), shelf).contains(quoted))
            .map(Map.Entry::getValue)
            .findFirst();
    return result
        .map(one -> "It is printed in result " + one + ", which never changes.")
        .orElse("");
  }

  /** The id of a text that stands in documents. */
  public static String idInDocument(String kind, String text) {
    return TrailText.idOf("document " + kind, text);
  }

  private void noteDocuments(ChainEntry entry) {
    var facts = entry.facts();
    if (entry.is(SetupHistory.STUDY_CREATED) || entry.is(SetupHistory.MODEL_CHANGED)) {
      documents.putIfAbsent(
          facts.path("model").asText(),
          "The model, from version " + facts.path("version").asInt(1));
    } else if (entry.is(ResultHistory.PLAN_CHANGED)) {
      documents.putIfAbsent(
          facts.path("plan").asText(), "The decisions on result " + facts.path("result").asInt());
    } else if (entry.is(ResultHistory.RESULT_COMPUTED)) {
      results.putIfAbsent(facts.at("/snapshot/output").asText(), facts.path("result").asText());
    } else if (facts.path("questions").isTextual()) {
      questions.add(facts.path("questions").asText());
      documents.putIfAbsent(facts.path("questions").asText(), "");
    }
  }
}
