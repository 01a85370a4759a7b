package org.gridpanel.record.register;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridpanel.record.chain.ChainEntry;
import org.gridpanel.record.chain.TrailAction;
import org.gridpanel.record.history.EntryFacts;
import org.gridpanel.record.history.Feature;

/** The tokens of other systems. One takes steps only between its making and its revocation. */
public final class TokenHistory implements Feature {
  public static final TrailAction TOKEN_MADE =
      new TrailAction(
          "token.made",
          TrailAction.Topic.PEOPLE,
          "made {token} for “{name}”, valid until {lastDay}");
  public static final TrailAction TOKEN_REVOKED =
      new TrailAction("token.revoked", TrailAction.Topic.PEOPLE, "revoked {token} of “{name}”");

  /** What the trail tells of one token. */
  public record Told(Instant expires, boolean revoked) {}

  private final Map<String, Told> tokens = new HashMap<>();

  TokenHistory() {}

  @Override
  public List<Step> steps() {
    return List.of(new Step(TOKEN_MADE, this::made), new Step(TOKEN_REVOKED, this::revoked));
  }

  @Override
  public void observe(EntryFacts facts) {
    if (ChainEntry.isToken(facts.entry().actor())) {
      standing(facts, facts.entry().actor());
    }
  }

  /** By pseudonym. */
  public Map<String, Told> all() {
    return Collections.unmodifiableMap(tokens);
  }

  /** A token lasts to the end of its last day, in UTC. */
  public static Instant endOf(LocalDate lastDay) {
    return lastDay.plusDays(1).atStartOfDay().toInstant(ZoneOffset.UTC);
  }

  private void made(EntryFacts facts) {
    String token = facts.string("token");
    facts.require(ChainEntry.isToken(token) && !tokens.containsKey(token), "That is no new token.");
    tokens.put(token, new Told(endOf(facts.get("lastDay", LocalDate.class)), false));
  }

  private void revoked(EntryFacts facts) {
    String token = facts.string("token");
    tokens.put(token, new Told(standing(facts, token).expires(), true));
  }

  private Told standing(EntryFacts facts, String token) {
    Told told = tokens.get(token);
    if (told == null || told.revoked()) {
      throw facts.fault(token + " was never made, or had been revoked.");
    }
    return told;
  }
}
