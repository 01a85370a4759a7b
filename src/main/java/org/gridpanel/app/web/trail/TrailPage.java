package org.gridpanel.app.web.trail;

import jakarta.faces.model.SelectItem;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gridpanel.app.web.shell.MomentConverter;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.app.web.shell.StudyPage;
import org.gridpanel.panel.analysis.ResultSummary;
import org.gridpanel.panel.analysis.Results;
import org.gridpanel.panel.archive.Archive;
import org.gridpanel.panel.study.Members;
import org.gridpanel.panel.study.StudyTrail;
import org.gridpanel.platform.access.MemberView;
import org.gridpanel.platform.database.Page;
import org.gridpanel.platform.database.Paging;
import org.gridpanel.record.bundle.Verification;
import org.gridpanel.record.chain.Narration;
import org.gridpanel.record.chain.SignedHead;
import org.gridpanel.record.replay.Replay;
import org.gridpanel.record.study.StudyHistory;
import org.jspecify.annotations.Nullable;

/** The study's trail in plain sentences, and the checks of it. Nothing here changes the study. */
@Named
@ViewScoped
public class TrailPage extends StudyPage {
  private static final long serialVersionUID = 1L;
  private static final int ENTRIES = 30;
  private static final int MOST_HEADS = 100;

  @Inject private StudyTrail trail;
  @Inject private Members members;
  @Inject private Results results;
  @Inject private Archive archive;

  private final Map<Integer, Replay> replays = new HashMap<>();
  private TrailQuery query = TrailQuery.NONE;
  private Page<Narration> entries = new Page<>(List.of(), null);
  private boolean continued;
  private List<MemberView> people = List.of();
  private List<ResultSummary> stored = List.of();
  private List<SignedHead> heads = List.of();
  private int headCount;
  private @Nullable Verification verification;

  @Override
  protected void load() {
    query = TrailQuery.ofRequest();
    Paging paging = Paging.of(Request.text("cursor"), ENTRIES);
    continued = paging.cursor() > 0;
    entries = trail.read(caller(), getId(), query.filter(MomentConverter.viewersZone()), paging);
    people = members.list(caller(), getId());
    stored = newestFirst(results.list(caller(), getId()));
    List<SignedHead> all = trail.signatures(caller(), getId());
    headCount = all.size();
    heads = newestFirst(all).stream().limit(MOST_HEADS).toList();
  }

  private static <T> List<T> newestFirst(List<T> oldestFirst) {
    List<T> turned = new ArrayList<>(oldestFirst);
    Collections.reverse(turned);
    return turned;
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

  /** What was going on when a head was signed. */
  public String occasion(SignedHead head) {
    String words = head.occasion().replace('.', ' ');
    return words.isEmpty()
        ? ""
        : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
  }

  public List<SelectItem> getTopics() {
    return StudyHistory.ACTIONS.topics().stream()
        .map(Enum::name)
        .map(
            name ->
                new SelectItem(name, name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT)))
        .toList();
  }

  public TrailQuery getQuery() {
    return query;
  }

  public Page<Narration> getEntries() {
    return entries;
  }

  /** Whether newer entries come before this page's. */
  public boolean isContinued() {
    return continued;
  }

  public List<MemberView> getPeople() {
    return people;
  }

  public List<ResultSummary> getStored() {
    return stored;
  }

  public List<SignedHead> getHeads() {
    return heads;
  }

  public int getHeadCount() {
    return headCount;
  }

  public @Nullable Verification getVerification() {
    return verification;
  }
}
