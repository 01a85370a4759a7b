package org.gridpanel.platform.database;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.gridpanel.core.json.Json;
import org.gridpanel.core.json.Sha256;
import org.gridpanel.core.refusal.Refusal;

/**
 * Stores what never changes (models, frozen questions, results) under its hash. That makes a parsed
 * copy safe to share between requests and nodes for as long as memory allows. The one exception is
 * {@link #redact}, which every node hears of through {@link #forgetIfRedacted}.
 */
@ApplicationScoped
public class Documents {
  private static final int MOST_PARSED = 128;

  /** A document ready to store. Making a large one takes long, and needs no lock. */
  public static final class Packed {
    private final String hash;
    private final byte[] content;

    private Packed(String json) {
      hash = Sha256.of(json);
      content = Document.pack(json);
    }

    public static Packed of(Object value) {
      return new Packed(Json.write(value));
    }
  }

  private record Key(String scopeId, String hash, Class<?> type) {}

  private final Cache<Key, Object> parsed =
      CacheBuilder.newBuilder().concurrencyLevel(1).maximumSize(MOST_PARSED).softValues().build();

  private long redactions;

  @Inject private EntityManager database;

  /** Stores a value's JSON and gives its hash. The caller holds the scope's lock. */
  public String store(String scopeId, Object value) {
    return storeText(scopeId, Json.write(value));
  }

  public String storeText(String scopeId, String json) {
    return storeOnce(scopeId, Sha256.of(json), () -> Document.pack(json));
  }

  public String storePacked(String scopeId, Packed document) {
    return storeOnce(scopeId, document.hash, () -> document.content);
  }

  private String storeOnce(String scopeId, String hash, Supplier<byte[]> content) {
    long stored =
        database
            .createQuery(
                "select count(d) from Document d where d.scopeId = :scope and d.hash = :hash",
                Long.class)
            .setParameter("scope", scopeId)
            .setParameter("hash", hash)
            .getSingleResult();
    if (stored == 0) {
      database.persist(new Document(scopeId, hash, content.get()));
    } else if (!presentHash(scopeId, hash).equals(hash)) {
      throw Refusal.conflict("This would bring back a text that was erased. Word it otherwise.");
    }
    return hash;
  }

  /** Puts this text in a document's place, under its old hash. The caller holds the lock. */
  public void redact(String scopeId, String hash, String json) {
    database
        .createQuery("delete from Document d where d.scopeId = :scope and d.hash = :hash")
        .setParameter("scope", scopeId)
        .setParameter("hash", hash)
        .executeUpdate();
    database.persist(new Document(scopeId, hash, Document.pack(json)));
    database.persist(new Redaction(scopeId, hash, Sha256.of(json)));
    parsed.invalidateAll();
  }

  /** Drops the parsed copies if any node has redacted a document since the last call. */
  public void forgetIfRedacted() {
    long count =
        database.createQuery("select count(r) from Redaction r", Long.class).getSingleResult();
    synchronized (this) {
      if (count != redactions) {
        redactions = count;
        parsed.invalidateAll();
      }
    }
  }

  /** The stored text, read afresh and unchecked, for those who verify it. */
  public String text(String scopeId, String hash) {
    return find(scopeId, hash).orElseThrow(() -> damaged(hash, "is missing"));
  }

  /** The stored text, read afresh, unless it was altered. */
  public String checkedText(String scopeId, String hash) {
    String json = text(scopeId, hash);
    String found = Sha256.of(json);
    if (!found.equals(hash) && !found.equals(presentHash(scopeId, hash))) {
      throw damaged(hash, "was altered");
    }
    return json;
  }

  public Optional<String> find(String scopeId, String hash) {
    return database
        .createQuery(
            "select d.content from Document d where d.scopeId = :scope and d.hash = :hash",
            byte[].class)
        .setParameter("scope", scopeId)
        .setParameter("hash", hash)
        .getResultList()
        .stream()
        .findFirst()
        .map(Document::unpack);
  }

  public <T> T read(String scopeId, String hash, Class<T> type) {
    return read(scopeId, hash, type, json -> Json.read(json, type));
  }

  /** The parsed document; {@code type} must be immutable. */
  public <T> T read(String scopeId, String hash, Class<T> type, Function<String, T> parser) {
    Key key = new Key(scopeId, hash, type);
    Object known = parsed.getIfPresent(key);
    if (known != null) {
      return type.cast(known);
    }
    T value = parser.apply(checkedText(scopeId, hash));
    parsed.put(key, value);
    return value;
  }

  /** The hash that the document's content must have: its own, unless it was redacted. */
  public String presentHash(String scopeId, String hash) {
    return database
        .createQuery(
            "select r.replacement from Redaction r where r.scopeId = :scope and r.hash = :hash"
                + " order by r.id desc",
            String.class)
        .setParameter("scope", scopeId)
        .setParameter("hash", hash)
        .getResultList()
        .stream()
        .findFirst()
        .orElse(hash);
  }

  private static Refusal damaged(String hash, String how) {
    return Refusal.conflict("The stored document " + hash + " " + how + ". Verify the trail.");
  }
}
