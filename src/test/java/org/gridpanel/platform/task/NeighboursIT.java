package org.gridpanel.platform.task;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import org.gridpanel.harness.Await;
import org.gridpanel.harness.ServiceTest;
import org.gridpanel.panel.round.AnswerSave;
import org.gridpanel.panel.study.StudyPermission;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.database.Outage;
import org.gridpanel.platform.trail.Trail;
import org.junit.jupiter.api.Test;

/** Long work in one study leaves the others their share. */
class NeighboursIT extends ServiceTest {
  private static final String ENDLESS = "endless";

  @Inject private Jobs jobs;
  @Inject private Trail chain;
  @Inject private AccessControl gate;

  @ApplicationScoped
  static class Endless implements JobHandler {
    @Override
    public String kind() {
      return ENDLESS;
    }

    @Override
    public Work prepare(Job job) {
      return progress -> {
        while (true) {
          progress.accept(0.5);
          LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
        }
      };
    }
  }

  @Test
  void aShortJobPassesTwoLongOnesAndAQueueShowsAsOne() throws Exception {
    createStudy();
    Access access = gate.require(lead, study, StudyPermission.MANAGE);
    List<Long> started = new ArrayList<>();
    try {
      started.add(jobs.start(access, ENDLESS, "").id());
      started.add(jobs.start(access, ENDLESS, "").id());
      Await.until(() -> jobs.get(access, ENDLESS, started.get(1)), job -> job.progress() > 0);

      answer(ann, open(), "1", "2");
      assertThat(close(1)).isEqualTo(1);

      started.add(jobs.start(access, ENDLESS, "").id());
      started.add(jobs.start(access, ENDLESS, "").id());
      JobView last = jobs.get(access, ENDLESS, started.get(3));
      assertThat(last.state()).isEqualTo(JobView.State.RUNNING);
      assertThat(last.waiting()).isEqualTo("Waiting: 3 ahead.");
    } finally {
      inTransaction(
          () -> {
            chain.lock(study);
            return started.stream().map(id -> jobs.cancel(access, ENDLESS, id)).toList();
          });
    }
  }

  @Test
  void behindAnImportEightSavesWaitAndTheRestAreToldToComeBack() throws Exception {
    createStudy();
    open();
    var save = List.of(new AnswerSave(question(0), "5", "", 0, "", true));
    List<CompletableFuture<Boolean>> saved = new ArrayList<>();

    inTransaction(
        () -> {
          chain.lockForLong(study);
          for (int i = 0; i < 12; i++) {
            saved.add(
                CompletableFuture.supplyAsync(
                        () -> answers.save(ann, study, 1, save), work -> new Thread(work).start())
                    .handle((stored, fault) -> !Outage.isBusy(fault) && stored.size() == 1));
          }
          return Await.until(
              () -> saved.stream().filter(Future::isDone).count(), done -> done >= 4);
        });

    assertThat(saved.stream().filter(CompletableFuture::join)).hasSize(8);
  }
}
