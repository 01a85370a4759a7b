package org.gridpanel.panel.archive;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gridpanel.panel.study.Studies;
import org.gridpanel.panel.study.Study;
import org.gridpanel.panel.study.StudySettings;
import org.gridpanel.platform.access.Access;
import org.gridpanel.record.study.SetupHistory;
import org.gridpanel.record.study.StudyRecord;

/** The study's own row. */
@ApplicationScoped
public class SetupRows implements FeatureRows {
  /** In place of a title that was erased. */
  public static final String UNTITLED = "Untitled study";

  @Inject private Studies studies;

  @Override
  public Stream<?> toImport(String studyId, StudyRecord record) {
    SetupHistory setup = record.history().setup();
    record.model(setup.model()); // The pages must be able to read it.
    Instant created = record.history().kept().get(1).entry().at();
    Study study = new Study(studyId, setup.method(), settings(setup), created);
    setup.models().forEach(study::adoptModel);
    study.promise();
    study.markImported();
    return Stream.of(study);
  }

  @Override
  public Consumer<StudyRecord> read(Access access) {
    Study study = studies.load(access);
    StudySettings settings = study.settings();
    List<String> model = List.of(study.method(), study.model());
    return record -> {
      SetupHistory setup = record.history().setup();
      TableCheck.same("The study’s settings", settings, settings(setup));
      TableCheck.same("The study’s model", model, List.of(setup.method(), setup.model()));
    };
  }

  static StudySettings settings(SetupHistory setup) {
    SetupHistory.Settings told = setup.settings();
    return new StudySettings(
        told.title().isBlank() ? UNTITLED : told.title(),
        told.question(),
        told.secondApprover(),
        told.namesInReports());
  }
}
