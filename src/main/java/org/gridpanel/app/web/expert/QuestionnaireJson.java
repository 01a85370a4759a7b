package org.gridpanel.app.web.expert;

import java.util.List;
import java.util.Map;
import org.gridpanel.panel.questionnaire.AttachmentView;
import org.gridpanel.panel.questionnaire.FirstViews;
import org.gridpanel.panel.questionnaire.Questionnaire;
import org.gridpanel.panel.questionnaire.TaskSheet;

/**
 * What the answering page's script starts from: the outline of all questions, and the first few.
 *
 * @param carried how many of the expert's answers this round does not ask for again
 */
record QuestionnaireJson(
    String study,
    String title,
    int round,
    String expert,
    boolean preview,
    boolean open,
    boolean submitted,
    boolean changedSinceSubmitting,
    boolean ofRegister,
    int carried,
    TaskSheet.Outline outline,
    QuestionsJson batch) {

  /** The files are by subject id. */
  static QuestionnaireJson of(
      Questionnaire source, boolean preview, int carried, Map<String, List<AttachmentView>> files) {
    TaskSheet sheet = Papers.sheet(source);
    return new QuestionnaireJson(
        source.study().id(),
        source.study().settings().title(),
        source.round().number(),
        source.study().pseudonym(),
        preview,
        source.round().open(),
        source.submittedAt() != null,
        source.changedSinceSubmitting(),
        FirstViews.appliesTo(source.study().method()),
        carried,
        sheet.outline(),
        QuestionsJson.of(sheet, sheet.opening(source.round().open()), source.study().id(), files));
  }
}
