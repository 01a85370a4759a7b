package org.gridpanel.app.web.home;

import org.gridpanel.assets.home.Needs;
import org.gridpanel.panel.overview.StudyCard;
import org.gridpanel.panel.round.RoundView;

/** How Home words a study's stage, and what needs a coordinator. */
public final class HomeWording {
  /** How a study's stage is shown, and the page that tells more of it. */
  public record Status(String label, String tone, String address) {}

  /** Something to do, with its one action. */
  public record Task(String title, String why, String action, String address) {}

  private HomeWording() {}

  static Status status(StudyCard study) {
    String id = ".xhtml?id=" + study.id();
    String result = "/study/result" + id + "&result=" + study.result();
    RoundView round = study.round();
    String number = round == null ? "" : Integer.toString(round.number());
    return switch (study.stage()) {
      case SETUP -> new Status("Being set up", "", "/study/overview" + id);
      case ROUND_OPEN -> new Status("Round " + number + " is open", "info", "/study/rounds" + id);
      case ROUND_CLOSED -> new Status("Round " + number + " is closed", "", "/study/result" + id);
      case RESULT_READY -> new Status("Result ready", "info", result);
      case AWAITING_APPROVAL -> new Status("Waiting for approval", "warn", result);
      case REJECTED -> new Status("Rejected", "bad", result);
      case APPROVED -> new Status("Approved", "ok", result);
    };
  }

  static Task task(Needs.Need need) {
    String id = ".xhtml?id=" + need.study();
    String result = id + "&result=" + need.number();
    String title = need.title();
    return switch (need.step()) {
      case SIGN_OFF ->
          new Task(title, "A decision waits for approval.", "Sign off", "/study/decide" + result);
      case CLOSE_ROUND ->
          new Task(
              title,
              "Every expert has submitted round " + need.number() + ".",
              "Close the round",
              "/study/round-close" + id + "&round=" + need.number());
      case REWORK ->
          new Task(title, "The decision was rejected.", "Rework", "/study/decide" + result);
      case TAKE_IN ->
          new Task(
              title,
              "The panel’s judgement is approved, but not yet in the register.",
              "Take it in",
              "/register/studies.xhtml?id=" + need.register());
      case DECIDE ->
          need.number() == 0
              ? new Task(title, "The round is closed.", "Decide", "/study/result" + id)
              : new Task(title, "The result is ready.", "Decide", "/study/result" + result);
    };
  }
}
