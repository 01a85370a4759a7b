package org.gridpanel.app.web.expert;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridpanel.app.web.shell.Language;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.app.web.shell.StudyPage;
import org.gridpanel.core.json.Json;
import org.gridpanel.core.judgment.Scale;
import org.gridpanel.core.judgment.ScaleLanguages;
import org.gridpanel.io.file.Download;
import org.gridpanel.panel.questionnaire.QuestionWording;
import org.gridpanel.panel.questionnaire.Questionnaire;
import org.gridpanel.panel.questionnaire.Questionnaires;
import org.gridpanel.panel.round.ReceiptCheck;
import org.gridpanel.panel.round.Receipts;
import org.gridpanel.record.replay.Receipt;
import org.jspecify.annotations.Nullable;

/** An expert's receipt for a round and, once it has closed, whether those answers were counted. */
@Named
@RequestScoped
public class ReceiptPage extends StudyPage {
  private static final long serialVersionUID = 1L;

  /** Of each list, until the expert asks for all. */
  private static final int FIRST_LISTED = 25;

  @Inject private Receipts receipts;
  @Inject private Language language;
  @Inject private Questionnaires questionnaires;

  private @Nullable ReceiptCheck check;
  private List<Receipt.Line> lines = List.of();
  private List<Questionnaire.Task> unfinished = List.of();
  private final Map<String, Scale> scales = new HashMap<>();
  private boolean outdated;

  @Override
  protected void load() {
    int round = Request.requiredNumber("round");
    check = receipts.check(caller(), getId(), round);
    Receipt receipt = check.receipt();
    if (Request.text("download").isEmpty()) {
      lines = receipt.answers().stream().limit(mostListed()).toList();
      Questionnaire own = questionnaires.own(caller(), getId(), round);
      outdated = own.changedSinceSubmitting();
      own.tasks().forEach(task -> scales.put(task.question().id(), task.question().scale()));
      unfinished = own.tasks().stream().filter(task -> !task.saved().problem().isEmpty()).toList();
    } else {
      String name = getStudy().settings().title() + ", round " + round + ", receipt.json";
      byte[] json = Json.canonical(receipt).getBytes(StandardCharsets.UTF_8);
      Request.send(new Download(name, "application/json", json));
    }
  }

  public @Nullable ReceiptCheck getCheck() {
    return check;
  }

  public List<Receipt.Line> getLines() {
    return lines;
  }

  /** Whether an answer was changed after submitting. */
  public boolean isOutdated() {
    return outdated;
  }

  /** The questions whose latest text is no valid answer. */
  public List<Questionnaire.Task> getUnfinished() {
    return unfinished;
  }

  public String label(String english) {
    return new QuestionWording(getStudy().method(), language.getMessages()).label(english);
  }

  public String answer(Receipt.Line line) {
    return typed(line.question(), line.answer().typed());
  }

  public String typed(String question, String stored) {
    return ScaleLanguages.shown(
        scales.getOrDefault(question, Scale.unbounded()), stored, language.getMessages());
  }

  public List<?> listed(List<?> all) {
    return all.subList(0, all.size() - unlisted(all));
  }

  public int unlisted(List<?> all) {
    return Math.max(0, all.size() - mostListed());
  }

  private static int mostListed() {
    return Request.text("all").isEmpty() ? FIRST_LISTED : Integer.MAX_VALUE;
  }
}
