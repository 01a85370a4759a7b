package org.gridpanel.record.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Streams;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.gridpanel.core.json.Json;
import org.gridpanel.core.json.Sha256;
import org.gridpanel.io.file.Download;
import org.gridpanel.io.file.StreamedDownload;
import org.gridpanel.record.chain.ChainLink;
import org.gridpanel.record.chain.SigningKey;
import org.gridpanel.record.chain.TrailEvent;
import org.gridpanel.record.history.TrailRecord;

/** Packs a record into a sealed zip. Texts that name a person stay behind. */
public final class BundleWriter {
  private final ZipOutputStream zip;
  private final Instant now;
  private final Map<String, String> hashes = new TreeMap<>();

  /** Leaves the stream open. */
  public BundleWriter(OutputStream out, Instant now) {
    zip = new ZipOutputStream(CloseShieldOutputStream.wrap(out));
    this.now = now;
  }

  /** Adds an attached file, as it is: photos and PDFs are packed already. */
  public void attach(Download file) throws IOException {
    zip.setLevel(Deflater.NO_COMPRESSION);
    add(Bundle.ATTACHMENTS + file.fileName(), out -> out.write(file.bytes()));
    zip.setLevel(Deflater.DEFAULT_COMPRESSION);
  }

  /**
   * Writes the record and the seal, which ends the zip.
   *
   * @param kind the noun of what it is the record of
   * @param outline the lines of the files that retell the trail, by their names
   * @param erasedTexts whether the trail erases single texts, which takes a later version
   */
  public void finish(
      String kind,
      TrailRecord<?> record,
      Map<String, Stream<String>> outline,
      boolean erasedTexts,
      SigningKey key)
      throws IOException {
    for (Map.Entry<String, Stream<String>> file : outline.entrySet()) {
      addLines(file.getKey(), file.getValue());
    }
    addLines(BundleManifest.TRAIL, Streams.stream(record.links()).map(ChainLink::body));
    addLines(
        BundleManifest.TEXTS,
        Streams.mapWithIndex(
                Streams.stream(record.links()), (link, index) -> texts(index + 1, link))
            .flatMap(lines -> lines));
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
    zip.close();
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
    add(
        name,
        out -> {
          for (Iterator<String> each = pieces.iterator(); each.hasNext(); ) {
            out.write(each.next().getBytes(UTF_8));
          }
        });
  }

  private void add(String name, StreamedDownload.Body body) throws IOException {
    ZipEntry entry = new ZipEntry(name);
    entry.setTime(now.toEpochMilli());
    zip.putNextEntry(entry);
    MessageDigest digest = Sha256.digest();
    OutputStream out = new BufferedOutputStream(new DigestOutputStream(zip, digest));
    body.writeTo(out);
    out.flush();
    zip.closeEntry();
    hashes.put(name, HexFormat.of().formatHex(digest.digest()));
  }

  private static String indented(Object value) {
    return Json.tree(value).toPrettyString() + "\n";
  }
}
