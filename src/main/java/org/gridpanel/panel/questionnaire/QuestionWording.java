package org.gridpanel.panel.questionnaire;

import com.google.common.base.Splitter;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.gridpanel.core.judgment.Scale;
import org.gridpanel.core.judgment.ScaleLanguages;
import org.gridpanel.core.text.Messages;
import org.gridpanel.core.text.Text;
import org.gridpanel.core.text.Translator;
import org.gridpanel.method.model.Attribute;
import org.gridpanel.method.model.Question;
import org.gridpanel.panel.round.SaveOutcome;
import org.gridpanel.panel.round.SavedAnswer;

/**
 * A study's questions as one reader sees them: what the method wrote is in their language, and what
 * users wrote is as it was. The results are for showing, and are never stored or read against.
 */
public final class QuestionWording {
  private final Messages messages;
  private final Translator translator;
  private final String prefix;
  private final Map<Scale, Scale> scales = new HashMap<>();

  public QuestionWording(String method, Messages messages) {
    this.messages = messages;
    this.translator = new Translator(messages);
    this.prefix = "asked." + (FirstViews.appliesTo(method) ? "register" : method) + ".";
  }

  public static Questionnaire translate(Questionnaire source, Messages messages) {
    var wording = new QuestionWording(source.study().method(), messages);
    return new Questionnaire(
        source.study(),
        source.round(),
        source.tasks().stream().map(wording::task).toList(),
        source.submittedAt(),
        source.changedSinceSubmitting());
  }

  public Questionnaire.Task task(Questionnaire.Task task) {
    return new Questionnaire.Task(
        question(task.question()),
        saved(task.saved()),
        task.counting(),
        task.earlier(),
        task.panel(),
        task.compared() == null ? null : comparison(task.compared()));
  }

  public Question question(Question asked) {
    if (messages.isEnglish()) {
      return asked;
    }
    return new Question(
        asked.id(),
        asked.subjectId(),
        part("subject", asked.subject()),
        part("aspect", asked.aspect()),
        asked.group(),
        prompt(asked.prompt()),
        asked.attributes().stream().map(this::fact).toList(),
        asked.notes(),
        scales.computeIfAbsent(asked.scale(), scale -> ScaleLanguages.explained(scale, messages)),
        asked.form(),
        asked.meaning());
  }

  public String prompt(String english) {
    return part("prompt", english);
  }

  /** See {@link Question#label}. */
  public String label(String english) {
    int colon = english.lastIndexOf(": ");
    return colon < 0
        ? english
        : part("subject", english.substring(0, colon))
            + ": "
            + part("aspect", english.substring(colon + 2));
  }

  public SaveOutcome outcome(SaveOutcome outcome) {
    return new SaveOutcome(
        outcome.question(),
        outcome.verdict(),
        outcome.stored() == null ? null : saved(outcome.stored()),
        translator.said(outcome.cause()));
  }

  public FirstViews.Comparison comparison(FirstViews.Comparison english) {
    return new FirstViews.Comparison(
        english.question(),
        translator.among("asked.register.figure.", english.register()),
        english.first());
  }

  private SavedAnswer saved(SavedAnswer saved) {
    return new SavedAnswer(
        saved.question(),
        saved.version(),
        saved.answer(),
        saved.reason(),
        translator.said(saved.problem()));
  }

  private Attribute fact(Attribute fact) {
    String name = part("fact", fact.name());
    if (fact.name().equals("Not read")) {
      String inputs =
          Splitter.on(", ")
              .splitToStream(fact.value())
              .map(input -> part("fact", input))
              .collect(Collectors.joining(", "));
      return new Attribute(name, Text.shortened(inputs, Text.PARAGRAPH - 1));
    }
    String value = part("value", fact.value());
    return new Attribute(name, name.equals(fact.name()) ? value : translator.figures(value));
  }

  private String part(String kind, String english) {
    return translator.among(prefix + kind + ".", english);
  }
}
