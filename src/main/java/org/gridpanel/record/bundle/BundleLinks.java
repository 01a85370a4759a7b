package org.gridpanel.record.bundle;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Iterators;
import com.google.common.collect.PeekingIterator;
import java.util.Iterator;
import java.util.Map;
import java.util.TreeMap;
import org.gridpanel.core.json.Sha256;
import org.gridpanel.record.chain.ChainLink;
import org.gridpanel.record.chain.SaltedText;
import org.gridpanel.record.history.RecordFault;
import org.gridpanel.record.history.UntrustedJson;
import org.jspecify.annotations.Nullable;

/** Reads a bundle's entries one by one, and its texts beside them, which are in the same order. */
final class BundleLinks extends AbstractIterator<ChainLink> {
  private record Placed(String place, int length, BundleManifest.Text text) {}

  private final PeekingIterator<Placed> texts;
  private final Iterator<BundleFiles.Line> entries;
  private final BundleLimits limits;
  private long position;

  BundleLinks(BundleFiles files) {
    texts =
        Iterators.peekingIterator(
            Iterators.transform(
                files.lines(BundleManifest.TEXTS),
                line ->
                    new Placed(
                        line.place(),
                        line.text().length(),
                        UntrustedJson.read(line.place(), line.text(), BundleManifest.Text.class))));
    limits = files.limits();
    entries = files.lines(BundleManifest.TRAIL);
  }

  @Override
  protected @Nullable ChainLink computeNext() {
    if (!entries.hasNext()) {
      return endOfData();
    }
    String body = entries.next().text();
    position++;
    Map<String, SaltedText> own = new TreeMap<>();
    long length = 0;
    while (texts.hasNext() && texts.peek().text().sequence() <= position) {
      Placed next = texts.next();
      BundleManifest.Text text = next.text();
      length += next.length();
      limits.checkPiece(next.place(), length);
      if (text.sequence() < position) {
        throw new RecordFault(
            next.place(), "This text is given twice, or out of its entry’s turn.");
      }
      if (own.put(text.name(), new SaltedText(text.salt(), text.text())) != null) {
        throw new RecordFault(next.place(), "This text is given twice.");
      }
    }
    return new ChainLink(body, Sha256.of(body), own);
  }
}
