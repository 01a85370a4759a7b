package org.gridpanel.app.web.home;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.gridpanel.core.result.Opening;
import org.gridpanel.panel.analysis.Results;
import org.gridpanel.panel.approval.Decisions;
import org.gridpanel.panel.approval.FirstView;
import org.gridpanel.panel.approval.RankedDecision;
import org.gridpanel.panel.overview.StudyCard;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.SignedIn;

/** What a list says of a study: its decision once that is submitted, and else its result. */
@Named
@ApplicationScoped
public class CardLines {
  /** A submitted decision never changes, and reading a large one takes long. */
  private final Cache<String, String> decided = CacheBuilder.newBuilder().maximumSize(1000).build();

  @Inject private SignedIn signedIn;
  @Inject private Results results;
  @Inject private Decisions decisions;

  public String of(StudyCard study) {
    Integer result = study.result();
    if (result == null || study.stage() == StudyCard.Stage.RESULT_READY) {
      return study.headline();
    }
    String key = study.id() + "/" + result;
    String line = decided.getIfPresent(key);
    if (line == null) {
      line = decision(study, result);
      decided.put(key, line);
    }
    return line;
  }

  private String decision(StudyCard study, int result) {
    Caller caller = signedIn.caller();
    RankedDecision decision = decisions.shown(caller, study.id(), result);
    if (decision.cut() == null) {
      return study.headline();
    }
    if (decision.choice()) {
      return decision.cutInWords();
    }
    Opening opening = FirstView.of(results.output(caller, study.id(), result), decision).opening();
    return (opening.action() + " " + opening.cost()).strip();
  }
}
