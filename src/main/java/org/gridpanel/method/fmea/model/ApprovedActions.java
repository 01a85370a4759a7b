package org.gridpanel.method.fmea.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Names;
import org.gridpanel.method.FollowsUpActions;
import org.jspecify.annotations.Nullable;

/** Puts approved actions on their rows. What is done stays done, so no answer stops counting. */
public final class ApprovedActions {
  private ApprovedActions() {}

  /** See {@link org.gridpanel.method.Method#withActions}. */
  public static FmeaModel put(
      FmeaModel model, Map<String, String> approved, Map<String, String> revoked) {
    List<FailureMode> modes = new ArrayList<>();
    for (FailureMode mode : model.modes()) {
      String action = approved.get(mode.id());
      modes.add(action == null ? without(mode, revoked.get(mode.id())) : with(mode, action));
    }
    return model.withModes(modes);
  }

  /**
   * An old worksheet, read again, still names an action that has since been followed by another.
   */
  public static FailureMode keptFrom(FailureMode present, FailureMode read) {
    boolean outdated =
        !Names.same(present.action(), read.action())
            && read.earlierActions().stream()
                .anyMatch(each -> Names.same(each.action(), read.action()));
    return outdated
        ? read.withActions(
            read.earlierActions(), present.action(), present.actionDone(), present.ratingsAfter())
        : read;
  }

  /** See {@link FollowsUpActions#actions}. */
  public static Map<String, List<FollowsUpActions.Action>> byRow(FmeaModel model) {
    Map<String, List<FollowsUpActions.Action>> rows = new HashMap<>();
    for (FailureMode mode : model.modes()) {
      List<FollowsUpActions.Action> row = new ArrayList<>();
      mode.actionsDone().forEach(action -> row.add(new FollowsUpActions.Action(action, true)));
      if (!mode.actionDone() && !mode.action().isEmpty()) {
        row.add(new FollowsUpActions.Action(mode.action(), false));
      }
      rows.put(mode.id(), row);
    }
    return rows;
  }

  /** See {@link FollowsUpActions#withDone}. */
  public static FmeaModel marked(FmeaModel model, String modeId, int place, boolean done) {
    return model.withModes(
        model.modes().stream()
            .map(mode -> mode.id().equals(modeId) ? marked(mode, place, done) : mode)
            .toList());
  }

  private static FailureMode marked(FailureMode mode, int place, boolean done) {
    if (place == mode.earlierActions().size()) {
      return mode.withActions(mode.earlierActions(), mode.action(), done, mode.ratingsAfter());
    }
    if (!done) {
      throw Refusal.conflict(
          "A later action on “%s” follows this one. Edit the row’s earlier actions first."
              .formatted(mode.name()));
    }
    return mode;
  }

  public static FmeaModel onlyDone(FmeaModel model) {
    return model.withModes(model.modes().stream().map(mode -> planning(mode, "")).toList());
  }

  /** Each row with no more actions done than it had in the earlier model. */
  public static FmeaModel doneAsOf(FmeaModel earlier, FmeaModel model) {
    Map<String, Integer> counts = new HashMap<>();
    earlier.modes().forEach(mode -> counts.put(mode.id(), mode.doneCount()));
    List<FailureMode> modes = new ArrayList<>();
    for (FailureMode mode : onlyDone(model).modes()) {
      List<EarlierAction> kept =
          mode.earlierActions().stream()
              .limit(counts.getOrDefault(mode.id(), mode.doneCount()))
              .toList();
      modes.add(mode.withActions(kept, "", false, SheetRatings.NONE));
    }
    return model.withModes(modes);
  }

  private static FailureMode with(FailureMode mode, String action) {
    if (Stream.concat(mode.actionsDone().stream(), Stream.of(mode.action()))
        .anyMatch(known -> Names.same(known, action))) {
      return mode;
    }
    return planning(mode, action);
  }

  /** The worksheet's forecast goes with the planned action that this one replaces. */
  private static FailureMode planning(FailureMode mode, String action) {
    List<EarlierAction> earlier = new ArrayList<>(mode.earlierActions());
    if (mode.actionDone()) {
      earlier.add(new EarlierAction(mode.action(), mode.ratingsAfter()));
    }
    return mode.withActions(earlier, action, false, SheetRatings.NONE);
  }

  private static FailureMode without(FailureMode mode, @Nullable String revoked) {
    if (revoked == null || mode.actionDone() || !Names.same(mode.action(), revoked)) {
      return mode;
    }
    List<EarlierAction> earlier = new ArrayList<>(mode.earlierActions());
    if (earlier.isEmpty()) {
      return mode.withActions(earlier, "", false, SheetRatings.NONE);
    }
    EarlierAction last = earlier.remove(earlier.size() - 1);
    return mode.withActions(earlier, last.action(), true, last.ratingsAfter());
  }
}
