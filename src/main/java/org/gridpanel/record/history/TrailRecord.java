package org.gridpanel.record.history;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.collect.Maps;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.gridpanel.core.json.Sha256;
import org.gridpanel.record.chain.ChainLink;
import org.gridpanel.record.chain.SignedHead;

/**
 * A trail with its signatures and documents, from a database or a bundle. One exists only if its
 * chain is whole, its steps are in order and its documents match their hashes.
 */
public abstract class TrailRecord<H extends History> {
  private static final int MOST_CHARACTERS_KEPT = 16 << 20;

  private final ChainLink.Head head;
  private final Iterable<ChainLink> links;
  private final List<SignedHead> signatures;
  private final H history;
  private final Function<String, Optional<String>> shelf;

  /** A register's documents may be more than memory holds. */
  private final Cache<String, String> checked =
      CacheBuilder.newBuilder()
          .concurrencyLevel(1)
          .maximumWeight(MOST_CHARACTERS_KEPT)
          .weigher((String hash, String text) -> text.length())
          .build();

  /**
   * Checks the parts and puts them together.
   *
   * @param history a new one, into which the trail is replayed
   * @param head where the trail is said to end
   * @param links are not kept, and must be the same each time that they are read
   * @param shelf gives a document's text for its hash
   * @throws RecordFault at the first thing that is wrong
   */
  protected TrailRecord(
      H history,
      ChainLink.Head head,
      Iterable<ChainLink> links,
      List<SignedHead> signatures,
      Function<String, Optional<String>> shelf) {

    this.head = head;
    this.links = links;
    this.signatures = List.copyOf(signatures);
    this.history = history;
    this.shelf = shelf;
    history.replay(links, new ChainCheck(head, signatures, history.actions()));
    history.documents().all().keySet().forEach(this::text);
  }

  public ChainLink.Head head() {
    return head;
  }

  /** Read afresh from where they are stored. */
  public Iterable<ChainLink> links() {
    return links;
  }

  public List<SignedHead> signatures() {
    return signatures;
  }

  public H history() {
    return history;
  }

  /** The text of each document that the trail names, by its hash. */
  public Map<String, String> documents() {
    return Maps.asMap(history.documents().all().keySet(), this::text);
  }

  public <T> T read(String hash, Class<T> type) {
    return UntrustedJson.read(placeOf(hash), text(hash), type);
  }

  /** The fingerprints of the keys that signed, in the order of their first use. */
  public List<String> keys() {
    return signatures.stream().map(SignedHead::fingerprint).distinct().toList();
  }

  /** Faults at the first head that was signed by a key with none of these fingerprints. */
  public void requireKeys(Collection<String> trusted, String whose) {
    for (SignedHead signature : signatures) {
      if (!trusted.contains(signature.fingerprint())) {
        throw new RecordFault(
            "The signature of trail entry " + signature.sequence(),
            "It was made with the key " + signature.fingerprint() + ", not with " + whose + ".");
      }
    }
  }

  protected final String text(String hash) {
    Objects.requireNonNull(history.documents().all().get(hash), hash);
    String text = checked.getIfPresent(hash);
    if (text == null) {
      String place = placeOf(hash);
      text = shelf.apply(hash).orElseThrow(() -> new RecordFault(place, "It is missing."));
      if (!Sha256.of(text).equals(history.presentHash(hash))) {
        throw new RecordFault(place, "It was changed: it does not match its hash.");
      }
      checked.put(hash, text);
    }
    return text;
  }

  protected final String placeOf(String hash) {
    return "Document " + hash + " (" + history.documents().all().get(hash) + ")";
  }
}
