package org.gridpanel.platform.task;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class JobQueueTest {
  @Test
  void whoeverHasLeastRunningGoesFirstThenTheScopeThenTheOldest() {
    var queue =
        new JobQueue(
            List.of(
                job(1, "ann", "a", true),
                job(2, "ann", "a", true),
                job(3, "ann", "a", false),
                job(4, "ann", "b", false),
                job(5, "bob", "c", false),
                job(6, "bob", "c", false),
                job(7, "cem", "d", false)));

    assertThat(queue.waiting())
        .extracting(JobLeases.Ticket::jobId)
        .containsExactly(5L, 7L, 6L, 4L, 3L);
    assertThat(queue.entries().stream().map(entry -> queue.ahead(entry.ticket())))
        .containsExactly(null, null, 6, 5, 2, 4, 3);
  }

  @Test
  void aJobWithASlotToGoToDoesNotWait() {
    JobQueue.Entry next = job(2, "ann", "a", false);

    assertThat(new JobQueue(List.of(job(1, "ann", "a", true), next)).ahead(next.ticket())).isNull();
  }

  private static JobQueue.Entry job(long id, String person, String scope, boolean leased) {
    return new JobQueue.Entry(new JobLeases.Ticket(scope, id, "analysis"), person, leased);
  }
}
