package org.gridpanel.web.rounds;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.gridpanel.round.ClosingReview;
import org.gridpanel.round.RoundWatch;
import org.gridpanel.round.Rounds;
import org.gridpanel.web.shell.Request;
import org.gridpanel.web.shell.StudyPage;

/** What counts in a round, expert by expert, and the button that closes it. */
@Named
@ViewScoped
public class ClosingPage extends StudyPage {
  private static final long serialVersionUID = 1L;

  @Inject private Rounds rounds;
  @Inject private RoundWatch watch;

  private ClosingReview review = new ClosingReview(0, List.of());
  private boolean closable;

  @Override
  protected void load() {
    review = watch.closingReview(caller(), getId(), Request.requiredNumber("round"));
    closable = rounds.list(caller(), getId()).get(review.round() - 1).open();
  }

  public void close() {
    rounds.close(caller(), getId(), review.round());
    Request.confirm("Round " + review.round() + " is closed.");
    Request.redirect(link("result"));
  }

  public ClosingReview getReview() {
    return review;
  }

  public boolean isClosable() {
    return closable;
  }

  public int getCounted() {
    return review.experts().stream().mapToInt(expert -> expert.fresh() + expert.carried()).sum();
  }

  public long getHeard() {
    return review.experts().stream()
        .filter(expert -> expert.fresh() + expert.carried() > 0)
        .count();
  }

  public List<ClosingReview.Expert> getUnfinished() {
    return review.experts().stream().filter(expert -> !expert.unfinished().isEmpty()).toList();
  }
}
