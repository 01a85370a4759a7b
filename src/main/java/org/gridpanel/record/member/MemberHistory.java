package org.gridpanel.record.member;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridpanel.record.chain.TrailAction;
import org.gridpanel.record.chain.TrailAction.Topic;
import org.gridpanel.record.history.EntryFacts;
import org.gridpanel.record.history.Feature;
import org.gridpanel.record.history.Timeline;

/** The members of a study or a register, as the trail tells them. */
public final class MemberHistory implements Feature {
  public static final TrailAction MEMBER_ADDED =
      new TrailAction("member.added", Topic.PEOPLE, "added {member} as {role}");
  public static final TrailAction MEMBER_CHANGED =
      new TrailAction("member.changed", Topic.PEOPLE, "changed the details of {member}");
  public static final TrailAction MEMBER_INVITED =
      new TrailAction("member.invited", Topic.PEOPLE, "made an invitation link for {member}");
  public static final TrailAction MEMBER_JOINED =
      new TrailAction(
          "member.joined", Topic.PEOPLE, "accepted the invitation, signed in as {person}");
  public static final TrailAction MEMBER_BROUGHT =
      new TrailAction(
          "member.brought",
          Topic.PEOPLE,
          "seated {member} with the account that they had in the study that was copied");
  public static final TrailAction MEMBER_REMOVED =
      new TrailAction("member.removed", Topic.PEOPLE, "removed {member}");
  public static final TrailAction MEMBER_RESTORED =
      new TrailAction("member.restored", Topic.PEOPLE, "brought {member} back");
  public static final TrailAction WEIGHTS_TAKEN =
      new TrailAction(
          "member.weights", Topic.PEOPLE, "took the weights from result {result} of “{title}”");

  public static final TrailAction RECORD_WEIGHTS_TAKEN =
      new TrailAction(
          "member.record-weights",
          Topic.PEOPLE,
          "took the weights from the experts’ record in the register “{title}”");

  /** A member, known by pseudonym alone. */
  public record Seat(
      String pseudonym,
      String role,
      double weight,
      List<String> groups,
      boolean removed,
      boolean erased) {}

  private final Timeline<String, Seat> seats = new Timeline<>();

  private final String noun;
  private final Set<String> roles;

  /** Of what the noun names, which has seats for these roles. */
  public MemberHistory(String noun, String... roles) {
    this.noun = noun;
    this.roles = Set.of(roles);
  }

  @Override
  public List<Step> steps() {
    return List.of(
        new Step(MEMBER_ADDED, this::add),
        new Step(MEMBER_CHANGED, this::change),
        new Step(MEMBER_REMOVED, facts -> setRemoved(facts, true)),
        new Step(MEMBER_RESTORED, facts -> setRemoved(facts, false)),
        new Step(MEMBER_INVITED),
        new Step(MEMBER_JOINED),
        new Step(MEMBER_BROUGHT),
        new Step(WEIGHTS_TAKEN),
        new Step(RECORD_WEIGHTS_TAKEN));
  }

  public List<Seat> all() {
    return seats.allNow();
  }

  public void found(EntryFacts facts) {
    put(facts, new Seat(facts.entry().actor(), "coordinator", 1, List.of(), false, false));
  }

  private void add(EntryFacts facts) {
    String member = facts.string("member");
    facts.require(seats.now(member).isEmpty(), "It adds a member twice.");
    facts.require(member.length() <= EntryFacts.LONGEST_NAME, "Its pseudonym is too long.");
    facts.require(roles.contains(facts.string("role")), "It names an unknown role.");
    describe(facts, facts.string("role"), false, false);
  }

  private void change(EntryFacts facts) {
    Seat seat = named(facts);
    describe(facts, seat.role(), seat.removed(), seat.erased());
  }

  private void setRemoved(EntryFacts facts, boolean removed) {
    Seat seat = named(facts);
    put(
        facts,
        new Seat(
            seat.pseudonym(), seat.role(), seat.weight(), seat.groups(), removed, seat.erased()));
  }

  void erase(EntryFacts facts) {
    Seat seat = named(facts);
    facts.require(!seat.erased(), "It erases a member twice.");
    put(
        facts,
        new Seat(
            seat.pseudonym(), seat.role(), seat.weight(), seat.groups(), seat.removed(), true));
  }

  /** A deadline or the operator stands in for one, in the actions that allow them. */
  public void requireCoordinator(EntryFacts facts) {
    if (!facts.byNoMember()) {
      requireActor(facts, "coordinator");
    }
  }

  public void requireActor(EntryFacts facts, String role) {
    String actor = facts.entry().actor();
    if (seats.now(actor).filter(seat -> seat.role().equals(role)).isEmpty()) {
      throw facts.fault(actor + " is no " + role + " of the " + noun + ".");
    }
  }

  /** Of the experts who had not been removed by then. */
  public Map<String, Double> weightsAfter(long sequence) {
    return seats.allAfter(sequence).stream()
        .filter(seat -> seat.role().equals("expert") && !seat.removed())
        .collect(Collectors.toMap(Seat::pseudonym, Seat::weight));
  }

  public Seat named(EntryFacts facts) {
    return named(facts, facts.string("member"));
  }

  public Seat named(EntryFacts facts, String member) {
    return seats.now(member).orElseThrow(() -> facts.fault(member + " is not a member."));
  }

  private void describe(EntryFacts facts, String role, boolean removed, boolean erased) {
    double weight = facts.get("weight", Double.class);
    facts.require(Double.isFinite(weight) && weight >= 0, "Its weight is not 0 or more.");
    put(
        facts,
        new Seat(facts.string("member"), role, weight, facts.strings("groups"), removed, erased));
  }

  private void put(EntryFacts facts, Seat seat) {
    seats.put(seat.pseudonym(), facts.sequence(), seat);
  }
}
