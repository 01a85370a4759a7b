package org.gridpanel.assets.archive;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import com.google.common.collect.Maps;
import com.google.common.collect.Streams;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.gridpanel.core.json.Json;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.panel.erasure.StudyTexts;
import org.gridpanel.panel.erasure.TextMention;
import org.gridpanel.record.chain.ChainEntry;
import org.gridpanel.record.chain.Narration;
import org.gridpanel.record.register.AssetHistory;

/**
 * The texts in a register's assets, present and past. No figure rests on a name or a further
 * column, so those can be erased.
 */
final class AssetTexts {
  private static final String ERASABLE = "Text of an asset";
  private static final String FIXED = "Number, station or family";
  private static final String OBSTACLE =
      "The register finds and groups its assets by these. Edit the asset for later entries.";
  private static final int MOST_FOUND = 1000;
  private static final int MOST_REMEMBERED = 50_000;

  private final List<String> documents;
  private final UnaryOperator<String> shelf;

  /** {@code shelf} gives a document's text for its hash. */
  AssetTexts(List<ChainEntry> entries, UnaryOperator<String> shelf) {
    this.shelf = shelf;
    documents =
        entries.stream()
            .flatMap(entry -> Streams.stream(entry.facts().path(AssetHistory.ASSETS)))
            .map(JsonNode::asText)
            .distinct()
            .toList();
  }

  List<String> documents() {
    return documents;
  }

  List<Asset> assets(String hash) {
    return List.of(Json.read(shelf.apply(hash), Asset[].class));
  }

  /** The first thousand, each with the first asset that has it. */
  List<TextMention> find(Predicate<String> matches) {
    LoadingCache<String, Boolean> known =
        CacheBuilder.newBuilder()
            .maximumSize(MOST_REMEMBERED)
            .build(CacheLoader.from(matches::test));
    Map<String, TextMention> found = new LinkedHashMap<>();
    for (String hash : documents) {
      for (Asset asset : assets(hash)) {
        BiConsumer<String, String> note =
            (what, text) -> {
              if (found.size() < MOST_FOUND
                  && !text.isEmpty()
                  && !text.equals(Narration.ERASED)
                  && known.getUnchecked(text)) {
                String kind = what.isEmpty() ? FIXED : ERASABLE;
                found.computeIfAbsent(
                    StudyTexts.idInDocument(kind, text),
                    id ->
                        new TextMention(
                            id,
                            kind,
                            text,
                            what.isEmpty()
                                ? "Asset " + asset.tag()
                                : what + " of " + asset.tag() + ", and any other asset with it",
                            what.isEmpty() ? OBSTACLE : ""));
              }
            };
        asset.attributes().forEach((column, text) -> note.accept("“" + column + "”", text));
        note.accept("The name", asset.name());

        Stream.of(asset.tag(), asset.station(), asset.family())
            .forEach(text -> note.accept("", text));
      }
    }
    return List.copyOf(found.values());
  }

  List<TextMention> withIds(Set<String> ids) {
    return find(
            text ->
                Stream.of(ERASABLE, FIXED)
                    .anyMatch(kind -> ids.contains(StudyTexts.idInDocument(kind, text))))
        .stream()
        .filter(each -> ids.contains(each.id()))
        .toList();
  }

  static Asset without(Asset asset, Set<String> texts) {
    UnaryOperator<String> erase = text -> texts.contains(text) ? Narration.ERASED : text;
    return asset.toBuilder()
        .name(erase.apply(asset.name()))
        .attributes(Maps.transformValues(asset.attributes(), erase::apply))
        .build();
  }
}
