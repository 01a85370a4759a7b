package org.gridpanel.panel.archive;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gridpanel.platform.access.Access;
import org.gridpanel.record.study.StudyRecord;

/**
 * How one feature's part of a record is kept in the tables. An import stores the rows that the
 * trail leads to, and a verification holds the stored rows against the same.
 */
public interface FeatureRows {
  /** Each feature with tables, in the order in which they are stored and checked. */
  List<Class<? extends FeatureRows>> ALL =
      List.of(
          SetupRows.class,
          MemberRows.class,
          RoundRows.class,
          PostRows.class,
          ResultRows.class,
          JobRows.class,
          AttachmentRows.class);

  /** The rows that the services would have written. Faults if the record cannot be imported. */
  Stream<?> toImport(String studyId, StudyRecord record);

  /**
   * Reads the stored rows now, under the study's lock, but for the answers, which are too many. The
   * check that it gives needs no lock.
   */
  Consumer<StudyRecord> read(Access access);
}
