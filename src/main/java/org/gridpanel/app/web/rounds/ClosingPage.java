package org.gridpanel.app.web.rounds;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Set;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.app.web.shell.StudyPage;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.convergence.MissingAnswers;
import org.gridpanel.panel.round.ClosingReview;
import org.gridpanel.panel.round.RoundMonitor;
import org.gridpanel.panel.round.Rounds;

/** What counts in a round, expert by expert, and the button that closes it. */
@Named
@ViewScoped
public class ClosingPage extends StudyPage {
  private static final long serialVersionUID = 1L;
  private static final int NAMED = 5;
  private static final int LISTED = 200;

  @Inject private Rounds rounds;
  @Inject private RoundMonitor watch;

  private ClosingReview review = new ClosingReview(0, List.of(), MissingAnswers.NONE);
  private boolean closable;

  @Override
  protected void load() {
    review = watch.closingReview(caller(), getId(), Request.requiredNumber("round"));
    closable = rounds.list(caller(), getId()).get(review.round() - 1).open();
  }

  public void close() {
    ClosingReview seen = review;
    review = watch.closingReview(caller(), getId(), seen.round());
    if (!Set.copyOf(seen.missing().needed()).containsAll(review.missing().needed())) {
      throw Refusal.conflict(
          "An answer was taken back while this page was open. Read the warning,"
              + " and close again if you still mean to.");
    }
    rounds.close(caller(), getId(), review.round());
    Request.confirm("Round " + review.round() + " is closed.");
    Request.redirect(link("result"));
  }

  public ClosingReview getReview() {
    return review;
  }

  /** The first few of the questions that lack an answer. */
  public List<MissingAnswers.Missing> getMissing() {
    return review.missing().needed().stream().limit(NAMED).toList();
  }

  public List<MissingAnswers.Missing> getFurtherMissing() {
    return review.missing().needed().stream().skip(NAMED).limit(LISTED).toList();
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
