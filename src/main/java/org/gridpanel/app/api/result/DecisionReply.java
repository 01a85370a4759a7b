package org.gridpanel.app.api.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.gridpanel.core.ranking.Zone;
import org.gridpanel.core.result.Opening;
import org.gridpanel.core.result.Standing;
import org.gridpanel.panel.approval.Decision;
import org.gridpanel.panel.approval.FirstView;
import org.gridpanel.panel.approval.RankedDecision;
import org.gridpanel.platform.http.ProblemReply;
import org.jspecify.annotations.Nullable;

@Schema(name = "Decision")
record DecisionReply(
    int version,
    Plan plan,
    List<Line> lines,
    int above,
    double spent,
    List<ProblemReply> obstacles,
    boolean choice,
    String basis,
    @Schema(description = "Of its amounts, where it is known.") @Nullable String currency,
    @Schema(description = "The result’s answer under this cut line.") Opening opening,
    List<OverlapReply> warnings) {
  static DecisionReply of(RankedDecision decision, FirstView first, List<OverlapReply> warnings) {
    return new DecisionReply(
        decision.version(),
        Plan.of(decision.plan()),
        decision.lines().stream().map(line -> Line.of(line, first)).toList(),
        decision.above(),
        decision.spent(),
        decision.obstacles().stream().map(ProblemReply::of).toList(),
        decision.choice(),
        decision.basis(),
        decision.currency().isEmpty() ? null : decision.currency(),
        first.opening(),
        warnings);
  }

  @Schema(name = "DecisionLine")
  record Line(
      Standing standing,
      Item item,
      @Nullable Double cost,
      @Nullable Side zone,
      boolean againstRanking,
      String beatenBy,
      @Schema(description = "Of making the cut, where there is a cut line.")
          @Nullable Double chance) {
    static Line of(RankedDecision.Line line, FirstView first) {
      return new Line(
          line.standing(),
          Item.of(line.item()),
          line.cost(),
          line.zone() == null ? null : Side.of(line.zone()),
          line.againstRanking(),
          line.beatenBy(),
          first.chances().get(line.standing().subjectId()));
    }
  }

  @Schema(name = "Plan")
  record Plan(
      @Nullable Integer count,
      @Nullable Double budget,
      List<Item> items,
      @JsonInclude(JsonInclude.Include.NON_EMPTY) @Nullable String currency) {
    static Plan of(Decision decision) {
      return new Plan(
          decision.count(),
          decision.budget(),
          decision.items().stream().map(Item::of).toList(),
          decision.currency());
    }
  }

  @Schema(name = "PlanItem")
  record Item(
      String subjectId,
      String action,
      String owner,
      @Nullable LocalDate due,
      String reason,
      @Nullable Double cost) {
    static Item of(Decision.Item item) {
      return new Item(
          item.subjectId(), item.action(), item.owner(), item.due(), item.reason(), item.cost());
    }
  }

  enum Side {
    IN,
    BORDERLINE,
    OUT;

    static Side of(Zone zone) {
      return switch (zone) {
        case IN -> IN;
        case BORDERLINE -> BORDERLINE;
        case OUT -> OUT;
      };
    }
  }
}
