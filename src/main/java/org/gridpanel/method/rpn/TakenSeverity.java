package org.gridpanel.method.rpn;

import java.io.Serializable;
import org.gridpanel.judgment.Names;
import org.gridpanel.method.Origin;
import org.gridpanel.method.Roster;
import org.gridpanel.refusal.Refusal;

/** Says that the severity of the equipment with this id is that of a block in another study. */
public record TakenSeverity(String equipment, double severity, String block, Origin origin)
    implements Serializable {
  public TakenSeverity {
    equipment = Roster.id(equipment);
    block = Names.required(block, "The block");
    if (origin == null) {
      throw Refusal.invalid("A severity that was taken needs its origin.");
    }
  }
}
