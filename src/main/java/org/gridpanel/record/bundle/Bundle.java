package org.gridpanel.record.bundle;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Streams;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridpanel.record.chain.ChainLink;
import org.gridpanel.record.chain.SignedHead;
import org.gridpanel.record.chain.SigningKey;
import org.gridpanel.record.history.RecordFault;
import org.gridpanel.record.history.TrailRecord;
import org.gridpanel.record.history.UntrustedJson;

/** An opened bundle. One exists only if its record is whole and every file is as it was sealed. */
public abstract class Bundle<R extends TrailRecord<?>> {
  /** The kind of a bundle that names none. */
  public static final String STUDY = "study";

  /** The folder of attached files. */
  protected static final String ATTACHMENTS = "attachments/";

  /** The constructor of one kind of record. */
  public interface RecordKind<R> {
    R of(
        ChainLink.Head head,
        Iterable<ChainLink> links,
        List<SignedHead> signatures,
        Function<String, Optional<String>> shelf);
  }

  private final BundleManifest manifest;
  private final R record;
  private final KeyHistory keyHistory;

  /**
   * Unpacks and checks a zip.
   *
   * @param noun of what it must be the record of
   * @param checkOutline holds the files that retell the trail against the record
   * @throws RecordFault at the first thing that is wrong
   * @throws Refusal if it is too large
   */
  protected Bundle(
      BundleFiles files, String noun, RecordKind<R> kind, BiConsumer<BundleFiles, R> checkOutline) {
    manifest = manifest(files);
    if (!manifest.noun().equals(noun)) {
      throw new RecordFault(
          files.name(),
          "This is the record of a %s, not of a %s.".formatted(manifest.noun(), noun)
              + " Check it with “gridpanel verify”.");
    }
    // The record goes first: it can name the very entry, where the seal can only name a file.
    record =
        kind.of(
            manifest.head(),
            () -> new BundleLinks(files),
            signatures(files, manifest.sequence()),
            hash -> files.find(BundleManifest.document(hash)));
    checkOutline.accept(files, record);
    keyHistory = KeyHistory.of(files, checkSeal(files, manifest));
  }

  /** The noun of what the zip says that it is the record of. */
  public static String kindOf(BundleFiles files) {
    return manifest(files).noun();
  }

  /** How many entries it says that it has. No more than those are ever held. */
  public static long lengthOf(BundleFiles files) {
    return manifest(files).sequence();
  }

  /**
   * Recomputes the record's figures.
   *
   * @param pinned see {@link #checkKeys}
   * @throws RecordFault at the first thing that is wrong
   */
  public abstract Verification verify(Collection<String> pinned);

  public R record() {
    return record;
  }

  public Instant exportedAt() {
    return manifest.exportedAt();
  }

  /** The fingerprints of the keys that signed a head or the seal, in the order of first use. */
  public List<String> keys() {
    return Stream.concat(record.keys().stream(), Stream.of(keyHistory.sealedBy()))
        .distinct()
        .toList();
  }

  /**
   * Checks who signed, and gives notes on that.
   *
   * @param pinned the fingerprints of the only keys that may have signed, with those that they
   *     succeeded or handed over to; none accepts any
   * @throws RecordFault at the first thing that is wrong
   */
  protected final List<String> checkKeys(Collection<String> pinned) {
    List<String> notes = new ArrayList<>();
    if (!pinned.isEmpty()) {
      String sealedBy = keyHistory.sealedBy();
      Set<String> trusted = keyHistory.trustedFrom(pinned);
      record.requireKeys(trusted, "a pinned key");
      if (!trusted.contains(sealedBy)) {
        throw new RecordFault(
            BundleManifest.SEAL,
            "It was made with the key " + sealedBy + ", not with a pinned key.");
      }
      if (!pinned.contains(sealedBy)) {
        notes.add(
            "A pinned key handed over to the key "
                + sealedBy
                + ", which sealed this bundle. A thief of the pinned key could have done"
                + " that too: confirm the new fingerprint, and pin it.");
      }
    }
    return notes;
  }

  private static BundleManifest manifest(BundleFiles files) {
    JsonNode json = files.read(BundleManifest.FILE, ObjectNode.class);
    if (!json.path("format").asText().equals(BundleManifest.FORMAT)) {
      throw new RecordFault(BundleManifest.FILE, "This is no GridPanel bundle.");
    }
    long version = json.path("version").asLong();
    if (version < 1 || version > BundleManifest.VERSION) {
      throw new RecordFault(
          BundleManifest.FILE,
          "The bundle has version %s, and this release reads versions 1 to %s. Use a later release."
              .formatted(json.path("version"), BundleManifest.VERSION));
    }
    return UntrustedJson.read(BundleManifest.FILE, json, BundleManifest.class);
  }

  private static List<SignedHead> signatures(BundleFiles files, long entries) {
    // One more than there can be is enough for the chain's check to name the fault.
    return Streams.stream(files.lines(BundleManifest.SIGNATURES))
        .limit(Math.max(0, Math.min(entries, Integer.MAX_VALUE)) + 1)
        .map(line -> UntrustedJson.read(line.place(), line.text(), SignedHead.class))
        .toList();
  }

  /**
   * Faults where a file says something else than the trail. A field that only one side has belongs
   * to another release; the seal still covers it.
   */
  protected static void compare(String place, String path, JsonNode stated, JsonNode due) {
    if (stated.isObject() && due.isObject()) {
      for (Map.Entry<String, JsonNode> field : due.properties()) {
        String name = field.getKey();
        if (stated.has(name)) {
          compare(place, path + "/" + name, stated.path(name), field.getValue());
        }
      }
    } else if (stated.isArray() && due.isArray()) {
      if (stated.size() != due.size()) {
        throw new RecordFault(
            place,
            "%s lists %s, but the trail gives %s.".formatted(path, stated.size(), due.size()));
      }
      for (int index = 0; index < due.size(); index++) {
        compare(place, path + "/" + index, stated.path(index), due.path(index));
      }
    } else if ((stated.isNumber() && due.isNumber())
        ? stated.doubleValue() != due.doubleValue()
        : !stated.equals(due)) {
      throw new RecordFault(
          place, "%s is %s, but the trail gives %s.".formatted(path, stated, due));
    }
  }

  /** Gives the public key that made the seal. */
  private static String checkSeal(BundleFiles files, BundleManifest manifest) {
    BundleManifest.Seal seal = files.read(BundleManifest.SEAL, BundleManifest.Seal.class);
    String signed = files.text(BundleManifest.FILE);
    if (!RecordFault.reading(
        BundleManifest.SEAL,
        () -> SigningKey.verifies(seal.publicKey(), signed, seal.signature()))) {
      throw new RecordFault(
          BundleManifest.FILE, "It does not fit its seal: one of the two was changed.");
    }
    if (files.read(BundleManifest.SEAL, ObjectNode.class).size() != 2) {
      throw new RecordFault(BundleManifest.SEAL, "It holds more than a key and a signature.");
    }
    manifest
        .files()
        .forEach(
            (path, hash) -> {
              if (!files.hash(path).equals(hash)) {
                throw new RecordFault(path, "It was changed after the bundle was sealed.");
              }
            });
    for (String path : files.paths()) {
      if (!manifest.files().containsKey(path)
          && !path.equals(BundleManifest.FILE)
          && !path.equals(BundleManifest.SEAL)) {
        throw new RecordFault(path, "This file was added after the bundle was sealed.");
      }
    }
    return seal.publicKey();
  }
}
