package org.gridpanel.record.register;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Streams;
import java.util.List;
import org.gridpanel.record.chain.ChainEntry;
import org.gridpanel.record.member.ErasureHistory;

/** A register's erasures may reach its lists of assets, and never the basis of its figures. */
final class RegisterErasureReach implements ErasureHistory.Reach {
  @Override
  public List<String> replaceable(ChainEntry entry) {
    return Streams.stream(entry.facts().path(AssetHistory.ASSETS)).map(JsonNode::asText).toList();
  }

  @Override
  public List<String> fixed(ChainEntry entry) {
    return List.of(entry.facts().path(AssetHistory.BASIS).asText());
  }

  @Override
  public String replaceableKinds() {
    return "list of assets";
  }
}
