package org.gridpanel.record.register;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.record.chain.ChainLink;
import org.gridpanel.record.chain.SignedHead;
import org.gridpanel.record.history.RecordFault;
import org.gridpanel.record.history.TrailRecord;

/** A register's checked trail. */
public final class RegisterRecord extends TrailRecord<RegisterHistory> {
  private static final int MOST_ASSETS_KEPT = 20_000;

  /** Each new basis reads the present assets again. */
  private final Cache<String, List<Asset>> parsed =
      CacheBuilder.newBuilder()
          .concurrencyLevel(1)
          .maximumWeight(MOST_ASSETS_KEPT)
          .weigher((String hash, List<Asset> some) -> some.size())
          .build();

  public RegisterRecord(
      ChainLink.Head head,
      Iterable<ChainLink> links,
      List<SignedHead> signatures,
      Function<String, Optional<String>> shelf) {
    super(new RegisterHistory(), head, links, signatures, shelf);
  }

  /** The present one. */
  public RiskBasis basis() {
    return read(history().changes().basis(), RiskBasis.class);
  }

  /** One of the lists that an entry names. */
  public List<Asset> assets(String hash) {
    List<Asset> assets = parsed.getIfPresent(hash);
    if (assets == null) {
      assets = RecordFault.reading(placeOf(hash), () -> List.of(read(hash, Asset[].class)));
      parsed.put(hash, assets);
    }
    return assets;
  }

  /** Faults unless the assets follow from entry to entry, and each total from its assets. */
  public AssetReplay replay() {
    return new AssetReplay(this);
  }
}
