package org.gridpanel.assets.work;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gridpanel.panel.archive.JobRows;
import org.gridpanel.panel.archive.TableCheck;
import org.gridpanel.platform.access.Access;
import org.gridpanel.record.job.RecordedJob;
import org.gridpanel.record.study.StudyRecord;

/** A study's jobs, as a bundle brings them and as a verification expects them. */
@ApplicationScoped
class StoredJobRows implements JobRows {
  @Inject private JobStore store;
  @Inject private JobYields yields;

  @Override
  public Stream<?> toImport(String studyId, StudyRecord record) {
    return record.jobs().stream().map(job -> new WorkJob(studyId, job));
  }

  @Override
  public Consumer<StudyRecord> read(Access access) {
    yields.catchUp(access.scopeId());
    List<RecordedJob> stored =
        store.rows(access.scopeId()).stream().map(WorkJob::recorded).toList();
    return record -> TableCheck.sameRows(stored, record.jobs(), job -> "Job " + job.id());
  }
}
