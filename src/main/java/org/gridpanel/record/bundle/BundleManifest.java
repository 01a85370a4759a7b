package org.gridpanel.record.bundle;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gridpanel.record.chain.ChainLink;
import org.jspecify.annotations.Nullable;

/**
 * A bundle's table of contents, which its seal signs.
 *
 * @param kind the noun of what it is the record of; null for a study
 * @param sequence of the trail's last entry
 * @param hash of that entry
 * @param files the hash of every file but this one and the seal, by its path
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
record BundleManifest(
    String format,
    int version,
    @Nullable String kind,
    String study,
    long sequence,
    String hash,
    Instant exportedAt,
    Map<String, String> files) {
  static final String FORMAT = "gridpanel-bundle";

  /** Version 2 has erased texts, and 3 names its kind. Each takes the lowest that it can. */
  static final int VERSION = 3;

  static final String FILE = "manifest.json";
  static final String SEAL = "seal.json";
  static final String TRAIL = "trail.jsonl";
  static final String TEXTS = "texts.jsonl";
  static final String SIGNATURES = "signatures.jsonl";
  static final String KEYS = "keys.jsonl";

  /** The exporter's signature of the manifest's bytes. */
  record Seal(String publicKey, String signature) {}

  /** One line of the texts. */
  record Text(long sequence, String name, String salt, String text) {
    Text {
      Stream.of(name, salt, text).forEach(Objects::requireNonNull);
    }
  }

  BundleManifest {
    Stream.of(study, hash, exportedAt).forEach(Objects::requireNonNull);
    files = new TreeMap<>(files);
  }

  static String document(String hash) {
    return "documents/" + hash + ".json";
  }

  String noun() {
    return kind == null ? Bundle.STUDY : kind;
  }

  ChainLink.Head head() {
    return new ChainLink.Head(study, sequence, hash);
  }
}
