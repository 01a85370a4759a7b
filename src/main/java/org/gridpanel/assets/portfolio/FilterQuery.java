package org.gridpanel.assets.portfolio;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import jakarta.persistence.EntityManager;
import jakarta.persistence.TypedQuery;
import java.util.ArrayList;
import java.util.List;
import org.gridpanel.core.text.Names;
import org.gridpanel.method.fleet.Bands;
import org.gridpanel.method.fleet.RiskBasis;
import org.jspecify.annotations.Nullable;

/** A filter as a query of the table of assets. Users' text goes in as parameters only. */
final class FilterQuery {
  private final AssetFilter filter;
  private final List<String> clauses = new ArrayList<>();
  private final List<Object> values = new ArrayList<>();

  FilterQuery(String registerId, AssetFilter filter, RiskBasis basis) {
    this.filter = filter;
    add("a.scopeId = ?", registerId);
    clauses.add(
        switch (filter.state()) {
          case IN_SERVICE -> "a.retired = false";
          case SCORED -> "a.risk is not null";
          case UNSCORED -> "a.retired = false and a.risk is null";
          case INCOMPLETE -> "a.incomplete = true";
          case OUT_OF_DATE -> "a.outOfDate = true";
          case RETIRED -> "a.retired = true";
          case ALL -> "1 = 1";
        });
    Splitter.on(' ')
        .omitEmptyStrings()
        .split(Names.visibleKey(filter.search()))
        .forEach(word -> add("locate(?, a.words) > 0", word));
    add("a.assetClass = ?", Strings.emptyToNull(filter.assetClass()));
    add("a.station = ?", Strings.emptyToNull(filter.station()));
    add("a.family = ?", Strings.emptyToNull(filter.family()));
    add("a.criticality = ?", filter.criticality());
    add("a.assetId in (?)", filter.ids().isEmpty() ? null : filter.ids());
    int years = filter.yearsAhead(basis);
    Integer band = filter.band();
    if (band != null && band > 1) {
      add("a.until" + band + " <= ?", years);
    }
    if (band != null && band < Bands.HEALTH.size()) {
      add("a.until" + (band + 1) + " > ?", years);
    }
  }

  TypedQuery<Long> count(EntityManager database) {
    return query(database, "count(*)", "", Long.class);
  }

  /** The order matches the indexes word for word, or PostgreSQL would sort the whole register. */
  TypedQuery<Integer> ids(EntityManager database) {
    String order =
        " order by a." + filter.sort().column() + (filter.descending() ? " desc" : " asc");
    return query(
        database,
        "a.assetId",
        filter.sort() == AssetFilter.Sort.ASSET ? order : order + " nulls last, a.assetId",
        Integer.class);
  }

  private <T> TypedQuery<T> query(
      EntityManager database, String what, String order, Class<T> type) {
    TypedQuery<T> query =
        database.createQuery(
            "select " + what + " from StoredAsset a where " + String.join(" and ", clauses) + order,
            type);
    for (int at = 0; at < values.size(); at++) {
      query.setParameter("p" + at, values.get(at));
    }
    return query;
  }

  private void add(String clause, @Nullable Object value) {
    if (value != null) {
      clauses.add(clause.replace("?", ":p" + values.size()));
      values.add(value);
    }
  }
}
