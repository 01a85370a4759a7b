package org.gridpanel.assets.studies;

import com.google.common.collect.BiMap;
import com.google.common.collect.HashBiMap;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.Role;
import org.gridpanel.platform.trail.TrailReader;
import org.gridpanel.record.chain.ChainEntry;
import org.gridpanel.record.register.LinkHistory;

/**
 * Which of a register's plans was rolled forward into which. Its trail alone says so, since anybody
 * can write a model. A plan that is unlinked leaves its line.
 */
@ApplicationScoped
public class PlanLineage {
  /** Each plan has at most one before it and one after it. */
  public record Lines(BiMap<String, String> next) {
    public Optional<String> after(String studyId) {
      return Optional.ofNullable(next.get(studyId));
    }

    /** The earlier plans, the nearest first. */
    public List<String> before(String studyId) {
      return Stream.iterate(next.inverse().get(studyId), Objects::nonNull, next.inverse()::get)
          .toList();
    }
  }

  @Inject private TrailReader reader;

  /** For a service that has passed the gate of the register, or of one of its studies. */
  public Lines of(String registerId) {
    BiMap<String, String> next = HashBiMap.create();
    var register = new Access(registerId, Role.AUDITOR, "");
    for (ChainEntry entry :
        reader.entries(register, Set.of(LinkHistory.PLAN_ROLLED, LinkHistory.STUDY_UNLINKED))) {
      String study = entry.facts().path(LinkHistory.STUDY).asText();
      if (entry.is(LinkHistory.PLAN_ROLLED)) {
        next.forcePut(entry.facts().path(LinkHistory.PREDECESSOR).asText(), study);
      } else {
        next.remove(study);
        next.inverse().remove(study);
      }
    }
    return new Lines(next);
  }
}
