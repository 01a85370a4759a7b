package org.gridpanel.record.register;

import com.google.common.collect.Lists;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.gridpanel.core.json.Json;
import org.gridpanel.core.json.Sha256;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetScorer;
import org.gridpanel.method.fleet.ExampleFleet;
import org.gridpanel.method.fleet.PortfolioTally;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.record.bundle.Bundles;
import org.gridpanel.record.chain.ChainEntry;
import org.gridpanel.record.chain.ChainLink;
import org.gridpanel.record.chain.SignedHead;
import org.gridpanel.record.chain.SigningKey;
import org.gridpanel.record.chain.TrailAction;
import org.gridpanel.record.chain.TrailEvent;
import org.gridpanel.record.member.MemberHistory;

/** An invented register's trail, written as the ledger writes one, or as a forger would. */
final class SampleRegister {
  static final String CHAIR = "Coordinator A10";
  static final String AUDITOR = "Auditor B20";
  private static final Instant NOW = Instant.parse("2030-01-02T03:04:05Z");

  final List<ChainLink> links = new ArrayList<>();
  final List<SignedHead> signatures = new ArrayList<>();
  final Map<String, String> documents = new HashMap<>();
  final SigningKey key = SigningKey.generate();
  private final Map<Integer, Asset> assets = new HashMap<>();
  private RiskBasis basis = ExampleFleet.BASIS;
  private ChainLink.Head head = new ChainLink.Head("register-1", 0, ChainEntry.NO_PREVIOUS);

  /** Entry 1 creates it, 2 seats an auditor, and 3 imports the six worked assets. */
  static SampleRegister six() {
    var register = new SampleRegister();
    register.sign(
        CHAIR,
        register
            .rebase(AssetHistory.REGISTER_CREATED, ExampleFleet.BASIS)
            .text("title", "Breakers")
            .text(TrailEvent.PERSON, "account-of-the-chair"));
    register.sign(CHAIR, seat(AUDITOR, "auditor"));
    return register.sign(CHAIR, register.record(ExampleFleet.six()));
  }

  static TrailEvent seat(String member, String role) {
    return TrailEvent.of(MemberHistory.MEMBER_ADDED)
        .fact("member", member)
        .fact("role", role)
        .fact("weight", 1)
        .fact("groups", List.of());
  }

  TrailEvent record(List<Asset> some) {
    return change(AssetHistory.ASSETS_IMPORTED, some);
  }

  TrailEvent rebase(TrailAction action, RiskBasis other) {
    basis = other;
    return change(action, List.of()).fact(AssetHistory.BASIS, store(other));
  }

  String store(Object value) {
    String json = Json.write(value);
    documents.put(Sha256.of(json), json);
    return Sha256.of(json);
  }

  SampleRegister sign(String actor, TrailEvent event) {
    ChainLink link = ChainLink.after(head, NOW, actor, event, () -> UUID.randomUUID().toString());
    links.add(link);
    head = new ChainLink.Head(head.study(), head.sequence() + 1, link.hash());
    signatures.add(SignedHead.sign(head, NOW, event.action().key(), key));
    return this;
  }

  byte[] bundle() {
    return Bundles.bytes(
        out ->
            RegisterBundle.write(
                new RegisterRecord(
                    head, links, signatures, hash -> Optional.ofNullable(documents.get(hash))),
                key,
                NOW,
                out));
  }

  private TrailEvent change(TrailAction action, List<Asset> some) {
    int before = assets.size();
    some.forEach(asset -> assets.put(asset.id(), asset));
    var tally = new PortfolioTally(new AssetScorer(basis));
    assets.values().forEach(tally::add);
    int added = assets.size() - before;
    return TrailEvent.of(action)
        .fact(AssetHistory.ASSETS, Lists.partition(some, 4).stream().map(this::store).toList())
        .fact("added", added)
        .fact("changed", some.size() - added)
        .fact(AssetChanges.ENGINE, AssetChanges.ENGINE_VERSION)
        .fact(AssetHistory.RISK, tally.portfolio().risk());
  }
}
