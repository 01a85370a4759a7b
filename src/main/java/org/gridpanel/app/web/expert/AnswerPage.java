package org.gridpanel.app.web.expert;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.gridpanel.app.web.shell.Language;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.app.web.shell.StudyPage;
import org.gridpanel.panel.questionnaire.Attachments;
import org.gridpanel.panel.questionnaire.CarriedAnswers;
import org.gridpanel.panel.questionnaire.Questionnaire;
import org.gridpanel.panel.round.RoundView;
import org.gridpanel.panel.study.Members;
import org.gridpanel.platform.access.MemberView;
import org.jspecify.annotations.Nullable;

/** Hands a round to the script that asks it, which saves through {@link AnswerEndpoint}. */
@Named
@RequestScoped
public class AnswerPage extends StudyPage {
  private static final long serialVersionUID = 1L;

  @Inject private Papers papers;
  @Inject private Language language;
  @Inject private Members members;
  @Inject private CarriedAnswers carriedAnswers;

  @Inject private Attachments attachments;

  private @Nullable RoundView round;
  private String previewed = "";
  private String paper = "";

  @Override
  protected void load() {
    String preview = Request.text("preview");
    int number = preview.isEmpty() ? Request.requiredNumber("round") : 0;
    boolean ticked = !Request.text("ticked").isEmpty();
    Questionnaire questionnaire =
        papers.find(caller(), new Papers.Address(getId(), number, preview, ticked));
    int carried = 0;
    if (preview.isEmpty()) {
      carried = carriedAnswers.own(caller(), getId(), number).size();
    } else {
      previewed =
          members.list(caller(), getId()).stream()
              .filter(member -> member.pseudonym().equals(preview))
              .map(MemberView::name)
              .findFirst()
              .orElse("");
    }
    round = questionnaire.round();
    paper =
        ScriptJson.write(
            QuestionnaireJson.of(
                questionnaire,
                !preview.isEmpty(),
                carried,
                attachments.bySubject(caller(), getId())),
            language.getMessages());
  }

  public @Nullable RoundView getRound() {
    return round;
  }

  public boolean isPreview() {
    return !Request.text("preview").isEmpty();
  }

  /** The name of the expert whose page a coordinator is looking at, if it is one expert's. */
  public String getPreviewed() {
    return previewed;
  }

  public String getPaper() {
    return paper;
  }
}
