package org.gridpanel.assets.work.handover;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.UnaryOperator;
import org.gridpanel.assets.register.RegisterPermission;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Names;
import org.gridpanel.core.text.Text;
import org.gridpanel.panel.erasure.TextErased;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.MemberStore;
import org.gridpanel.platform.access.MemberView;
import org.gridpanel.platform.access.Role;
import org.gridpanel.platform.access.ScopeToken;
import org.gridpanel.platform.trail.Trail;
import org.gridpanel.record.chain.ChainEntry;
import org.gridpanel.record.chain.Narration;
import org.gridpanel.record.chain.TrailEvent;
import org.gridpanel.record.register.TokenHistory;
import org.jspecify.annotations.Nullable;

/** Makes, lists and revokes the tokens with which other systems reach a register's work. */
@ApplicationScoped
@Transactional
public class RegisterTokens {
  public static final int MOST_ACTIVE = 20;
  public static final int MOST_YEARS = 2;

  /** A new token, with the only copy of its secret. */
  public record Made(TokenView token, String secret) {
    @Override
    public String toString() {
      return token.pseudonym();
    }
  }

  private final SecureRandom random = new SecureRandom();
  @Inject private EntityManager database;
  @Inject private AccessControl gate;
  @Inject private Trail trail;
  @Inject private MemberStore roster;
  @Inject private Clock clock;

  /** The newest first. */
  public List<TokenView> list(Caller caller, String registerId) {
    return views(gate.require(caller, registerId, RegisterPermission.READ));
  }

  /** Without a last day, it lasts a year. */
  public Made make(Caller caller, String registerId, String name, @Nullable LocalDate lastDay) {
    Access access = trail.begin(caller, registerId, RegisterPermission.MANAGE);
    String system = Names.tidy(Text.required("The system’s name", name, Text.NAME));
    LocalDate today = LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC);
    LocalDate last = lastDay == null ? today.plusYears(1) : lastDay;
    if (last.isBefore(today) || last.isAfter(today.plusYears(MOST_YEARS))) {
      throw Refusal.invalid(
          "The last day must be from today to " + today.plusYears(MOST_YEARS) + ".");
    }
    if (views(access).stream().filter(TokenView::isActive).count() >= MOST_ACTIVE) {
      throw Refusal.conflict(
          "A register has at most " + MOST_ACTIVE + " tokens. Revoke one first.");
    }
    String pseudonym = ChainEntry.TOKEN + "%010X".formatted(random.nextLong(1L << 40));
    String secret = ScopeToken.drawSecret(random);
    database.persist(
        new ScopeToken(
            access, pseudonym, system, secret, clock.instant(), TokenHistory.endOf(last)));
    trail.append(
        access,
        TrailEvent.of(TokenHistory.TOKEN_MADE)
            .fact("token", pseudonym)
            .fact("lastDay", last)
            .text("name", system));
    return new Made(views(access).get(0), secret);
  }

  public void revoke(Caller caller, String registerId, String pseudonym) {
    Access access = trail.begin(caller, registerId, RegisterPermission.MANAGE);
    ScopeToken token =
        stored(access).stream()
            .filter(each -> each.pseudonym().equals(pseudonym))
            .findFirst()
            .orElseThrow(() -> Refusal.notFound("The register has no such token."));
    token.revoke();
    trail.append(
        access,
        TrailEvent.of(TokenHistory.TOKEN_REVOKED)
            .fact("token", pseudonym)
            .text("name", token.name()));
  }

  /** Whether the stored tokens are those of the trail. An imported record has none that work. */
  public boolean agreeWith(Access access, TokenHistory history) {
    return stored(access).stream()
        .allMatch(
            token ->
                new TokenHistory.Told(token.expires(), token.isRevoked())
                    .equals(history.all().get(token.pseudonym())));
  }

  void forgetName(@Observes TextErased erased) {
    if (erased.text().entry().is(TokenHistory.TOKEN_MADE)) {
      database
          .createQuery(
              "update ScopeToken set name = :erased where scopeId = :register"
                  + " and pseudonym = :token")
          .setParameter("register", erased.by().scopeId())
          .setParameter("erased", Narration.ERASED)
          .setParameter("token", erased.text().entry().facts().path("token").asText())
          .executeUpdate();
    }
  }

  private List<TokenView> views(Access access) {
    List<MemberView> members = roster.all(access);
    UnaryOperator<String> names = MemberView.namesOf(members);
    return stored(access).stream()
        .map(
            token ->
                new TokenView(
                    token.pseudonym(),
                    token.name(),
                    names.apply(token.madeBy()),
                    members.stream()
                        .noneMatch(
                            m ->
                                m.pseudonym().equals(token.madeBy())
                                    && m.joined()
                                    && m.serves(Role.COORDINATOR)),
                    token.madeAt(),
                    LocalDate.ofInstant(token.expires(), ZoneOffset.UTC).minusDays(1),
                    token.usedAt(),
                    state(token)))
        .toList();
  }

  private TokenView.State state(ScopeToken token) {
    if (token.isRevoked()) {
      return TokenView.State.REVOKED;
    }
    return token.expires().isAfter(clock.instant())
        ? TokenView.State.ACTIVE
        : TokenView.State.EXPIRED;
  }

  private List<ScopeToken> stored(Access access) {
    return database
        .createQuery(
            "select t from ScopeToken t where t.scopeId = :scope order by t.id desc",
            ScopeToken.class)
        .setParameter("scope", access.scopeId())
        .getResultList();
  }
}
