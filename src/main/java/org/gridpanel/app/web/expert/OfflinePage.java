package org.gridpanel.app.web.expert;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.Part;
import java.util.List;
import java.util.Objects;
import org.gridpanel.app.web.shell.Language;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.app.web.shell.StudyPage;
import org.gridpanel.app.web.shell.Upload;
import org.gridpanel.core.refusal.Problem;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Messages;
import org.gridpanel.io.table.Workbook;
import org.gridpanel.panel.offline.OfflineAnswers;
import org.gridpanel.panel.questionnaire.Questionnaires;
import org.jspecify.annotations.Nullable;

/** Gives an expert the round as a workbook, and takes it back filled in. */
@Named
@ViewScoped
public class OfflinePage extends StudyPage {
  private static final long serialVersionUID = 1L;

  @Inject private OfflineAnswers offline;
  @Inject private Language language;
  @Inject private Questionnaires questionnaires;

  private int round;
  private boolean accepting;
  private transient @Nullable Part file;
  private @Nullable Workbook workbook;
  private List<OfflineAnswers.Clash> clashes = List.of();
  private List<Problem> problems = List.of();

  @Override
  protected void load() {
    round = Request.requiredNumber("round");
    if (Request.text("download").isEmpty()) {
      accepting = questionnaires.own(caller(), getId(), round).round().open();
    } else {
      Request.send(offline.download(caller(), getId(), round, language.getMessages()));
    }
  }

  public void upload() {
    clashes = List.of();
    problems = List.of();
    Upload upload = Upload.of(file);
    try {
      workbook = Workbook.read(upload.name(), upload.bytes());
      clashes = offline.clashes(caller(), getId(), round, workbook);
    } catch (Refusal refusal) {
      problems = refusal.problems();
      if (problems.isEmpty()) {
        throw refusal;
      }
      return;
    }
    if (clashes.isEmpty()) {
      save(OfflineAnswers.OnConflict.REFUSE);
    }
  }

  public void preferWorkbook() {
    List<OfflineAnswers.Clash> shown = clashes;
    clashes = offline.clashes(caller(), getId(), round, Objects.requireNonNull(workbook));
    if (!shown.containsAll(clashes)) {
      throw Refusal.conflict("More has changed in the meantime. Check the list again.");
    }
    save(OfflineAnswers.OnConflict.WORKBOOK);
  }

  public void preferServer() {
    save(OfflineAnswers.OnConflict.SERVER);
  }

  private void save(OfflineAnswers.OnConflict onConflict) {
    OfflineAnswers.Outcome outcome =
        offline.upload(caller(), getId(), round, Objects.requireNonNull(workbook), onConflict);
    Messages messages = language.getMessages();
    Request.confirm(
        messages.text(
            outcome.saved() == 0 ? "offline.nothingNew" : "offline.saved", outcome.saved()));
    if (outcome.withdrawn() > 0) {
      Request.confirm(messages.text("offline.withdrawn", outcome.withdrawn()));
    }
    Request.redirect(getBack());
  }

  public String getBack() {
    return "/expert/answer.xhtml?id=" + getId() + "&round=" + round;
  }

  public int getRound() {
    return round;
  }

  public boolean isAccepting() {
    return accepting;
  }

  public List<OfflineAnswers.Clash> getClashes() {
    return clashes;
  }

  public List<Problem> getProblems() {
    return problems;
  }

  public @Nullable Part getFile() {
    return file;
  }

  public void setFile(@Nullable Part file) {
    this.file = file;
  }
}
