package org.gridpanel.method.replacement.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.gridpanel.core.judgment.Scale;
import org.gridpanel.core.text.Display;
import org.gridpanel.method.analysis.RateFactor;
import org.gridpanel.method.model.Attribute;
import org.gridpanel.method.model.Question;
import org.gridpanel.method.replacement.lifetime.ClassFit;
import org.gridpanel.method.replacement.model.Breaker;
import org.gridpanel.method.replacement.model.ReplacementModel;
import org.gridpanel.method.replacement.model.ServiceRecord;
import org.jspecify.annotations.Nullable;

/** What a replacement study asks: typical lives, each breaker's condition, and missing costs. */
public final class ReplacementQuestions {
  private static final Scale YEARS =
      new Scale("Years of service", 1, 100, "years", false, null, List.of());

  /** One kind of question. */
  public enum Topic {
    LIFE(
        "Typical life",
        "How many years does a breaker of this class serve, on average, before it fails? Too few"
            + " have failed for the records to tell."),
    CONDITION(
        "Condition",
        "Given its condition and duty, how often would it fail compared with others of its class"
            + " and age? 5 is as often as they do; more is worse."),
    FAILURE_COST(
        "Cost of a failure",
        "What would one failure of it cost, with the repair and the energy not supplied?"),
    PRICE("Price of replacing", "What would it cost to replace it, with the installation?");

    private final String aspect;

    private final String prompt;

    Topic(String aspect, String prompt) {
      this.aspect = aspect;

      this.prompt = prompt;
    }

    String aspect() {
      return aspect;
    }

    Scale scale() {
      return switch (this) {
        case LIFE -> YEARS;
        case CONDITION -> RateFactor.SCORES;
        case FAILURE_COST, PRICE -> Question.BARE_MONEY;
      };
    }

    String id(String subjectId) {
      return subjectId + "." + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private Question ask(
        String subjectId,
        String subject,
        String group,
        List<Attribute> facts,
        String notes,
        String currency) {
      List<Attribute> shown = new ArrayList<>(facts);
      if (scale().equals(Question.BARE_MONEY) && !currency.isEmpty()) {
        shown.add(0, new Attribute(Question.CURRENCY, currency));
      }
      return new Question(
          id(subjectId), subjectId, subject, aspect, group, prompt, shown, notes, scale());
    }
  }

  private ReplacementQuestions() {}

  public static List<Question> of(ReplacementModel model, Ageing ageing) {
    List<Question> questions = new ArrayList<>();
    for (Ageing.Source source : ageing.unsettled()) {
      ClassFit records = source.records();
      List<Attribute> facts =
          records == null
              ? List.of()
              : List.of(
                  new Attribute("Breakers on record", "" + records.units().size()),
                  new Attribute("Failures on record", "" + records.units().failures()));
      questions.add(Topic.LIFE.ask(source.id(), "Class " + source.name(), "", facts, "", ""));
    }
    List<Integer> years = model.years();
    for (Breaker breaker : model.breakers()) {
      List<Topic> topics = new ArrayList<>(List.of(Topic.CONDITION));
      if (!model.terms().ownCosts()) {
        if (years.stream().anyMatch(year -> breaker.failureCost(year) == null)) {
          topics.add(Topic.FAILURE_COST);
        }
        if (breaker.costs().price() == null) {
          topics.add(Topic.PRICE);
        }
      }
      String group = breaker.station().isEmpty() ? breaker.group() : breaker.station();
      for (Topic topic : topics) {
        questions.add(
            topic.ask(
                breaker.id(),
                breaker.name(),
                group,
                facts(breaker),
                breaker.notes(),
                model.currency()));
      }
    }
    return questions;
  }

  private static List<Attribute> facts(Breaker breaker) {
    ServiceRecord service = breaker.service();
    Stream<Attribute> own =
        Stream.of(
            new Attribute("Class", breaker.ageingClass()),
            fact("Age, years", breaker.age()),
            new Attribute("Block", breaker.block()),
            fact("Years since overhaul", service.years()),
            fact("Operations since overhaul", service.operations()),
            fact("Short circuits since overhaul", service.shortCircuits()));
    return Stream.concat(own.filter(fact -> !fact.value().isEmpty()), breaker.attributes().stream())
        .toList();
  }

  private static Attribute fact(String name, @Nullable Double value) {
    return new Attribute(name, value == null ? "" : Display.EN.significant(4).of(value));
  }
}
