package org.gridpanel.core.judgment;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Display;
import org.gridpanel.core.text.Figures;
import org.gridpanel.core.text.Numbers;

/** The shape of an answer: one estimate, or several that are typed with "|" between them. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes({
  @JsonSubTypes.Type(value = AnswerForm.Single.class, name = "single"),
  @JsonSubTypes.Type(value = AnswerForm.Row.class, name = "row"),
  @JsonSubTypes.Type(value = AnswerForm.Quantiles.class, name = "quantiles")
})
public sealed interface AnswerForm extends Serializable {
  AnswerForm SINGLE = new Single();

  /** What each of several estimates is about; empty for a single one. */
  List<String> parts();

  /**
   * Reads what an expert typed: an answer of this shape, "cannot judge", or a draft if it is blank.
   *
   * @throws Refusal with a sentence that tells the expert what to mend
   */
  Answer read(Scale scale, String typed);

  /** One number, interval or word. */
  record Single() implements AnswerForm {
    @Override
    public List<String> parts() {
      return List.of();
    }

    @Override
    public Answer read(Scale scale, String typed) {
      return scale.read(typed);
    }
  }

  /** A chance for each of these states. The ranges must allow a sum of the scale's high end. */
  record Row(List<String> parts) implements AnswerForm {
    public Row {
      parts = List.copyOf(parts);
    }

    @Override
    public Answer read(Scale scale, String typed) {
      Answer answer = readParts(parts, scale, typed);
      if (answer instanceof Answer.Series row) {
        double least = row.parts().stream().mapToDouble(Answer.Estimate::lower).sum();
        double most = row.parts().stream().mapToDouble(Answer.Estimate::upper).sum();
        if (least > scale.high() && !Figures.same(least, scale.high())) {
          throw incoherent("The low ends already add up to %s. Lower them by %s", least, scale);
        }
        if (most < scale.high() && !Figures.same(most, scale.high())) {
          throw incoherent("The high ends add up to only %s. Raise them by %s", most, scale);
        }
      }
      return answer;
    }

    private static Refusal incoherent(String advice, double sum, Scale scale) {
      String unit = scale.unit().isEmpty() ? "" : " " + scale.unit();
      String off = Display.EN.significant(4).of(Math.abs(sum - scale.high()));
      return Refusal.invalid(
          advice.formatted(Display.EN.significant(4).of(sum) + unit, off) + " or more in all.");
    }
  }

  /** One number for each of these levels, which lie between 0 and 1. They may not fall. */
  record Quantiles(List<Double> levels) implements AnswerForm {
    public Quantiles {
      levels = List.copyOf(levels);
    }

    @Override
    public List<String> parts() {
      return levels.stream().map(level -> Numbers.format(100 * level) + " %").toList();
    }

    @Override
    public Answer read(Scale scale, String typed) {
      List<String> names = parts();
      Answer answer = readParts(names, scale, typed);
      if (answer instanceof Answer.Series series) {
        List<Answer.Estimate> values = series.parts();
        for (int i = 0; i < values.size(); i++) {
          if (values.get(i).lower() < values.get(i).upper()) {
            throw Refusal.invalid(names.get(i) + ": Give one number, not a range.");
          }
          if (i > 0 && values.get(i).lower() < values.get(i - 1).lower()) {
            throw Refusal.invalid(
                "The number for %s cannot be below that for %s."
                    .formatted(names.get(i), names.get(i - 1)));
          }
        }
      }
      return answer;
    }
  }

  private static Answer readParts(List<String> names, Scale scale, String typed) {
    List<String> texts = Arrays.stream(typed.split("\\|", -1)).map(String::strip).toList();
    if (texts.stream().allMatch(String::isEmpty)) {
      return new Answer.Draft("");
    }
    if (texts.size() == 1 && scale.read(typed) instanceof Answer.CannotJudge declined) {
      return declined;
    }
    if (texts.size() != names.size()) {
      throw Refusal.invalid(
          "Give %s values with | between them: %s."
              .formatted(names.size(), String.join(" | ", names)));
    }
    List<Answer.Estimate> estimates = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      estimates.add(readPart(names.get(i), scale, texts.get(i)));
    }
    return new Answer.Series(String.join(" | ", texts), estimates);
  }

  private static Answer.Estimate readPart(String name, Scale scale, String typed) {
    try {
      if (scale.read(typed) instanceof Answer.Estimate estimate) {
        return estimate;
      }
    } catch (Refusal refusal) {
      throw Refusal.invalid(name + ": " + refusal.getMessage());
    }
    throw Refusal.invalid(name + " has no value yet.");
  }
}
