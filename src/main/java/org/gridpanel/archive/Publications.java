package org.gridpanel.archive;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.function.UnaryOperator;
import org.gridpanel.access.Access;
import org.gridpanel.access.Caller;
import org.gridpanel.access.Gate;
import org.gridpanel.access.Permission;
import org.gridpanel.access.Roster;
import org.gridpanel.analysis.ResultStore;
import org.gridpanel.analysis.StoredResult;
import org.gridpanel.study.Studies;
import org.gridpanel.study.StudySettings;

/** The one place that decides whether a file names the experts. */
@ApplicationScoped
class Publications {
  @Inject private Gate gate;
  @Inject private Roster roster;
  @Inject private Studies studies;
  @Inject private ResultStore results;

  Publication of(Caller caller, String studyId, int number) {
    Access access = gate.require(caller, studyId, Permission.READ);
    StoredResult stored = results.result(access, number);
    StudySettings settings = studies.load(access).settings();
    UnaryOperator<String> experts =
        settings.namesInReports() ? roster.names(access) : UnaryOperator.identity();
    return new Publication(access, settings, stored, results.output(stored), experts);
  }
}
