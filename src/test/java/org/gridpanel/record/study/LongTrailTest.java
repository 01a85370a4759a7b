package org.gridpanel.record.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gridpanel.record.bundle.BundleLimits;
import org.gridpanel.record.bundle.Bundles;
import org.gridpanel.record.chain.ChainLink;
import org.gridpanel.record.chain.TrailEvent;
import org.junit.jupiter.api.Test;

/** A trail is read in passing, wherever it is stored. */
class LongTrailTest {
  @Test
  void aRecordKeepsNoAnswersEntry() {
    SampleStudy study = SampleStudy.answered();
    List<WeakReference<ChainLink>> handedOut = new ArrayList<>();
    StudyRecord whole = study.record();
    var record =
        new StudyRecord(
            whole.head(),
            Iterables.transform(
                study.links,
                link -> {
                  var copy = new ChainLink(link.body(), link.hash(), link.texts());
                  if (link.entry().is(RoundHistory.ANSWER_SAVED)) {
                    handedOut.add(new WeakReference<>(copy));
                  }
                  return copy;
                }),
            study.signatures,
            hash -> Optional.ofNullable(whole.documents().get(hash)));
    record.recount();
    System.gc();
    assertThat(handedOut).hasSize(4).allMatch(link -> link.refersTo(null));
    assertThat(record.history().rounds().answers()).hasSize(4);
  }

  @Test
  void linesThatSpanChunksAreReadWhole() {
    SampleStudy study = SampleStudy.answered();
    for (int count = 0; count < 600; count++) {
      study.answer(SampleStudy.ANA, count % 2, "1-" + (2 + count % 7));
    }
    StudyBundle bundle = Bundles.study(study.close().bundle());
    assertThat(bundle.verify(List.of()).entries()).isEqualTo(610);
    assertThat(bundle.record().links())
        .containsExactlyElementsOf(
            Lists.transform(study.links, link -> link.without(TrailEvent.PERSON)));
  }

  @Test
  void aZipOfTooManyFilesIsRefused() {
    Map<String, String> files = new HashMap<>();
    IntStream.range(0, 30_000).forEach(number -> files.put("file " + number, ""));
    assertThatThrownBy(
            () -> Bundles.files(Zips.pack(files), new BundleLimits(1 << 30, 1 << 30, 10, 1 << 30)))
        .hasMessage("b.zip: This is over the limit of 10 files.");
  }

  @Test
  void aLineThatCannotBeHeldIsRefused() {
    byte[] zip =
        Zips.edit(
            SampleStudy.answered().bundle(),
            "trail.jsonl",
            text -> "{" + " ".repeat(3 << 20) + text);
    var limits = new BundleLimits(1 << 30, 1 << 30, 100, 2 << 20);
    assertThatThrownBy(() -> new StudyBundle(Bundles.files(zip, limits)))
        .hasMessageContaining("trail.jsonl, line 1: This is over the limit of 2 MB");
  }
}
