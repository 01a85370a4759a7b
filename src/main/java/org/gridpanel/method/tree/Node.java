package org.gridpanel.method.tree;

import java.util.List;
import java.util.Objects;
import org.gridpanel.judgment.Names;
import org.gridpanel.method.Named;
import org.gridpanel.method.Roster;
import org.gridpanel.refusal.Refusal;

/**
 * A gate or an event. Names that differ only in case are different nodes, as in A = OR(a, b).
 *
 * @param rare whether its probability is asked on the log scale
 */
public record Node(
    String id, String name, Logic logic, Known known, boolean rare, String group, String notes)
    implements Named<Node> {
  public Node {
    id = Roster.id(id);
    name = Names.required(name, "A node's name");
    if (name.contains("|")) {
      throw Refusal.invalid("A name cannot hold |, which parts a gate's inputs.");
    }
    logic = Objects.requireNonNullElse(logic, Logic.EVENT);
    known = Objects.requireNonNullElse(known, Known.NOTHING);
    group = Names.optional(group, "A group");
    notes = Names.text(notes, "A note");
    Triangle probability = known.probability();
    if (logic.gate() == Gate.HOUSE
        && !Triangle.ZERO.equals(probability)
        && !Triangle.ONE.equals(probability)) {
      throw Refusal.invalid("A house event is true or false: give it the probability 1 or 0.");
    }
    if (logic.gate().takesInputs() && !known.equals(Known.NOTHING)) {
      throw Refusal.invalid("A gate's figures come from its inputs. Leave its own blank.");
    }
  }

  static Node of(String name, Logic logic, Known known) {
    return new Node("", name, logic, known, false, "", "");
  }

  static Node event(String name) {
    return of(name, Logic.EVENT, Known.NOTHING);
  }

  public Gate gate() {
    return logic.gate();
  }

  public List<String> inputs() {
    return logic.inputs();
  }

  @Override
  public Node withId(String otherId) {
    return new Node(otherId, name, logic, known, rare, group, notes);
  }

  Node withInputs(List<String> others) {
    return others.equals(inputs())
        ? this
        : new Node(id, name, logic.withInputs(others), known, rare, group, notes);
  }

  Node with(Known other) {
    return new Node(id, name, logic, other, rare, group, notes);
  }
}
