package org.gridpanel.record.bundle;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridpanel.core.json.Sha256;
import org.gridpanel.io.file.FileLimits;
import org.gridpanel.record.chain.ChainEntry;
import org.gridpanel.record.chain.ChainLink;
import org.gridpanel.record.chain.SaltedText;
import org.gridpanel.record.chain.SignedHead;
import org.gridpanel.record.chain.SigningKey;
import org.gridpanel.record.history.RecordFault;
import org.gridpanel.record.history.TrailRecord;
import org.gridpanel.record.history.UntrustedJson;

/** An opened bundle. One exists only if its record is whole and every file is as it was sealed. */
public abstract class Bundle<R extends TrailRecord<?>> {
  /** The kind of a bundle that names none. */
  public static final String STUDY = "study";

  /** The constructor of one kind of record. */
  public interface RecordKind<R> {
    R of(
        ChainLink.Head head,
        List<ChainLink> links,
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
      String name,
      byte[] zip,
      FileLimits limits,
      String noun,
      RecordKind<R> kind,
      BiConsumer<BundleFiles, R> checkOutline) {
    BundleFiles files = new BundleFiles(name, zip, limits);
    manifest = manifest(files);
    if (!manifest.noun().equals(noun)) {
      throw new RecordFault(
          name,
          "This is the record of a %s, not of a %s.".formatted(manifest.noun(), noun)
              + " Check it with “gridpanel verify”.");
    }
    // The record goes first: it can name the very entry, where the seal can only name a file.
    record =
        kind.of(
            manifest.head(),
            links(files),
            signatures(files),
            hash -> files.find(BundleManifest.document(hash)));
    checkOutline.accept(files, record);
    keyHistory = KeyHistory.of(files, checkSeal(files, manifest));
  }

  /** The noun of what the zip says that it is the record of. */
  public static String kindOf(String name, byte[] zip, FileLimits limits) {
    return manifest(new BundleFiles(name, zip, limits)).noun();
  }

  /** Reads a file, unless its size alone rules it out. */
  public static byte[] read(Path file, FileLimits limits) throws IOException {
    BundleFiles.requireWithin(file.toString(), Files.size(file), limits.bytes(), "MB");
    return Files.readAllBytes(file);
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

  private static List<ChainLink> links(BundleFiles files) {
    Map<Long, Map<String, SaltedText>> texts = new HashMap<>();
    files.eachLine(
        BundleManifest.TEXTS,
        (place, line) -> {
          BundleManifest.Text text = UntrustedJson.read(place, line, BundleManifest.Text.class);
          var ofEntry = texts.computeIfAbsent(text.sequence(), unused -> new TreeMap<>());
          if (ofEntry.put(text.name(), new SaltedText(text.salt(), text.text())) != null) {
            throw new RecordFault(place, "This text is given twice.");
          }
        });
    List<ChainLink> links = new ArrayList<>();
    files.eachLine(
        BundleManifest.TRAIL,
        (place, line) -> {
          // Texts go by the entry's own number, so that a moved entry is reported as moved.
          long sequence = UntrustedJson.read(place, line, ChainEntry.class).sequence();
          links.add(new ChainLink(line, Sha256.of(line), texts.getOrDefault(sequence, Map.of())));
        });
    return links;
  }

  private static List<SignedHead> signatures(BundleFiles files) {
    List<SignedHead> heads = new ArrayList<>();
    files.eachLine(
        BundleManifest.SIGNATURES,
        (place, line) -> heads.add(UntrustedJson.read(place, line, SignedHead.class)));
    return heads;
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
