package org.gridpanel.method.model;

import java.io.Serializable;
import java.util.List;
import org.gridpanel.core.judgment.Answer;
import org.gridpanel.core.judgment.AnswerForm;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.judgment.Scale;
import org.gridpanel.core.judgment.ScaleLanguages;
import org.gridpanel.core.money.Currencies;
import org.gridpanel.core.money.MoneyReader;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a model asks of the panel. It holds all that an expert may see, and no more.
 *
 * @param id stays the same across rounds and renamings; at most 120 characters
 * @param subjectId the id of what is rated, which results and attachments refer to
 * @param subject the name of what is rated, such as a breaker
 * @param aspect what is asked about it, such as a criterion; subjects by aspects make the grid
 * @param group decides which experts are asked; empty asks them all
 * @param prompt the question as a sentence
 * @param meaning null only as the first release froze it
 */
public record Question(
    String id,
    String subjectId,
    String subject,
    String aspect,
    String group,
    String prompt,
    List<Attribute> attributes,
    String notes,
    Scale scale,
    AnswerForm form,
    @Nullable Meaning meaning)
    implements Serializable {
  /** The subject's id of the questions that ask how much an aspect matters, and rate no item. */
  public static final String IMPORTANCE = "importance";

  /** The name of a scale in a currency, on which amounts are typed as elsewhere: £30k to £50k. */
  public static final String MONEY = "Amount of money";

  /** A scale of amounts that stays the same, and so keeps its answers, once a currency is named. */
  public static final Scale BARE_MONEY = new Scale("Money", 1, 1e9, "", true, null, List.of());

  /** The attribute that names the currency of a question on that scale. */
  public static final String CURRENCY = "Amounts are in";

  public Question {
    attributes = attributes.stream().filter(Attribute::shown).toList();
  }

  /** A question whose id, scale and form say all that it means. */
  public Question(
      String id,
      String subjectId,
      String subject,
      String aspect,
      String group,
      String prompt,
      List<Attribute> attributes,
      String notes,
      Scale scale,
      AnswerForm form) {
    this(
        id,
        subjectId,
        subject,
        aspect,
        group,
        prompt,
        attributes,
        notes,
        scale,
        form,
        Meaning.PLAIN);
  }

  /** Such a question that takes one estimate. */
  public Question(
      String id,
      String subjectId,
      String subject,
      String aspect,
      String group,
      String prompt,
      List<Attribute> attributes,
      String notes,
      Scale scale) {
    this(
        id, subjectId, subject, aspect, group, prompt, attributes, notes, scale, AnswerForm.SINGLE);
  }

  /** See {@link AnswerForm#read}. An amount may also be typed as people write it: £1.2m. */
  public Answer read(String typed) {
    if (!asksAmount() || typed.chars().noneMatch(Character::isDigit)) {
      return form.read(scale, typed);
    }
    String currency =
        scale.unit().isEmpty() ? Attribute.valueOf(attributes, CURRENCY) : scale.unit();
    var reader =
        new MoneyReader(
            Currencies.isCode(currency) ? currency : "",
            !scale.unit().isEmpty() || MoneyReader.namesCurrency(typed));
    Interval amount = reader.range(ScaleLanguages.joinedInEnglish(typed));
    if (!reader.currency().isEmpty() && !reader.currency().equals(currency)) {
      throw Refusal.invalid("This study names no currency. Type the amount without one.");
    }
    Answer.Estimate read =
        scale
            .read(Numbers.exact(amount.lower()) + " to " + Numbers.exact(amount.upper()))
            .estimates()
            .get(0);
    return new Answer.Estimate(typed, read.lower(), read.mode(), read.upper());
  }

  /** Whether one amount of money, or a range of them, is asked for. */
  public boolean asksAmount() {
    boolean inCurrency =
        scale.name().equals(MONEY)
            && scale.log()
            && scale.words().isEmpty()
            && Currencies.isCode(scale.unit());
    return (inCurrency || scale.equals(BARE_MONEY)) && form.equals(AnswerForm.SINGLE);
  }

  /** This question, with answers that hold only while the model says that; see {@link Meaning}. */
  public Question meaning(String wording) {
    return with(
        attributes, notes, new Meaning(wording, meaning == null ? List.of() : meaning.parts()));
  }

  public Question meaningOf(Question other) {
    return with(attributes, notes, other.meaning);
  }

  public Question withNotesOf(Question other) {
    return with(other.attributes, other.notes, meaning);
  }

  private Question with(List<Attribute> facts, String text, @Nullable Meaning sense) {
    return new Question(
        id, subjectId, subject, aspect, group, prompt, facts, text, scale, form, sense);
  }

  /** Whether an answer to the other can stand for one to this; see {@link MeaningChange}. */
  public boolean measuresLike(Question other) {
    return MeaningChange.between(other, this).isEmpty();
  }

  /** An answer to a question that measures like this one, with its parts in this one's order. */
  public Answer inOrder(Question asked, Answer answer) {
    if (!(answer instanceof Answer.Series series) || asked.partIds().equals(partIds())) {
      return answer;
    }
    List<Answer.Estimate> parts =
        partIds().stream().map(asked.partIds()::indexOf).map(series.parts()::get).toList();
    return new Answer.Series(
        String.join(" | ", parts.stream().map(Answer.Estimate::typed).toList()), parts);
  }

  String wording() {
    return meaning == null ? "" : meaning.wording();
  }

  List<String> partIds() {
    return meaning == null || meaning.parts().isEmpty() ? form.parts() : meaning.parts();
  }

  /** How the trail, pages and messages name it. */
  public String label() {
    return aspect.isEmpty() ? subject : subject + ": " + aspect;
  }
}
