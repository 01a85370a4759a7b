package org.gridpanel.assets.archive;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import org.gridpanel.assets.register.RegisterPermission;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.panel.archive.TableCheck;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.database.Page;
import org.gridpanel.platform.database.Paging;
import org.gridpanel.platform.trail.Trail;
import org.gridpanel.platform.trail.TrailBatches;
import org.gridpanel.platform.trail.TrailEntry;
import org.gridpanel.platform.trail.TrailFilter;
import org.gridpanel.platform.trail.TrailReader;
import org.gridpanel.record.chain.ChainLink;
import org.gridpanel.record.chain.Narration;
import org.gridpanel.record.chain.SignedHead;
import org.gridpanel.record.member.ErasureHistory;
import org.gridpanel.record.register.RegisterHistory;

/** A register's trail, for its coordinators and auditors. */
@ApplicationScoped
@Transactional
public class RegisterTrail {
  /** The trail at one moment. */
  record Stored(
      Access access,
      ChainLink.Head head,
      Iterable<TrailEntry> entries,
      List<SignedHead> signatures) {}

  @Inject private AccessControl gate;
  @Inject private Trail trail;
  @Inject private TrailReader reader;
  @Inject private TrailBatches batches;

  /** In plain sentences, newest first. */
  public Page<Narration> read(Caller caller, String registerId, TrailFilter filter, Paging paging) {
    return reader.read(
        gate.require(caller, registerId, RegisterPermission.READ),
        RegisterHistory.ACTIONS,
        filter,
        paging);
  }

  /** The signed heads, oldest first. */
  public List<SignedHead> signatures(Caller caller, String registerId) {
    return reader.signatures(gate.require(caller, registerId, RegisterPermission.READ));
  }

  Stored load(Access access) {
    return new Stored(
        access,
        head(access),
        batches.upToNow(access.scopeId()),
        TableCheck.reading("The signatures", () -> reader.signatures(access)));
  }

  /** A bundle must not lack a text whose erasure came after its end. */
  void requireNothingErasedSince(Stored stored) {
    if (reader.countAfter(
            stored.access().scopeId(),
            stored.head().sequence(),
            ErasureHistory.MEMBER_ERASED,
            ErasureHistory.TEXTS_ERASED)
        > 0) {
      throw Refusal.conflict("The register was changed just now. Try again.");
    }
  }

  /** Waits for a change that is under way. */
  ChainLink.Head head(Access access) {
    return trail.lock(access.scopeId());
  }
}
