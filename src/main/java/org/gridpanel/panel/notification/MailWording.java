package org.gridpanel.panel.notification;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.method.model.Question;
import org.gridpanel.panel.round.RoundView;
import org.gridpanel.panel.round.Workload;
import org.gridpanel.panel.study.Invitation;
import org.gridpanel.platform.access.MemberView;
import org.gridpanel.platform.access.Role;
import org.gridpanel.platform.mail.MailText;

/**
 * The words of each mail. They are given no answer, reason or figure, so none can get out.
 *
 * @param address the installation's
 * @param noun of the kind of scope that the mail is about
 * @param zone the reader's
 */
record MailWording(String address, String noun, String studyId, String title, ZoneId zone) {
  /** A subject, and what stands between the greeting and the foot. */
  record Words(String subject, String text) {}

  private static final DateTimeFormatter MOMENT =
      DateTimeFormatter.ofPattern("EEEE d MMMM uuuu 'at' HH:mm", Locale.ENGLISH);

  private static final DateTimeFormatter DAY =
      DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH);
  private static final int MOST_JOBS = 20;

  MailWording {
    title = MailText.oneLine(title);
  }

  Words invitation(String inviter, Role role, Invitation invitation) {
    return new Words(
        "Invitation: " + title,
        paragraphs(
            "%s invites you to the %s “%s” as %s %s."
                .formatted(
                    MailText.oneLine(inviter),
                    noun,
                    title,
                    role == Role.COORDINATOR ? "a" : "an",
                    role.key()),
            "To accept, open this link, and sign in or register:\n" + invitation.link(),
            "The link is for you alone. It works until " + moment(invitation.expires()) + "."));
  }

  Words opening(RoundView round, List<Question> questions) {
    int minutes = Workload.minutesFor(questions);
    return aboutRound(
        round,
        "Round " + round.number() + " is open",
        "is open. You are asked %s, which should take about %s."
            .formatted(count(questions.size(), "question"), count(minutes, "minute")));
  }

  Words reopening(RoundView round) {
    return aboutRound(
        round,
        "Round " + round.number() + " is open again",
        "is open again. You can add to your answers or change them.");
  }

  Words reminder(RoundView round) {
    return aboutRound(
        round,
        "Reminder for round " + round.number(),
        "is still waiting for you. Please answer what you can, and submit.");
  }

  Words earlierDeadline(RoundView round) {
    return aboutRound(
        round,
        "Round " + round.number() + " closes earlier",
        "closes earlier than planned. Please give or change your answers before then.");
  }

  /** To a coordinator. The warning names questions that lack an answer, or is empty. */
  Words closed(int round, String warning) {
    return new Words(
        "Round " + round + " has closed" + (warning.isEmpty() ? "" : " with gaps") + ": " + title,
        paragraphs(
            "Round %s of “%s” has closed at its deadline.".formatted(round, title),
            MailText.oneLine(warning),
            warning.isEmpty()
                ? "See the result here:\n" + page("study/result")
                : "See what is missing here:\n" + page("study/round-close") + "&round=" + round,
            warning.isEmpty()
                ? ""
                : "You can reopen the round, or ask again in the next:\n" + page("study/rounds")));
  }

  Words approval(String submitter, int result) {
    return new Words(
        "Approval wanted: " + title,
        paragraphs(
            "%s has submitted result %s of “%s” for approval."
                .formatted(MailText.oneLine(submitter), result, title),
            "Review it here:\n" + page("study/decide") + "&result=" + result));
  }

  Words jobs(List<DueJobs.Due> jobs) {
    String news =
        count(jobs.size(), "job")
            + " of yours "
            + (jobs.size() == 1 ? "has" : "have")
            + " come due";
    return new Words(
        news,
        paragraphs(
            news + ":",
            jobs.stream().limit(MOST_JOBS).map(this::job).collect(Collectors.joining("\n\n")),
            jobs.size() > MOST_JOBS ? "And " + (jobs.size() - MOST_JOBS) + " more." : "",
            "Mark them as done, or defer them, here:\n" + address + "/work/index.xhtml?view=mine",
            "You will not be reminded of them again, unless their dates change."));
  }

  private String job(DueJobs.Due job) {
    return "- %s: %s\n  Due on %s, from “%s”\n  %s/work/job.xhtml?job=%s"
        .formatted(
            MailText.oneLine(job.subject()),
            MailText.oneLine(job.action()),
            DAY.format(job.due()),
            MailText.oneLine(job.study()),
            address,
            job.id());
  }

  String body(MemberView reader, Words words, boolean mustJoinFirst) {
    return paragraphs(
        "Hello " + MailText.oneLine(reader.name()) + ",",
        words.text(),
        mustJoinFirst ? "First accept the invitation that you were sent, which lets you in." : "",
        "-- \nSent by GridPanel. With questions, turn to the " + noun + "’s coordinator.\n");
  }

  private Words aboutRound(RoundView round, String subject, String news) {
    Instant deadline = round.deadline();
    return new Words(
        subject + ": " + title,
        paragraphs(
            "Round " + round.number() + " of “" + title + "” " + news,
            deadline == null ? "" : "It closes on " + moment(deadline) + ".",
            "Answer here, on a computer or a phone:\n"
                + page("expert/answer")
                + "&round="
                + round.number()));
  }

  private String page(String name) {
    return address + "/" + name + ".xhtml?id=" + studyId;
  }

  private String moment(Instant time) {
    String name = zone.getId().replace('_', ' ');
    return MOMENT.format(time.atZone(zone)) + " (" + name + (name.contains("/") ? " time)" : ")");
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  private static String paragraphs(String... parts) {
    return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining("\n\n"));
  }
}
