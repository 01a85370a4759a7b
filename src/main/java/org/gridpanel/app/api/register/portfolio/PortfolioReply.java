package org.gridpanel.app.api.register.portfolio;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.gridpanel.app.api.register.RangeReply;
import org.gridpanel.assets.register.RegisterView;
import org.gridpanel.method.fleet.Bands;
import org.gridpanel.method.fleet.Portfolio;

@Schema(name = "Portfolio", description = "A register’s totals. Retired assets are in none.")
public record PortfolioReply(
    int year,
    String currency,
    int scored,
    @Schema(description = "Assets in service that have no year of installation.") int unscored,
    int retired,
    @Schema(description = "Scored assets that lack a reading.") int incomplete,
    @Schema(description = "Scored assets with an undated or old reading.") int outOfDate,
    @Schema(description = "A year.") RangeReply risk,
    double longTermRisk,
    @Schema(description = "This year and the next 30, with no work.") List<Outlook> years,
    @Schema(description = "The riskiest first.") List<Group> classes,
    @Schema(description = "The riskiest ten.") List<Group> stations,
    @Schema(description = "What stands against the amounts.") List<String> warnings) {
  @Schema(name = "PortfolioYear")
  public record Outlook(
      int year,
      RangeReply risk,
      @Schema(description = "Assets by band of health, and within that by criticality.")
          List<List<Integer>> matrix) {}

  @Schema(name = "PortfolioGroup")
  public record Group(String name, int assets, RangeReply risk) {
    static Group of(Portfolio.Group group) {
      return new Group(group.name(), group.assets(), RangeReply.of(group.risk()));
    }
  }

  static PortfolioReply of(RegisterView register) {
    Portfolio totals = register.summary().portfolio();
    int year = register.basis().year();
    List<Outlook> years = new ArrayList<>();
    for (Portfolio.Outlook each : totals.years()) {
      years.add(
          new Outlook(
              year + years.size(),
              RangeReply.of(each.risk()),
              Lists.partition(each.cells(), Bands.CRITICALITY.size())));
    }
    return new PortfolioReply(
        year,
        register.basis().currency(),
        totals.scored(),
        totals.unscored(),
        totals.retired(),
        totals.incomplete(),
        totals.outOfDate(),
        RangeReply.of(totals.risk()),
        totals.longTermRisk(),
        years,
        totals.classes().stream().map(Group::of).toList(),
        register.summary().stations().stream().map(Group::of).toList(),
        register.warnings());
  }
}
