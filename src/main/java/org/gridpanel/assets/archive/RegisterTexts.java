package org.gridpanel.assets.archive;

import com.google.common.collect.Sets;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.assets.register.LedgerRows;
import org.gridpanel.assets.register.Register;
import org.gridpanel.assets.register.RegisterPermission;
import org.gridpanel.core.json.Json;
import org.gridpanel.core.json.Sha256;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.panel.erasure.Erasures;
import org.gridpanel.panel.erasure.StudyTexts;
import org.gridpanel.panel.erasure.TextErased;
import org.gridpanel.panel.erasure.TextEraser;
import org.gridpanel.panel.erasure.TextErasures;
import org.gridpanel.panel.erasure.TextMention;
import org.gridpanel.panel.erasure.TextRequests;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.MemberStore;
import org.gridpanel.platform.database.Documents;
import org.gridpanel.platform.trail.Trail;
import org.gridpanel.platform.trail.TrailReader;
import org.gridpanel.record.register.AssetChanges;
import org.gridpanel.record.register.AssetHistory;
import org.gridpanel.record.study.TrailText;

/** Finds and erases a register's texts: those beside its trail, and those in its assets. */
@ApplicationScoped
@Transactional
public class RegisterTexts implements TextEraser {
  @Inject private EntityManager database;
  @Inject private AccessControl gate;
  @Inject private Trail trail;
  @Inject private TrailReader reader;
  @Inject private MemberStore roster;
  @Inject private Documents documents;
  @Inject private Erasures people;
  @Inject private TextErasures erasures;
  @Inject private LedgerRows rows;

  /** The texts that may name the member. Ask before erasing, which forgets the names. */
  public List<TextMention> mentions(Caller caller, String registerId, String pseudonym) {
    Access access = gate.require(caller, registerId, RegisterPermission.MANAGE);
    return find(access, people.names(access, pseudonym)::mentions);
  }

  @Override
  public List<TextMention> find(Caller caller, String registerId, String typed) {
    Access access = gate.require(caller, registerId, RegisterPermission.MANAGE);
    return TextRequests.search(typed, matches -> find(access, matches));
  }

  @Override
  public List<TextMention> get(Caller caller, String registerId, Collection<String> ids) {
    Access access = gate.require(caller, registerId, RegisterPermission.MANAGE);
    Set<String> wanted = Set.copyOf(ids);
    return wanted.isEmpty()
        ? List.of()
        : both(
            erasures.texts(access).withIds(wanted, roster.names(access)),
            inAssets(access).withIds(wanted));
  }

  @Override
  public int erase(Caller caller, String registerId, Collection<String> ids, String reason) {
    Access access = trail.begin(caller, registerId, RegisterPermission.MANAGE);
    String why = TextRequests.reason(ids, reason);
    StudyTexts beside = erasures.texts(access);
    AssetTexts assets = inAssets(access);
    List<TextMention> ofAssets = assets.withIds(Set.copyOf(ids));
    List<TextMention> chosen =
        both(beside.withIds(Set.copyOf(ids), roster.names(access)), ofAssets);
    TextRequests.requireErasable(ids, chosen, Register.KIND);
    Set<String> texts = ofAssets.stream().map(TextMention::text).collect(Collectors.toSet());
    Map<String, String> hashes = texts.isEmpty() ? Map.of() : redact(access, assets, texts);
    erasures.erase(access, beside.beside(chosen), hashes, chosen.size(), why);
    return chosen.size();
  }

  void forgetTitle(@Observes TextErased event) {
    if (event.text().kind() == TrailText.Kind.TITLE
        && Stream.of(AssetHistory.REGISTER_CREATED, AssetHistory.REGISTER_CHANGED)
            .anyMatch(event.text().entry()::is)) {
      database
          .createQuery("update Register set title = :untitled where id = :id and title = :title")
          .setParameter("untitled", AssetChanges.UNTITLED)
          .setParameter("id", event.by().scopeId())
          .setParameter("title", event.text().text())
          .executeUpdate();
    }
  }

  /** Gives the new hash of each document that held one of the texts. */
  private Map<String, String> redact(Access access, AssetTexts assets, Set<String> texts) {
    Map<String, String> hashes = new TreeMap<>();
    Set<Integer> touched = new TreeSet<>();
    for (String hash : assets.documents()) {
      List<Asset> before = assets.assets(hash);
      List<Asset> after = before.stream().map(asset -> AssetTexts.without(asset, texts)).toList();
      if (!after.equals(before)) {
        Sets.difference(Set.copyOf(after), Set.copyOf(before))
            .forEach(asset -> touched.add(asset.id()));
        String json = Json.write(after);
        documents.redact(access.scopeId(), hash, json);
        hashes.put(hash, Sha256.of(json));
      }
    }
    rows.redact(access, touched, asset -> AssetTexts.without(asset, texts));
    return hashes;
  }

  private List<TextMention> find(Access access, Predicate<String> matches) {
    return both(
        erasures.texts(access).find(matches, roster.names(access)), inAssets(access).find(matches));
  }

  private AssetTexts inAssets(Access access) {
    String id = access.scopeId();
    return new AssetTexts(
        reader.entries(access).stream().map(entry -> entry.link().entry()).toList(),
        hash -> documents.checkedText(id, hash));
  }

  /** What can be erased comes first. */
  private static List<TextMention> both(List<TextMention> some, List<TextMention> more) {
    return Stream.concat(some.stream(), more.stream())
        .sorted(Comparator.comparing(each -> !each.obstacle().isEmpty()))
        .toList();
  }
}
