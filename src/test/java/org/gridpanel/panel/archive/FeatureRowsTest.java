package org.gridpanel.panel.archive;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.gridpanel.harness.Product;
import org.gridpanel.panel.analysis.StoredResult;
import org.gridpanel.record.bundle.Bundles;
import org.gridpanel.record.study.ResultHistory.RecordedResult;
import org.gridpanel.record.study.StudyRecord;
import org.junit.jupiter.api.Test;

class FeatureRowsTest {
  @Test
  void everyFeaturesRowsAreImportedAndChecked() {
    assertThat(Product.CLASSES.get(FeatureRows.class).getAllSubclasses())
        .hasSizeGreaterThanOrEqualTo(FeatureRows.ALL.size())
        .allMatch(rows -> FeatureRows.ALL.stream().anyMatch(rows::isAssignableTo));
  }

  /** A row hashes its snapshot anew, so a field added to it would fault every old result. */
  @Test
  void theRowsOfAReleasedRecordHaveTheHashesThatItsTrailSigned() throws IOException {
    StudyRecord record = Bundles.released().record();
    assertThat(new ResultRows().toImport("", record).map(row -> ((StoredResult) row).hash()))
        .isNotEmpty()
        .isEqualTo(record.history().results().all().stream().map(RecordedResult::hash).toList());
  }
}
