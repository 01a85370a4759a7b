package org.gridpanel.record.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.gridpanel.core.json.Json;
import org.gridpanel.core.json.Sha256;
import org.gridpanel.record.chain.ChainLink;
import org.gridpanel.record.chain.SigningKey;
import org.gridpanel.record.chain.TrailEvent;
import org.gridpanel.record.history.TrailRecord;

/** Packs a record into a sealed zip. Texts that name a person stay behind. */
public final class BundleWriter {
  private final ZipOutputStream zip;
  private final Instant now;
  private final Map<String, String> hashes = new TreeMap<>();

  private BundleWriter(ZipOutputStream zip, Instant now) {
    this.zip = zip;
    this.now = now;
  }

  /**
   * Gives the zip.
   *
   * @param kind the noun of what it is the record of
   * @param outline the lines of the files that retell the trail, by their names
   * @param erasedTexts whether the trail erases single texts, which takes a later version
   */
  public static byte[] write(
      String kind,
      TrailRecord<?> record,
      Map<String, Stream<String>> outline,
      boolean erasedTexts,
      SigningKey key,
      Instant now) {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      new BundleWriter(zip, now).pack(kind, record, outline, erasedTexts, key);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private void pack(
      String kind,
      TrailRecord<?> record,
      Map<String, Stream<String>> outline,
      boolean erasedTexts,
      SigningKey key)
      throws IOException {
    List<ChainLink> links = record.links();
    for (Map.Entry<String, Stream<String>> file : outline.entrySet()) {
      addLines(file.getKey(), file.getValue());
    }
    addLines(BundleManifest.TRAIL, links.stream().map(ChainLink::body));
    addLines(
        BundleManifest.TEXTS,
        IntStream.range(0, links.size())
            .boxed()
            .flatMap(index -> texts(index + 1L, links.get(index))));
    addLines(BundleManifest.SIGNATURES, record.signatures().stream().map(Json::write));
    if (!key.successions().isEmpty()) {
      addLines(BundleManifest.KEYS, key.successions().stream().map(Json::write));
    }
    for (Map.Entry<String, String> document : record.documents().entrySet()) {
      add(BundleManifest.document(document.getKey()), Stream.of(document.getValue()));
    }
    ChainLink.Head head = record.head();
    boolean study = kind.equals(Bundle.STUDY);
    String manifest =
        indented(
            new BundleManifest(
                BundleManifest.FORMAT,
                study ? erasedTexts ? 2 : 1 : BundleManifest.VERSION,
                study ? null : kind,
                head.study(),
                head.sequence(),
                head.hash(),
                now,
                hashes));
    add(BundleManifest.FILE, Stream.of(manifest));
    add(
        BundleManifest.SEAL,
        Stream.of(indented(new BundleManifest.Seal(key.publicKey(), key.sign(manifest)))));
  }

  private static Stream<String> texts(long sequence, ChainLink link) {
    return link.without(TrailEvent.PERSON).texts().entrySet().stream()
        .map(
            t ->
                new BundleManifest.Text(
                    sequence, t.getKey(), t.getValue().salt(), t.getValue().text()))
        .map(Json::write);
  }

  private void addLines(String name, Stream<String> lines) throws IOException {
    add(name, lines.map(line -> line + "\n"));
  }

  private void add(String name, Stream<String> pieces) throws IOException {
    ZipEntry entry = new ZipEntry(name);
    entry.setTime(now.toEpochMilli());
    zip.putNextEntry(entry);
    MessageDigest digest = Sha256.digest();
    OutputStream out = new DigestOutputStream(zip, digest);
    for (Iterator<String> each = pieces.iterator(); each.hasNext(); ) {
      out.write(each.next().getBytes(UTF_8));
    }
    zip.closeEntry();
    hashes.put(name, HexFormat.of().formatHex(digest.digest()));
  }

  private static String indented(Object value) {
    return Json.tree(value).toPrettyString() + "\n";
  }
}
