package org.gridpanel.app.web.register.portfolio;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import org.gridpanel.assets.portfolio.AssetFacts;
import org.gridpanel.core.text.Display;
import org.gridpanel.method.fleet.Bands;
import org.gridpanel.method.fleet.CaseRange;

/** Health, bands and counts as the register's pages word them. */
@Named("fleet")
@ApplicationScoped
public class FleetWords {
  public String health(double health) {
    return AssetFacts.health(health);
  }

  /** Empty where the cases read alike. */
  public String spread(CaseRange health) {
    String range = AssetFacts.health(health.lower(), health.upper());
    return range.equals(health(health.recorded())) ? "" : range;
  }

  public String band(int band) {
    return Bands.HEALTH.get(band - 1);
  }

  public String criticality(int band) {
    return Bands.CRITICALITY.get(band - 1);
  }

  public String count(int count) {
    return Display.EN.number(count);
  }

  /** "1 asset", "12 000 assets". */
  public String assets(int count) {
    return count(count) + (count == 1 ? " asset" : " assets");
  }
}
