package org.gridpanel.app.web.study;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import java.io.Serializable;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.gridpanel.panel.study.Invitation;
import org.gridpanel.panel.study.MemberDetails;
import org.gridpanel.platform.access.MemberView;
import org.gridpanel.platform.access.Role;

/**
 * What the People page of a study or a register holds: its members, and the form that adds more.
 */
@Dependent
public class PeopleForm implements Serializable {
  private static final long serialVersionUID = 1L;

  /** A link that was made on this page, and that no later page can show. */
  public record FreshLink(String name, String email, Invitation invitation)
      implements Serializable {}

  @Inject private Clock clock;
  private final Map<String, FreshLink> links = new LinkedHashMap<>();
  private List<MemberView> all = List.of();
  private String names = "";
  private Role role = Role.EXPERT;
  private int days = (int) Invitation.USUAL_LIFE.toDays();

  public void show(List<MemberView> members) {
    all = members;
  }

  /** Has {@code service} seat the people who were typed, and empties the box. */
  public List<MemberView> add(BiFunction<Role, List<MemberDetails>, List<MemberView>> service) {
    List<MemberView> added = service.apply(role, TypedPeople.read(names));
    names = "";
    return added;
  }

  /** Has {@code service} make the link for a pseudonym and an expiry, and keeps it for showing. */
  public void issue(MemberView member, BiFunction<String, Instant, Invitation> service) {
    Invitation invitation =
        service.apply(member.pseudonym(), clock.instant().plus(Duration.ofDays(days)));
    links.put(member.pseudonym(), new FreshLink(member.name(), member.email(), invitation));
  }

  /** Whether an unused link is still good. */
  public boolean invited(MemberView member) {
    Instant expires = member.invitationExpires();
    return expires != null && expires.isAfter(clock.instant());
  }

  public String timeLeft(MemberView invited) {
    long hours =
        Duration.between(clock.instant(), Objects.requireNonNull(invited.invitationExpires()))
            .toHours();
    return hours < 36 ? "expires soon" : Math.round(hours / 24.0) + " days left";
  }

  public List<MemberView> getUninvited() {
    return present().filter(one -> !one.joined() && !invited(one)).toList();
  }

  public List<MemberView> getOthers() {
    return present().filter(one -> one.role() != Role.EXPERT).toList();
  }

  public List<MemberView> getRemoved() {
    return all.stream().filter(one -> one.removed() && !one.erased()).toList();
  }

  public List<MemberView> getErased() {
    return all.stream().filter(MemberView::erased).toList();
  }

  private Stream<MemberView> present() {
    return all.stream().filter(one -> !one.removed() && !one.erased());
  }

  public boolean isEveryLinkAddressed() {
    return links.values().stream().noneMatch(link -> link.email().isEmpty());
  }

  public List<FreshLink> getLinks() {
    return List.copyOf(links.values());
  }

  public String getNames() {
    return names;
  }

  public void setNames(String names) {
    this.names = names;
  }

  public Role getRole() {
    return role;
  }

  public void setRole(Role role) {
    this.role = role;
  }

  public int getDays() {
    return days;
  }

  public void setDays(int days) {
    this.days = days;
  }
}
