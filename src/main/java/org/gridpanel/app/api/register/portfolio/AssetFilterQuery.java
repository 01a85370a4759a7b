package org.gridpanel.app.api.register.portfolio;

import jakarta.ws.rs.QueryParam;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.gridpanel.assets.portfolio.AssetFilter;
import org.jspecify.annotations.Nullable;

/** The query parameters that choose assets, which are those of the list’s address. */
public class AssetFilterQuery {
  @QueryParam("search")
  @Parameter(description = "Words that must all be in the number, name, station or family.")
  private @Nullable String search;

  @QueryParam("class")
  @Parameter(description = "The name of a class.")
  private @Nullable String assetClass;

  @QueryParam("station")
  @Parameter(description = "A station, spelt exactly.")
  private @Nullable String station;

  @QueryParam("family")
  @Parameter(description = "A family, spelt exactly.")
  private @Nullable String family;

  @QueryParam("band")
  @Parameter(description = "The band of health, from 1 to 5.")
  private @Nullable String band;

  @QueryParam("year")
  @Parameter(description = "The coming year in which the asset is in that band, with no work.")
  private @Nullable String year;

  @QueryParam("criticality")
  @Parameter(description = "From 1 to 4.")
  private @Nullable String criticality;

  @QueryParam("state")
  @Parameter(
      description =
          "`in-service` if left out, or `scored`, `unscored`, `incomplete`,"
              + " `out-of-date`, `retired` or `all`.")
  private @Nullable String state;

  @QueryParam("assets")
  @Parameter(description = "Up to 500 ids, with commas between.")
  private @Nullable String assets;

  @QueryParam("sort")
  @Parameter(
      description =
          "`risk` if left out, or `asset`, `class`, `station`, `installed`,"
              + " `inspected`, `health`, `criticality` or `long-term-risk`.")
  private @Nullable String sort;

  @QueryParam("order")
  @Parameter(description = "`asc` or `desc`. Figures start with the greatest if it is left out.")
  private @Nullable String order;

  public AssetFilter filter() {
    return AssetFilter.parse(
        Map.ofEntries(
            given("search", search),
            given("class", assetClass),
            given("station", station),
            given("family", family),
            given("band", band),
            given("year", year),
            given("criticality", criticality),
            given("state", state),
            given("assets", assets),
            given("sort", sort),
            given("order", order)));
  }

  private static Map.Entry<String, String> given(String name, @Nullable String value) {
    return Map.entry(name, value == null ? "" : value);
  }
}
