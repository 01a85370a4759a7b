package org.gridpanel.app.web.expert;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.gridpanel.app.web.rounds.TickedQuestions;
import org.gridpanel.app.web.shell.Language;
import org.gridpanel.panel.questionnaire.FirstViews;
import org.gridpanel.panel.questionnaire.QuestionWording;
import org.gridpanel.panel.questionnaire.Questionnaire;
import org.gridpanel.panel.questionnaire.Questionnaires;
import org.gridpanel.panel.questionnaire.TaskSheet;
import org.gridpanel.platform.access.Caller;

/** Finds the questionnaire of an answering page, for the page itself and for its later calls. */
@ApplicationScoped
public class Papers {
  @Inject private Questionnaires questionnaires;
  @Inject private TickedQuestions ticked;
  @Inject private Language language;

  /**
   * Which questionnaire, as the page's address says.
   *
   * @param preview empty for the caller's own; else a pseudonym, or "all"
   * @param ticked whether a preview is of the questions ticked on the rounds page
   */
  record Address(String study, int round, String preview, boolean ticked) {}

  /** In the language of the request. */
  Questionnaire find(Caller caller, Address address) {
    return QuestionWording.translate(stored(caller, address), language.getMessages());
  }

  private Questionnaire stored(Caller caller, Address address) {
    String preview = address.preview();
    if (preview.isEmpty()) {
      return questionnaires.own(caller, address.study(), address.round());
    }
    List<String> ids = address.ticked() ? ticked.of(address.study()) : List.of();
    return questionnaires.preview(
        caller, address.study(), preview.equals("all") ? "" : preview, ids);
  }

  /** A register's assets are sorted by their class, which is their questions' group. */
  static TaskSheet sheet(Questionnaire source) {
    return new TaskSheet(source.tasks(), FirstViews.appliesTo(source.study().method()));
  }
}
