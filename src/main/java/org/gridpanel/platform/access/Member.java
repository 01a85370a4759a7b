package org.gridpanel.platform.access;

import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.platform.database.ScopeRow;
import org.gridpanel.platform.database.StringList;
import org.jspecify.annotations.Nullable;

/**
 * A seat in a scope. A coordinator names it and may weigh it and give it groups at once; an
 * invitation then binds it, for good, to whoever accepts. A seat that stays unbound holds answers
 * gathered elsewhere. All other records know it by its pseudonym alone.
 */
@Entity(name = "ScopeMember")
@Table(name = "study_member")
public class Member extends ScopeRow {
  private String pseudonym;

  @Enumerated(EnumType.STRING)
  @Column(name = "member_role")
  private Role role;

  private String name;
  private double weight = 1;

  @Convert(converter = StringList.class)
  @Column(name = "item_groups")
  private List<String> groups = List.of();

  private @Nullable String person;
  private String account = "";
  private String email = "";

  @Column(name = "mail_language")
  private String language = "";

  private @Nullable String invitation;

  @Column(name = "invitation_expires")
  private @Nullable Instant invitationExpires;

  private boolean removed;
  private boolean erased;

  protected Member() {}

  public Member(String scopeId, String pseudonym, Role role, String name) {
    super(scopeId);
    this.pseudonym = pseudonym;
    this.role = role;
    this.name = name;
  }

  public void describe(String newName, double newWeight, List<String> newGroups) {
    if (!newName.equals(name)) {
      requireUnerased("be given a name");
    }
    name = newName;
    weight = newWeight;
    groups = List.copyOf(newGroups);
  }

  /** Empty for none. */
  public void reachAt(String address) {
    if (!address.isEmpty()) {
      requireUnerased("be given an address");
    }
    email = address;
  }

  /** The tag of the language for their mail, until their browser has named one. */
  public void writeIn(String tag) {
    language = tag;
  }

  public String language() {
    return language;
  }

  /** Any earlier link stops working. */
  public void invite(String tokenHash, Instant expires, ScopeKind kind) {
    requireUnerased("be invited");
    if (removed) {
      throw Refusal.conflict(
          name + " was removed from the " + kind.noun() + ". Bring them back first.");
    }
    if (person != null) {
      throw Refusal.conflict(name + " has already joined.");
    }
    invitation = tokenHash;
    invitationExpires = expires;
  }

  public void bindTo(Caller caller) {
    person = caller.id();
    account = caller.name();
    invitationExpires = null;
  }

  public void remove() {
    if (removed) {
      throw Refusal.conflict(name + " was already removed.");
    }
    removed = true;
    if (person == null) {
      invitation = null;
    }
    invitationExpires = null;
  }

  public void restore() {
    requireUnerased("be brought back");
    if (!removed) {
      throw Refusal.conflict(name + " is a member already.");
    }
    removed = false;
  }

  /** Leaves the pseudonym, role, weight and groups, so that an expert's answers count as before. */
  public void erase() {
    requireUnerased("be erased again");
    erased = true;
    name = pseudonym;
    person = null;
    account = "";
    email = "";
    language = "";
    invitation = null;
    invitationExpires = null;
  }

  /** The subject of the account that took the seat. */
  public Optional<String> person() {
    return Optional.ofNullable(person);
  }

  /** The hash of its link. Once used, it ties a coordinator's seat to the role that it gave. */
  public Optional<String> invitation() {
    return Optional.ofNullable(invitation);
  }

  public boolean heldBy(Caller caller) {
    return caller.id().equals(person);
  }

  public boolean invitedBy(String tokenHash) {
    return !removed && tokenHash.equals(invitation);
  }

  public MemberView view() {
    return new MemberView(
        pseudonym,
        role,
        name,
        weight,
        groups,
        person != null,
        account,
        email,
        invitationExpires,
        removed,
        erased);
  }

  private void requireUnerased(String step) {
    if (erased) {
      throw Refusal.conflict(pseudonym + " was erased, and cannot " + step + ".");
    }
  }
}
