package org.gridpanel.method.rpn;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.gridpanel.core.judgment.Scale;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.analysis.RateFactor;
import org.gridpanel.method.model.NamedList;
import org.gridpanel.method.model.Priced;

/**
 * Equipment whose generic failure rates the panel adapts to the site.
 *
 * @param scale of the scores: always 1 to 10, but its words and width cap are the study's to set
 * @param generation how many times something was removed; see {@link NamedList}
 * @param takenSeverities where severities came from; an entry lapses when its severity changes
 */
public record RpnModel(
    List<Equipment> equipment,
    Scale scale,
    int generation,
    List<TakenSeverity> takenSeverities,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) String currency)
    implements Priced<RpnModel>, Serializable {
  static final NamedList EQUIPMENT = new NamedList("pieces of equipment", 5000);

  public RpnModel {
    currency = Priced.checked(currency);
    equipment = EQUIPMENT.checked(equipment, generation);
    scale = Objects.requireNonNullElse(scale, RateFactor.SCORES);
    takenSeverities = standing(Objects.requireNonNullElse(takenSeverities, List.of()), equipment);
    if (scale.low() != 1 || scale.high() != 10 || scale.log()) {
      throw Refusal.invalid("The scores of an RPN study need a plain scale from 1 to 10.");
    }
  }

  public static RpnModel of(List<Equipment> equipment) {
    return new RpnModel(equipment, RateFactor.SCORES, 0, List.of(), "");
  }

  public RpnModel withEquipment(List<Equipment> others) {
    return new RpnModel(
        others,
        scale,
        NamedList.generationAfter(generation, equipment, others),
        takenSeverities,
        currency);
  }

  public RpnModel withScale(Scale otherScale) {
    return new RpnModel(equipment, otherScale, generation, takenSeverities, currency);
  }

  /** With these origins in place of any that the same equipment had. */
  RpnModel withTaken(List<TakenSeverity> taken) {
    return new RpnModel(
        equipment,
        scale,
        generation,
        Stream.concat(takenSeverities.stream(), taken.stream()).toList(),
        currency);
  }

  private static List<TakenSeverity> standing(
      List<TakenSeverity> taken, List<Equipment> equipment) {
    Map<String, TakenSeverity> latest = new HashMap<>();
    taken.forEach(each -> latest.put(each.equipment(), each));
    return equipment.stream()
        .flatMap(
            item ->
                Stream.ofNullable(latest.get(item.id()))
                    .filter(each -> Objects.equals(each.severity(), item.severity())))
        .toList();
  }

  @Override
  public RpnModel in(String otherCurrency) {
    return new RpnModel(equipment, scale, generation, takenSeverities, otherCurrency);
  }
}
