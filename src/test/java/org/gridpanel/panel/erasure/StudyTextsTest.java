package org.gridpanel.panel.erasure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.gridpanel.core.json.Sha256;
import org.gridpanel.record.bundle.Bundles;
import org.gridpanel.record.chain.ChainEntry;
import org.gridpanel.record.chain.ChainLink;
import org.gridpanel.record.chain.SignedHead;
import org.gridpanel.record.chain.SigningKey;
import org.gridpanel.record.chain.TrailEvent;
import org.gridpanel.record.member.ErasureHistory;
import org.gridpanel.record.study.StudyBundle;
import org.gridpanel.record.study.StudyRecord;
import org.gridpanel.record.study.TrailText;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Erases from the record that 0.1.0 wrote. */
class StudyTextsTest {
  private static final Instant NOW = Instant.parse("2031-05-17T12:00:00Z");

  private final SigningKey key = SigningKey.generate();
  private StudyRecord released;

  @BeforeEach
  void open() throws IOException {
    released = Bundles.released().record();
  }

  @Test
  void everyFreeTextGoesAndTheBundleStillVerifies() {
    StudyTexts texts = textsOf(released);
    List<TextMention> all = erasable(texts);
    assertThat(all)
        .extracting(TextMention::kind)
        .contains("Title", "Post", "Owner of an action", "Note", "Attribute", "Action");

    StudyRecord after = erased(texts.beside(all), texts.documentsWithout(all));

    StudyBundle bundle = Bundles.study(Bundles.zip(after, key, NOW));
    assertThat(bundle.verify(List.of()).notes())
        .anyMatch(note -> note.startsWith("Free texts were erased"))
        .anyMatch(note -> note.contains("lost a text") && note.contains("the decisions of result"));
    assertThat(erasable(textsOf(bundle.record()))).isEmpty();
  }

  @Test
  void noErasureCanReplaceAnswersOrFigures() {
    var snapshot = released.history().results().all().get(0).snapshot();
    for (String hash : List.of(snapshot.output(), snapshot.inputs().panel())) {
      assertThatThrownBy(() -> erased(List.of(), Map.of(hash, "{}")))
          .hasMessageContaining("no earlier model, list of questions or plan");
    }
  }

  @Test
  void aReplacedModelMustStillGiveTheRecordedFigures() {
    String model = released.history().results().all().get(0).snapshot().inputs().model();
    StudyRecord forged = erased(List.of(), Map.of(model, "{}"));
    assertThatThrownBy(forged::recount).hasMessageContaining("where the trail gives nothing");
  }

  private static StudyTexts textsOf(StudyRecord record) {
    return new StudyTexts(Lists.newArrayList(record.links()), record.documents()::get);
  }

  private static List<TextMention> erasable(StudyTexts texts) {
    return texts.find(text -> true, UnaryOperator.identity()).stream()
        .filter(each -> each.obstacle().isEmpty())
        .toList();
  }

  private StudyRecord erased(List<TrailText> texts, Map<String, String> redacted) {
    List<ChainLink> links = Lists.newArrayList(released.links());
    for (TrailText text : texts) {
      int at = (int) text.entry().sequence() - 1;
      links.set(at, links.get(at).without(text.name()));
    }
    Map<String, String> hashes = new HashMap<>(redacted);
    hashes.replaceAll((hash, text) -> Sha256.of(text));
    TrailEvent event =
        TrailEvent.of(ErasureHistory.TEXTS_ERASED)
            .fact("erased", TrailText.places(texts))
            .fact("documents", hashes);
    ChainLink last =
        ChainLink.after(released.head(), NOW, ChainEntry.OPERATOR, event, () -> "salt");
    links.add(last);
    var head = new ChainLink.Head(released.head().study(), links.size(), last.hash());
    List<SignedHead> signatures = new ArrayList<>(released.signatures());
    signatures.add(SignedHead.sign(head, NOW, ErasureHistory.TEXTS_ERASED.key(), key));
    return new StudyRecord(
        head,
        links,
        signatures,
        hash -> Optional.of(redacted.getOrDefault(hash, released.documents().get(hash))));
  }
}
