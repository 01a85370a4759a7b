package org.gridpanel.panel.notification;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.core.text.Messages;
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
 * @param messages in the reader's language; English unless they are an expert
 */
record MailWording(
    String address, String noun, String studyId, String title, ZoneId zone, Messages messages) {
  /** A subject, and what stands between the greeting and the foot. */
  record Words(String subject, String text) {}

  private static final int MOST_JOBS = 20;

  MailWording {
    title = MailText.oneLine(title);
  }

  Words invitation(String inviter, Role role, Invitation invitation) {
    String from = MailText.oneLine(inviter);
    return new Words(
        subject(messages.text("mail.invitation.subject")),
        paragraphs(
            role == Role.EXPERT
                ? messages.text("mail.invitation.expert", from, title)
                : "%s invites you to the %s “%s” as %s %s."
                    .formatted(
                        from, noun, title, role == Role.COORDINATOR ? "a" : "an", role.key()),
            messages.text("mail.invitation.accept") + "\n" + invitation.link(),
            messages.text("mail.invitation.until", moment(invitation.expires()))));
  }

  Words opening(RoundView round, List<Question> questions) {
    int minutes = Workload.minutesFor(questions);
    return aboutRound(
        round,
        "mail.opening.subject",
        messages.text("mail.opening.news", round.number(), title, questions.size(), minutes));
  }

  Words reopening(RoundView round) {
    return aboutRound(
        round,
        "mail.reopening.subject",
        messages.text("mail.reopening.news", round.number(), title));
  }

  Words reminder(RoundView round) {
    return aboutRound(
        round, "mail.reminder.subject", messages.text("mail.reminder.news", round.number(), title));
  }

  Words earlierDeadline(RoundView round) {
    return aboutRound(
        round, "mail.earlier.subject", messages.text("mail.earlier.news", round.number(), title));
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
    String news = messages.text("mail.jobs.news", jobs.size());
    return new Words(
        news,
        paragraphs(
            news + ":",
            jobs.stream().limit(MOST_JOBS).map(this::job).collect(Collectors.joining("\n\n")),
            jobs.size() > MOST_JOBS ? messages.text("mail.jobs.more", jobs.size() - MOST_JOBS) : "",
            messages.text("mail.jobs.mark") + "\n" + address + "/work/index.xhtml?view=mine",
            messages.text("mail.jobs.once")));
  }

  private String job(DueJobs.Due job) {
    return "- %s: %s\n  %s\n  %s/work/job.xhtml?job=%s"
        .formatted(
            MailText.oneLine(job.subject()),
            MailText.oneLine(job.action()),
            messages.text(
                "mail.jobs.due",
                format("mail.date.day").format(job.due()),
                MailText.oneLine(job.study())),
            address,
            job.id());
  }

  String body(MemberView reader, Words words, boolean mustJoinFirst) {
    String foot = (messages.text("mail.foot", noun) + " " + messages.text("language.note")).strip();
    return paragraphs(
        messages.text("mail.hello", MailText.oneLine(reader.name())),
        words.text(),
        mustJoinFirst ? messages.text("mail.joinFirst") : "",
        "-- \n" + foot + "\n");
  }

  private Words aboutRound(RoundView round, String subjectKey, String news) {
    Instant deadline = round.deadline();
    return new Words(
        subject(messages.text(subjectKey, round.number())),
        paragraphs(
            news,
            deadline == null ? "" : messages.text("mail.closes", moment(deadline)),
            messages.text("mail.answerHere")
                + "\n"
                + page("expert/answer")
                + "&round="
                + round.number()));
  }

  private String subject(String occasion) {
    return messages.text("mail.subject", occasion, title);
  }

  private String page(String name) {
    return address + "/" + name + ".xhtml?id=" + studyId;
  }

  private String moment(Instant time) {
    String name = zone.getId().replace('_', ' ');
    return format("mail.date.moment").format(time.atZone(zone))
        + " ("
        + (name.contains("/") ? messages.text("mail.zone", name) : name)
        + ")";
  }

  private DateTimeFormatter format(String key) {
    return DateTimeFormatter.ofPattern(messages.pattern(key), messages.locale());
  }

  private static String paragraphs(String... parts) {
    return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining("\n\n"));
  }
}
