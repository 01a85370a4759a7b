package org.gridpanel.app.web.register.imports;

import static java.util.Objects.requireNonNull;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.gridpanel.app.web.imports.ImportSteps;
import org.gridpanel.app.web.register.RegisterPage;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.app.web.shell.Upload;
import org.gridpanel.assets.imports.AssetImports;
import org.gridpanel.assets.imports.ImportJobs;
import org.gridpanel.assets.imports.ImportKind;
import org.gridpanel.assets.imports.ImportMemory;
import org.gridpanel.assets.imports.ImportOutcome;
import org.gridpanel.assets.imports.ImportRequest;
import org.gridpanel.assets.imports.PendingFiles;
import org.gridpanel.assets.portfolio.AssetFacts;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.io.table.ReadOptions;
import org.gridpanel.io.table.Records;
import org.gridpanel.io.table.TableLayout;
import org.gridpanel.io.table.Workbook;
import org.gridpanel.io.table.header.ColumnMapping;
import org.gridpanel.io.workbook.Sheet;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.method.fleet.format.AssetColumns;
import org.gridpanel.platform.task.JobView;
import org.gridpanel.record.chain.Change;
import org.jspecify.annotations.Nullable;
import org.primefaces.PrimeFaces;

/** Takes assets or inspections from a file, through its columns, its values and a preview. */
@Named
@ViewScoped
public class AssetImportPage extends RegisterPage {
  private static final long serialVersionUID = 1L;

  /** Beyond so many rows, a preview or an import is a job that shows its progress. */
  private static final int AT_ONCE = 10_000;

  @Inject private AssetImports imports;
  @Inject private ImportJobs jobs;
  @Inject private PendingFiles files;

  private final ImportSteps steps = new Steps();
  private ImportKind kind = ImportKind.ASSETS;
  private @Nullable ImportMemory memory;
  private @Nullable ValueStep values;
  private String upload = "";
  private boolean skipFaulty;
  private boolean retireMissing;
  private @Nullable ImportRequest previewed;
  private @Nullable ImportOutcome outcome;
  private @Nullable JobView job;
  private boolean entering;
  private String failure = "";

  @Override
  protected void load() {
    kind = Request.text("table").equals("inspections") ? ImportKind.INSPECTIONS : ImportKind.ASSETS;
    memory = imports.memory(caller(), getId());
    // Whoever left a long import to itself learns here that it failed.
    failure = jobs.latest(caller(), getId()).map(JobView::failure).orElse("");
  }

  public void forget(ImportMemory.Item item) {
    memory = imports.forget(caller(), getId(), item.key());
  }

  public void meaningChanged(ValueUse changed) {
    changed.confirm();
    steps.check();
  }

  public void acceptSuggestions() {
    requireNonNull(values).acceptSuggestions();
    steps.check();
  }

  public void poll() {
    if (job == null) {
      return;
    }
    JobView now = jobs.get(caller(), getId(), job.id());
    job = now.running() ? now : null;
    if (now.running()) {
      return;
    }
    failure = now.failure();
    if (now.state() == JobView.State.DONE && entering) {
      done(requireNonNull(now.result()) + " new or changed");
      return;
    }
    if (now.state() == JobView.State.DONE) {
      show(files.preview(upload));
    }
    entering = false;
    PrimeFaces.current().ajax().update("steps", "long");
  }

  private void show(ImportOutcome found) {
    outcome = found;
    requireNonNull(values).ask(basis(), found.unknown());
  }

  private void done(String what) {
    Request.confirm("The import is done: " + what + ".");
    Request.redirect(link("portfolio"));
  }

  private ImportRequest request(ColumnMapping mapping, @Nullable String state) {
    return new ImportRequest(
        kind,
        mapping.choices(),
        requireNonNull(values).mapping(),
        skipFaulty,
        retireMissing,
        state);
  }

  private void startJob(ImportRequest request) {
    job =
        jobs.start(
            caller(),
            getId(),
            new ImportJobs.Order(upload, steps.getSheetIndex(), request),
            job == null ? null : job.id());
  }

  private RiskBasis basis() {
    return getRegister().basis();
  }

  public List<Change> changes(ImportOutcome.Changed asset) {
    return AssetFacts.changes(asset.before(), asset.after(), basis().currency());
  }

  public List<ImportMemory.Item> getRemembered() {
    return requireNonNull(memory).items();
  }

  public boolean isOfInspections() {
    return kind == ImportKind.INSPECTIONS;
  }

  /** Whether the preview finds nothing to add, change or retire. */
  public boolean isIdle() {
    return outcome != null
        && outcome.counts().added()
                + outcome.counts().changed()
                + (retireMissing ? outcome.counts().missing() : 0)
            == 0;
  }

