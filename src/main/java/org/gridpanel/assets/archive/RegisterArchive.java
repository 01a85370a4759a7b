package org.gridpanel.assets.archive;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.concurrent.Executors;
import java.util.function.BiFunction;
import org.gridpanel.assets.register.RegisterPermission;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.io.file.ScratchFile;
import org.gridpanel.io.file.StreamedDownload;
import org.gridpanel.panel.archive.TableCheck;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.database.Documents;
import org.gridpanel.platform.trail.Installation;
import org.gridpanel.record.bundle.Verification;
import org.gridpanel.record.history.RecordFault;
import org.gridpanel.record.register.AssetReplay;
import org.gridpanel.record.register.RegisterBundle;
import org.gridpanel.record.register.RegisterRecord;

/**
 * Verifies a stored register and exports it. Both take long on a large one, so they hold no lock,
 * and call a fault real only if the register did not change meanwhile.
 */
@ApplicationScoped
public class RegisterArchive {
  @Inject private AccessControl gate;
  @Inject private RegisterTrail trail;
  @Inject private RegisterTables tables;
  @Inject private Documents documents;
  @Inject private Installation installation;
  @Inject private Clock clock;

  /** Checks the chain, signatures, documents and totals, and holds the tables against them. */
  public Verification verify(Caller caller, String registerId) {
    try {
      return withRecord(
          caller,
          registerId,
          (stored, record) -> {
            record.requireKeys(installation.fingerprints(), "this installation’s key");
            AssetReplay replay = record.replay();
            TableCheck.requireFiledRight(stored.entries());
            TableCheck.reading(
                "The tables",
                Executors.callable(() -> tables.check(stored.access(), record, replay), record));
            return Verification.of(
                record,
                "The stored assets, totals and members are those that it records.",
                record.keys(),
                replay.notes());
          });
    } catch (RecordFault fault) {
      return Verification.of(fault);
    }
  }

  public StreamedDownload export(Caller caller, String registerId) {
    try {
      return withRecord(
          caller,
          registerId,
          (stored, record) ->
              new StreamedDownload(
                  record.history().changes().title() + " - record.zip",
                  "application/zip",
                  ScratchFile.spooled(
                      out -> {
                        RegisterBundle.write(record, installation.key(), clock.instant(), out);
                        trail.requireNothingErasedSince(stored);
                      })));
    } catch (RecordFault fault) {
      throw Refusal.conflict("The record is damaged, so it cannot be sealed. " + fault.problem());
    }
  }

  private <T> T withRecord(
      Caller caller, String registerId, BiFunction<RegisterTrail.Stored, RegisterRecord, T> work) {
    Access access = gate.require(caller, registerId, RegisterPermission.READ);
    RegisterTrail.Stored stored = trail.load(access);
    try {
      return work.apply(
          stored,
          new RegisterRecord(
              stored.head(),
              TableCheck.links(stored.entries()),
              stored.signatures(),
              hash ->
                  TableCheck.reading("Document " + hash, () -> documents.find(registerId, hash))));
    } catch (RecordFault fault) {
      if (!trail.head(access).equals(stored.head())) {
        throw Refusal.conflict("The register was changed just now. Try again.");
      }
      throw fault;
    }
  }
}
