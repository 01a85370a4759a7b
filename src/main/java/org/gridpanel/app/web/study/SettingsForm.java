package org.gridpanel.app.web.study;

import java.io.Serializable;
import org.gridpanel.panel.study.StudySettings;

/** A study's settings as they are being typed. */
public class SettingsForm implements Serializable {
  private static final long serialVersionUID = 1L;

  private String title = "";
  private String question = "";
  private boolean secondApprover;
  private boolean namesInReports;

  void fill(StudySettings settings) {
    title = settings.title();
    question = settings.question();
    secondApprover = settings.secondApprover();
    namesInReports = settings.namesInReports();
  }

  public StudySettings settings() {
    return new StudySettings(title, question, secondApprover, namesInReports);
  }

  public String getTitle() {
    return title;
  }

  public void setTitle(String title) {
    this.title = title;
  }

  public String getQuestion() {
    return question;
  }

  public void setQuestion(String question) {
    this.question = question;
  }

  public boolean isSecondApprover() {
    return secondApprover;
  }

  public void setSecondApprover(boolean secondApprover) {
    this.secondApprover = secondApprover;
  }

  public boolean isNamesInReports() {
    return namesInReports;
  }

  public void setNamesInReports(boolean namesInReports) {
    this.namesInReports = namesInReports;
  }
}