  /** Such as “£12k more than”. Rounded totals alone would hide a small change. */
  public String getEffect() {
    double more = requireNonNull(outcome).riskAfter().recorded() - outcome.riskBefore().recorded();
    return Math.abs(more) < 0.5
        ? "the same as"
        : money(Math.abs(more)) + (more > 0 ? " more than" : " less than");
  }

  /** The job's place in the queue; empty unless it waits. */
  public String getQueued() {
    return job == null ? "" : job.waiting();
  }

  public int getPercent() {
    return job == null ? 0 : (int) (100 * job.progress());
  }

  public boolean isWorking() {
    return job != null;
  }

  public boolean isEntering() {
    return entering;
  }

  public String getFailure() {
    return failure;
  }

  public ImportSteps getSteps() {
    return steps;
  }

  public @Nullable ValueStep getValues() {
    return values;
  }

  public @Nullable ImportOutcome getOutcome() {
    return outcome;
  }

  public boolean isSkipFaulty() {
    return skipFaulty;
  }

  public void setSkipFaulty(boolean skipFaulty) {
    this.skipFaulty = skipFaulty;
  }

  public boolean isRetireMissing() {
    return retireMissing;
  }

  public void setRetireMissing(boolean retireMissing) {
    this.retireMissing = retireMissing;
  }

  private final class Steps extends ImportSteps {
    private static final long serialVersionUID = 1L;

    @Override
    protected TableLayout layout() {
      return kind.layout(basis());
    }

    @Override
    protected List<Use> otherUses() {
      return isOfInspections()
          ? super.otherUses()
          : List.of(new Use(ReadOptions.ATTRIBUTE, "Keep as a further fact"), LEAVE_OUT);
    }

    @Override
    protected ReadOptions recall(Sheet sheet) {
      return requireNonNull(memory).columnsFor(kind, sheet, layout(), ReadOptions.NONE);
    }

    /** What is remembered holds until it is overruled or forgotten, so it is always shown. */
    @Override
    protected ColumnMapping guess(Sheet sheet, ReadOptions choices) {
      return AssetColumns.guess(
          sheet, layout(), basis(), choices.all().isEmpty() ? recall(sheet) : choices);
    }

    @Override
    protected Source keep(Upload file) {
      return keep(file.name(), file.bytes());
    }

    @Override
    protected Source keep(String cells) {
      return keep("", cells.getBytes(StandardCharsets.UTF_8));
    }

    private Source keep(String name, byte[] content) {
      upload = files.keep(caller(), getId(), name, content);
      memory = imports.memory(caller(), getId());
      values = new ValueStep(basis(), memory);
      skipFaulty = false;
      retireMissing = false;
      return new Kept();
    }

    @Override
    public int getMostMegabytes() {
      return (int) (AssetImports.LIMITS.bytes() >> 20);
    }

    @Override
    public void check() {
      outcome = null;
      failure = "";
      super.check();
    }

    @Override
    protected void preview(Sheet sheet, ColumnMapping mapping) {
      requireNonNull(values).followHealth(sheet, mapping, requireNonNull(memory));
      Records.of(sheet, layout(), mapping);
      if (values.isScaleOpen()) {
        return;
      }
      previewed = request(mapping, null);
      if (sheet.rowCount() > AT_ONCE) {
        startJob(previewed);
      } else {
        job = null;
        show(imports.preview(caller(), getId(), sheet, previewed));
      }
    }

    @Override
    public boolean isReady() {
      return super.isReady()
          && outcome != null
          && outcome.unknown().isEmpty()
          && (outcome.faulty() == 0 || skipFaulty);
    }

    @Override
    protected void save(Sheet sheet, ColumnMapping mapping) {
      if (outcome == null || !request(mapping, null).equals(previewed)) {
        throw Refusal.conflict("Your choices have changed since the preview. Check it again.");
      }
      ImportRequest request = request(mapping, outcome.state());
      if (sheet.rowCount() > AT_ONCE) {
        startJob(request);
        entering = true;
        PrimeFaces.current().ajax().update("steps", "long");
        return;
      }
      ImportOutcome.Counts counts = imports.enter(caller(), getId(), sheet, request).counts();
      done(
          counts.added()
              + " new, "
              + counts.changed()
              + " changed"
              + (retireMissing ? ", " + counts.missing() + " retired" : ""));
    }

    /** A job still needs the file, and so does the user if it fails. */
    @Override
    public void startOver() {
      if (!entering) {
        files.discard(upload);
        job = null;
        super.startOver();
      }
    }
  }

  private final class Kept implements ImportSteps.Source {
    private static final long serialVersionUID = 1L;

    @Override
    public Workbook workbook() {
      return files.workbook(upload);
    }
  }
}
