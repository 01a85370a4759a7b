package org.gridpanel.method.replacement.model;

import java.util.List;
import org.gridpanel.judgment.Interval;
import org.gridpanel.judgment.Names;
import org.gridpanel.method.Named;
import org.gridpanel.method.Roster;
import org.jspecify.annotations.Nullable;

/**
 * A plan of the user's own.
 *
 * @param replaces names of breakers or of their groups
 * @param maintenance a year, afterwards; null adds up that of the breakers that stay
 * @param investment null adds up the prices of the breakers that go
 */
public record Action(
    String id,
    String name,
    List<String> replaces,
    @Nullable Interval maintenance,
    @Nullable Interval investment)
    implements Named<Action> {
  public Action {
    id = Roster.id(id);
    name = Names.required(name, "An action's name");
    replaces =
        replaces == null
            ? List.of()
            : replaces.stream().map(each -> Checks.listable(each, "What is replaced")).toList();
    Checks.cost(maintenance);
    Checks.cost(investment);
  }

  @Override
  public Action withId(String other) {
    return new Action(other, name, replaces, maintenance, investment);
  }

  Action replacing(List<String> others) {
    return new Action(id, name, others, maintenance, investment);
  }
}
