package org.gridpanel.panel.analysis;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridpanel.core.result.RowNames;
import org.gridpanel.core.text.Text;
import org.gridpanel.method.JudgesAssets;
import org.gridpanel.method.Methods;
import org.gridpanel.method.model.Attribute;
import org.gridpanel.method.model.Question;
import org.gridpanel.panel.study.Models;
import org.gridpanel.panel.study.StudyPermission;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.record.replay.AnalysisInputs;

/** Finds the names and stations of a result's items: in their attributes, or in a register. */
@ApplicationScoped
@Transactional
public class RowNaming {
  /** Heard by whoever knows more of a study's items, and adds it to the facts. */
  public record Sought(Caller caller, Access study, Map<String, List<String>> facts) {}

  @Inject private AccessControl gate;
  @Inject private ResultStore results;
  @Inject private Models models;
  @Inject private Event<Sought> sought;

  public RowNames of(Caller caller, String studyId, int number) {
    Access access = gate.require(caller, studyId, StudyPermission.READ);
    AnalysisInputs inputs = results.result(access, number).snapshot().inputs();
    // These methods' own tables give the name and the station.
    if (Methods.byKey(inputs.method()) instanceof JudgesAssets) {
      return RowNames.NONE;
    }
    Map<String, List<String>> facts = new HashMap<>();
    for (Question question : models.byHash(access, inputs.model()).questions()) {
      facts.computeIfAbsent(question.subjectId(), id -> facts(question.attributes()));
    }
    facts.values().removeIf(List::isEmpty);
    sought.fire(new Sought(caller, access, facts));
    return new RowNames(facts);
  }

  private static List<String> facts(List<Attribute> attributes) {
    return Stream.of("Name", "Asset name", "Station", "Substation", "Site")
        .map(name -> Text.shortened(Attribute.valueOf(attributes, name), 60))
        .filter(value -> !value.isEmpty())
        .toList();
  }
}
