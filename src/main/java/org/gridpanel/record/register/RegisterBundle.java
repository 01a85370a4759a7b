package org.gridpanel.record.register;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridpanel.core.json.Json;
import org.gridpanel.method.fleet.CaseRange;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.record.bundle.Bundle;
import org.gridpanel.record.bundle.BundleFiles;
import org.gridpanel.record.bundle.BundleWriter;
import org.gridpanel.record.bundle.Verification;
import org.gridpanel.record.chain.SigningKey;
import org.gridpanel.record.member.MemberHistory;

/** A register's bundle. Beside the trail it holds the register's outline, ready to read. */
public final class RegisterBundle extends Bundle<RegisterRecord> {
  public static final String KIND = "register";

  private static final String OUTLINE = "register.json";

  private record Outline(
      String id,
      String title,
      String basis,
      int year,
      String currency,
      int assets,
      CaseRange risk,
      List<MemberHistory.Seat> members) {
    static Outline of(RegisterRecord record) {
      AssetChanges changes = record.history().changes();
      RiskBasis basis = record.basis();
      return new Outline(
          record.head().study(),
          changes.title(),
          changes.basis(),
          basis.year(),
          basis.currency(),
          changes.assetCount(),
          changes.risk(),
          record.history().members().all());
    }
  }

  /** Opens and checks a zip; {@link #verify} then checks its figures. */
  public RegisterBundle(BundleFiles files) {
    super(files, KIND, RegisterRecord::new, RegisterBundle::checkOutline);
  }

  public static void write(RegisterRecord record, SigningKey key, Instant now, OutputStream out)
      throws IOException {
    new BundleWriter(out, now)
        .finish(
            KIND,
            record,
            Map.of(OUTLINE, Stream.of(Json.tree(Outline.of(record)).toPrettyString())),
            record.history().erasures().hasErasedTexts(),
            key);
  }

  /** Folds the assets from the documents, and recomputes every total. */
  @Override
  public Verification verify(Collection<String> pinned) {
    List<String> notes = new ArrayList<>(checkKeys(pinned));
    notes.addAll(record().replay().notes());
    return Verification.of(
        record(),
        "The total risks were recomputed from the recorded assets and classes.",
        keys(),
        notes);
  }

  private static void checkOutline(BundleFiles files, RegisterRecord record) {
    compare(OUTLINE, "", files.read(OUTLINE, ObjectNode.class), Json.tree(Outline.of(record)));
  }
}
