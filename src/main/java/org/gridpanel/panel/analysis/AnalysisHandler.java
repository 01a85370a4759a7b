package org.gridpanel.panel.analysis;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Set;
import org.gridpanel.core.result.Result;
import org.gridpanel.method.Model;
import org.gridpanel.method.model.Panel;
import org.gridpanel.panel.round.QuestionHistories;
import org.gridpanel.panel.study.Models;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.database.Documents;
import org.gridpanel.platform.task.Job;
import org.gridpanel.platform.task.JobHandler;
import org.gridpanel.record.replay.AnalysisInputs;
import org.gridpanel.record.replay.Snapshot;

/** An analysis as a job: it solves a stored model and panel, and adds the result to the study. */
@ApplicationScoped
class AnalysisHandler implements JobHandler {
  static final String KIND = "analysis";

  @Inject private Documents documents;
  @Inject private Models models;
  @Inject private ResultStore results;
  @Inject private QuestionHistories histories;

  @Override
  public String kind() {
    return KIND;
  }

  @Override
  public JobHandler.Work prepare(Job job) {
    Access requester = job.requester();
    AnalysisInputs inputs = job.inputs(AnalysisInputs.class);
    Model<?> model = models.byHash(requester, inputs.model());
    Panel panel = documents.read(requester.scopeId(), inputs.panel(), Panel.class);
    Set<String> notAsked = histories.of(requester, inputs.round(), model).notAskedByChoice();
    return progress -> {
      Result result =
          model.solve(panel.sparing(model.questions(), notAsked), inputs.settings(), progress);
      // Packing a large result takes long, so it is done before the lock is taken.
      var packed = Documents.Packed.of(result);
      return () -> {
        String output = documents.storePacked(requester.scopeId(), packed);
        var snapshot = new Snapshot(inputs, model.method().engineVersion(), output);
        return results.add(requester, snapshot, result.gist()).number();
      };
    };
  }
}
