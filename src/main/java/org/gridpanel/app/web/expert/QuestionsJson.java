package org.gridpanel.app.web.expert;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gridpanel.core.judgment.Answer;
import org.gridpanel.core.judgment.AnswerForm;
import org.gridpanel.core.judgment.Scale;
import org.gridpanel.method.model.Attribute;
import org.gridpanel.method.model.Question;
import org.gridpanel.panel.questionnaire.AttachmentView;
import org.gridpanel.panel.questionnaire.FirstViews;
import org.gridpanel.panel.questionnaire.Questionnaire;
import org.gridpanel.panel.questionnaire.TaskSheet;
import org.gridpanel.panel.round.PooledFeedback;
import org.gridpanel.panel.round.SavedAnswer;
import org.gridpanel.record.replay.GivenAnswer;
import org.jspecify.annotations.Nullable;

/**
 * Some of a round's questions as the answering page's script takes them. Each scale and subject
 * stands once, and questions refer to them by position.
 */
record QuestionsJson(List<Scale> scales, List<Subject> subjects, List<Asked> questions) {
  record Subject(
      String id,
      String name,
      String group,
      List<Attribute> attributes,
      String notes,
      List<Attached> files) {}

  record Attached(String name, String size, String address, boolean photo) {
    static Attached of(AttachmentView file, String studyId) {
      return new Attached(
          file.name(), file.size(), file.address(studyId), file.mediaType().startsWith("image/"));
    }
  }

  /** {@code alike} counts the items of its group that are asked the same, its own included. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  record Asked(
      String id,
      int index,
      int alike,
      int subject,
      String aspect,
      String prompt,
      int scale,
      AnswerForm form,
      @Nullable SavedAnswer saved,
      @Nullable Answer counting,
      @Nullable Earlier earlier,
      PooledFeedback.@Nullable Pooled panel,
      FirstViews.@Nullable Comparison compared) {}

  record Earlier(int round, Answer answer, String reason) {}

  /** The files are by subject id. */
  static QuestionsJson of(
      TaskSheet sheet,
      List<Integer> positions,
      String study,
      Map<String, List<AttachmentView>> files) {
    Map<Scale, Integer> scales = new LinkedHashMap<>();
    Map<Subject, Integer> subjects = new LinkedHashMap<>();
    List<Asked> questions = new ArrayList<>();
    for (int index : positions) {
      Questionnaire.Task task = sheet.task(index);
      Question question = task.question();
      var subject =
          new Subject(
              question.subjectId(),
              question.subject(),
              question.group(),
              question.attributes(),
              question.notes(),
              files.getOrDefault(question.subjectId(), List.of()).stream()
                  .map(file -> Attached.of(file, study))
                  .toList());
      GivenAnswer counting = task.counting();
      GivenAnswer last = task.earlier();
      questions.add(
          new Asked(
              question.id(),
              index,
              sheet.alike(index).size(),
              position(subjects, subject),
              question.aspect(),
              question.prompt(),
              position(scales, question.scale()),
              question.form(),
              task.saved().version() == 0 ? null : task.saved(),
              counting == null ? null : counting.answer(),
              last == null ? null : new Earlier(last.round(), last.answer(), last.reason()),
              task.panel(),
              task.compared()));
    }
    return new QuestionsJson(
        List.copyOf(scales.keySet()), List.copyOf(subjects.keySet()), questions);
  }

  private static <T> int position(Map<T, Integer> known, T value) {
    return known.computeIfAbsent(value, unused -> known.size());
  }
}
