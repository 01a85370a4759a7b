package org.gridpanel.app.web.work;

import static java.util.Objects.requireNonNull;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import org.gridpanel.app.web.result.ResultLinks;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.app.web.shell.ScopePage;
import org.gridpanel.assets.work.JobChange;
import org.gridpanel.assets.work.JobSummary;
import org.gridpanel.assets.work.WorkJobs;
import org.gridpanel.assets.work.overview.JobDossier;
import org.gridpanel.assets.work.overview.JobDossiers;
import org.gridpanel.assets.work.overview.WorkOverview;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.platform.access.SignedIn;
import org.gridpanel.record.chain.Narration;
import org.gridpanel.record.job.JobState;
import org.jspecify.annotations.Nullable;

/** One job: what it is, why, what has happened to it, and its next step. */
@Named
@ViewScoped
public class JobPage implements ScopePage, Serializable {
  private static final long serialVersionUID = 1L;

  @Inject private SignedIn signedIn;
  @Inject private JobDossiers dossiers;
  @Inject private WorkOverview overview;
  @Inject private WorkJobs work;
  @Inject private JobWords words;
  private @Nullable JobDossier dossier;
  private @Nullable JobForm form;
  private String whereabouts = "";
  private List<JobForm.Task> tasks = List.of();

  public void open() {
    dossier = dossiers.get(signedIn.caller(), Request.text("study"), Request.text("job"));
    JobSummary job = getJob();
    whereabouts = dossiers.whereabouts(signedIn.caller(), List.of(job)).getOrDefault(job.id(), "");
    tasks = JobForm.Task.of(job.state(), job.right());
    form =
        tasks.stream()
            .filter(task -> task.key().equals(Request.text("task")))
            .findFirst()
            .or(() -> tasks.stream().filter(task -> job.state().open()).findFirst())
            .map(task -> new JobForm(task, job.status(), overview.today()))
            .orElse(null);
  }

  /** If it is refused, the page shows the job as it now stands, and keeps what was typed. */
  public void save() {
    dossier = fresh();
    JobState before = getJob().state();
    JobForm typed = requireNonNull(form);
    typed.queryOddCost();
    work.change(signedIn.caller(), List.of(new JobChange(getJob().id(), null, typed::over)));
    Request.confirm(
        typed.getTask() == JobForm.Task.EDIT || typed.target() == before
            ? "Saved."
            : "The job is " + typed.target().key() + ".");
    Request.redirect(words.address(getJob()));
  }

  private JobDossier fresh() {
    return dossiers.get(signedIn.caller(), getJob().studyId(), getJob().id());
  }

  @Override
  public boolean isRoleLost() {
    try {
      return dossier != null && fresh().job().right() != getJob().right();
    } catch (Refusal noLongerTheirs) {
      return true;
    }
  }

  @Override
  public String frontPage() {
    return "/work/index.xhtml";
  }

  /** The trail names the job, which its own page need not. */
  public String sentence(Narration told) {
    String job = "job " + getJob().id() + ", on “" + getJob().subject() + "”";
    return told.sentence()
        .replace("took over " + job + ",", "took it over")
        .replace("passed " + job + ",", "passed it")
        .replace("changed " + job, "changed it");
  }

  public ResultLinks getResult() {
    return new ResultLinks(getJob().studyId(), getJob().result());
  }

  public List<Integer> getAssets() {
    return List.copyOf(getDossier().assets().keySet());
  }

  public String label(int asset) {
    return getDossier().assets().getOrDefault(asset, "");
  }

  public String getWhereabouts() {
    return whereabouts;
  }

  public JobDossier getDossier() {
    return requireNonNull(dossier);
  }

  public JobSummary getJob() {
    return getDossier().job();
  }

  public List<JobForm.Task> getTasks() {
    return tasks;
  }

  public @Nullable JobForm getForm() {
    return form;
  }
}
