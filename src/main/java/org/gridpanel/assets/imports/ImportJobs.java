package org.gridpanel.assets.imports;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.gridpanel.assets.register.RegisterPermission;
import org.gridpanel.io.workbook.Sheet;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.task.Job;
import org.gridpanel.platform.task.JobHandler;
import org.gridpanel.platform.task.JobView;
import org.gridpanel.platform.task.Jobs;
import org.gridpanel.platform.trail.Trail;
import org.jspecify.annotations.Nullable;

/** Previews or imports a long file in the background. */
@ApplicationScoped
public class ImportJobs implements JobHandler {
  private static final String KIND = "import";

  /** An import does its work while it stores its outcome, where a job reports no progress. */
  private final Map<Long, Double> entering = new ConcurrentHashMap<>();

  @Inject private AccessControl gate;
  @Inject private Trail trail;
  @Inject private Jobs jobs;
  @Inject private AssetImports imports;
  @Inject private PendingFiles files;

  /**
   * A sheet of an upload, and how to read it.
   *
   * @param request one that names a state is imported; any other is previewed
   */
  public record Order(String upload, int sheet, ImportRequest request) {}

  /**
   * Starts a job.
   *
   * @param replaced a preview that is no longer wanted
   */
  @Transactional
  public JobView start(Caller caller, String registerId, Order order, @Nullable Long replaced) {
    Access access = trail.begin(caller, registerId, RegisterPermission.MANAGE);
    if (replaced != null) {
      jobs.cancel(access, KIND, replaced);
    }
    return jobs.start(access, KIND, order);
  }

  @Transactional
  public JobView get(Caller caller, String registerId, long id) {
    JobView job = jobs.get(gate.require(caller, registerId, RegisterPermission.MANAGE), KIND, id);
    return new JobView(
        id,
        job.state(),
        entering.getOrDefault(id, job.progress()),
        job.failure(),
        job.result(),
        job.ahead());
  }

  /** The latest job, whatever came of it. */
  @Transactional
  public Optional<JobView> latest(Caller caller, String registerId) {
    return jobs.latest(gate.require(caller, registerId, RegisterPermission.MANAGE), KIND);
  }

  @Override
  public String kind() {
    return KIND;
  }

  @Override
  public Work prepare(Job job) {
    Order order = job.inputs(Order.class);
    Access access = job.requester();
    long id = job.id();
    return progress -> {
      Sheet sheet = files.workbook(order.upload()).sheets().get(order.sheet());
      if (order.request().state() == null) {
        ImportOutcome outcome = imports.preview(access, sheet, order.request(), progress);
        return () -> {
          files.keepPreview(order.upload(), outcome);
          return 0;
        };
      }
      return () -> {
        trail.lockForLong(access.scopeId());
        try {
          ImportOutcome.Counts counts =
              imports
                  .enter(access, sheet, order.request(), done -> entering.put(id, done))
                  .counts();
          files.discard(order.upload());
          return counts.added() + counts.changed();
        } finally {
          entering.remove(id);
        }
      };
    };
  }
}
