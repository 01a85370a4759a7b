package org.gridpanel.method.fleet.panel;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.gridpanel.core.judgment.Scale;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.model.Attribute;
import org.gridpanel.method.model.Question;

/**
 * The questions that can be put about a copy. Their ids and meanings hold no facts, so a corrected
 * fact costs no answer.
 */
public final class FleetQuestions {
  public static final String HEALTH = "Health";
  public static final String LIFE = "Expected life";
  public static final String COST = "Cost of a failure";

  private final RegisterCopy copy;
  private final AssetCards cards;
  private final Map<String, List<Asset>> families;
  private final Map<String, List<Asset>> classes;

  /** With no money and no further columns on the cards. */
  public FleetQuestions(RegisterCopy copy) {
    this(copy, List.of());
  }

  /** {@code shown} names the amounts and further columns that experts see too. */
  public FleetQuestions(RegisterCopy copy, Collection<String> shown) {
    this.copy = copy;
    this.cards = new AssetCards(copy.basis(), shown);
    this.families = copy.families();
    this.classes = copy.classes();
  }

  public static String subjectId(Asset asset) {
    return String.valueOf(asset.id());
  }

  /** Of the question about an asset's or a family's health. */
  public static String healthId(String subjectId) {
    return subjectId + "/health";
  }

  public static String lifeId(String subjectId) {
    return subjectId + "/life";
  }

  public static String costId(String subjectId) {
    return subjectId + "/failure-cost";
  }

  public Question health(Asset asset) {
    Question question =
        health(
            subjectId(asset),
            asset.label(),
            asset.assetClass(),
            "What is its health",
            cards.of(asset));
    return copy.reinspection(asset)
        .map(day -> question.meaning(wording() + ", as inspected on " + day))
        .orElse(question);
  }

  /** One answer for all its members in the copy. */
  public Question family(String family) {
    List<Asset> members = members(families, family, "family");
    List<String> kinds = members.stream().map(Asset::assetClass).distinct().toList();
    return health(
        copy.familyId(family),
        "Family " + family,
        kinds.size() == 1 ? kinds.get(0) : "",
        "What is the health of this family’s assets",
        cards.ofFamily(members));
  }

  public Question life(String assetClass) {
    return ofClass(
        lifeId(copy.classId(assetClass)),
        assetClass,
        LIFE,
        "After how many years of normal duty is such an asset worn?",
        FleetScales.LIFE);
  }

  public Question failureCost(String assetClass) {
    return ofClass(
        costId(copy.classId(assetClass)),
        assetClass,
        COST,
        "What does one failure of such an asset cost, apart from any cost for each customer?",
        FleetScales.cost(copy.basis().currency()));
  }

  /** Those of the copy's possible questions whose ids pass: classes, families, then assets. */
  public List<Question> matching(Predicate<String> wanted) {
    List<Question> found = new ArrayList<>();
    for (String name : classes.keySet()) {
      if (wanted.test(lifeId(copy.classId(name)))) {
        found.add(life(name));
      }
      if (wanted.test(costId(copy.classId(name)))) {
        found.add(failureCost(name));
      }
    }
    families.keySet().stream()
        .filter(name -> wanted.test(healthId(copy.familyId(name))))
        .forEach(name -> found.add(family(name)));
    copy.assets().stream()
        .filter(asset -> wanted.test(healthId(subjectId(asset))))
        .forEach(asset -> found.add(health(asset)));
    return found;
  }

  private Question health(
      String subjectId, String name, String group, String asking, List<Attribute> card) {
    int year = copy.basis().year();
    String prompt = asking + " in " + year + ", from 0.5 (new) to 10 (worst)?";
    return new Question(
            healthId(subjectId),
            subjectId,
            name,
            HEALTH,
            group,
            prompt,
            card,
            "",
            FleetScales.HEALTH)
        .meaning(wording());
  }

  private String wording() {
    return "Health in " + copy.basis().year() + ", in register " + copy.register();
  }

  private Question ofClass(String id, String name, String aspect, String prompt, Scale scale) {
    List<Attribute> card = cards.summary(members(classes, name, "class"));
    return new Question(id, copy.classId(name), name, aspect, name, prompt, card, "", scale);
  }

  private static List<Asset> members(Map<String, List<Asset>> groups, String name, String what) {
    List<Asset> members = groups.get(name);
    if (members == null) {
      throw Refusal.invalid("No asset of this study is of the " + what + " “" + name + "”.");
    }
    return members;
  }
}
