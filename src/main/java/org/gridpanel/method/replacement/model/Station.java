package org.gridpanel.method.replacement.model;

import org.gridpanel.judgment.Names;
import org.gridpanel.method.Named;
import org.gridpanel.method.Roster;
import org.jspecify.annotations.Nullable;

/**
 * The ends of one network of blocks; they are empty until they are chosen.
 *
 * @param customers what its unavailability counts for beside the other stations'
 */
public record Station(
    String id, String name, String source, String sink, @Nullable Double customers)
    implements Named<Station> {
  static final String UNNAMED = "Station";

  public Station {
    id = Roster.id(id);
    name = Names.required(name, "A station's name");
    source = Checks.node(Names.optional(source, "The source"));
    sink = Checks.node(Names.optional(sink, "The sink"));
    Checks.positive(customers);
  }

  static Station named(String name) {
    return new Station("", name, "", "", null);
  }

  @Override
  public Station withId(String other) {
    return new Station(other, name, source, sink, customers);
  }

  public Station between(String otherSource, String otherSink) {
    return new Station(id, name, otherSource, otherSink, customers);
  }
}
