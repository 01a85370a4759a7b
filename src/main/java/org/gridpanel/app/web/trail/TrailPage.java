package org.gridpanel.app.web.trail;

import com.google.common.collect.Lists;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.app.web.shell.StudyPage;
import org.gridpanel.panel.analysis.ResultSummary;
import org.gridpanel.panel.analysis.Results;
import org.gridpanel.panel.archive.Archive;
import org.gridpanel.panel.study.Members;
import org.gridpanel.panel.study.StudyTrail;
import org.gridpanel.record.bundle.Verification;
import org.gridpanel.record.chain.ChainEntry;
import org.gridpanel.record.replay.Replay;
import org.gridpanel.record.study.StudyHistory;
import org.jspecify.annotations.Nullable;

/** The study's trail in plain sentences, and the checks of it. Nothing here changes the study. */
@Named
@ViewScoped
public class TrailPage extends StudyPage {
  private static final long serialVersionUID = 1L;

  @Inject private StudyTrail trail;
  @Inject private Members members;
  @Inject private Results results;
  @Inject private Archive archive;

  private final Map<Integer, Replay> replays = new HashMap<>();
  private @Nullable TrailView view;
  private List<ResultSummary> stored = List.of();
  private @Nullable Verification verification;

  @Override
  protected void load() {
    view =
        TrailView.ofRequest(
            StudyHistory.ACTIONS,
            (filter, paging) -> trail.read(caller(), getId(), filter, paging),
            members.list(caller(), getId()),
            List.of(ChainEntry.DEADLINE),
            trail.signatures(caller(), getId()));
    stored = List.copyOf(Lists.reverse(results.list(caller(), getId())));
  }

  public void verify() {
    verification = archive.verify(caller(), getId());
  }

  public void recompute(int result) {
    replays.put(result, results.replay(caller(), getId(), result));
  }

  public void download() {
    Request.send(archive.export(caller(), getId()));
  }

  public @Nullable Replay replayOf(int result) {
    return replays.get(result);
  }

  public TrailView getView() {
    return Objects.requireNonNull(view);
  }

  public List<ResultSummary> getStored() {
    return stored;
  }

  public @Nullable Verification getVerification() {
    return verification;
  }
}
