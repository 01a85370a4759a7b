package org.gridpanel.app.web.register.health;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import org.gridpanel.app.web.result.ResultPage;
import org.gridpanel.panel.questionnaire.FirstViews;
import org.gridpanel.platform.access.SignedIn;

/** The answers behind a result that their experts changed after seeing the register's figure. */
@Named
@ViewScoped
public class RevisedViews implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int MOST_LISTED = 200;

  @Inject private SignedIn signedIn;
  @Inject private ResultPage page;
  @Inject private FirstViews firstViews;

  private List<FirstViews.FirstView> listed = List.of();
  private int compared;
  private int revised;

  @PostConstruct
  void load() {
    long closing = page.getSummary().snapshot().inputs().closing();
    List<FirstViews.FirstView> seen =
        firstViews.list(signedIn.caller(), page.getId(), closing).stream()
            .filter(FirstViews.FirstView::compared)
            .toList();
    List<FirstViews.FirstView> changed =
        seen.stream().filter(FirstViews.FirstView::isRevised).toList();
    compared = seen.size();
    revised = changed.size();
    listed = changed.stream().limit(MOST_LISTED).toList();
  }

  public List<FirstViews.FirstView> getListed() {
    return listed;
  }

  public int getCompared() {
    return compared;
  }

  public int getRevised() {
    return revised;
  }
}
