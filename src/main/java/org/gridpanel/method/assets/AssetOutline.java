package org.gridpanel.method.assets;

import java.util.List;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.method.analysis.Subject;
import org.gridpanel.method.model.Attribute;
import org.jspecify.annotations.Nullable;

/**
 * What a new study takes from one of a register's assets. Its figures are null if it has no score.
 *
 * @param subject with its station as the group, and the price of replacing it as the cost
 * @param rateByAge failures a year of its class at its age, whatever its condition
 */
public record AssetOutline(
    Subject subject,
    String assetClass,
    @Nullable Double age,
    @Nullable Double rateByAge,
    @Nullable Interval failureCost,
    List<Attribute> attributes) {}
