package org.gridpanel.assets.work;

import static org.assertj.core.api.Assertions.assertThat;

import org.gridpanel.method.plan.engine.JobAction;
import org.gridpanel.method.plan.model.Commitment;
import org.gridpanel.record.job.JobStatus;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JobTakeoversTest {
  @ParameterizedTest
  @CsvSource({
    "PLANNED,true",
    "DEFERRED,true",
    "CANCELLED,true",
    "ISSUED,false",
    "SLIPPED,false",
    "FINISHING,false"
  })
  void anIssuedJobHoldsUpOnlyAPlanThatCouldNotKnowOfIt(Commitment.Ground ground, boolean holdsUp) {
    var seen = new Commitment(1, "CB1", JobAction.REPLACE, 2028, ground, "");
    JobStatus planned = JobStatus.planned("", null, null, "");

    assertThat(JobTakeovers.isIssuedSince(planned.issue("WO-1"), seen)).isEqualTo(holdsUp);
    assertThat(JobTakeovers.isIssuedSince(planned, seen)).isFalse();
  }
}
