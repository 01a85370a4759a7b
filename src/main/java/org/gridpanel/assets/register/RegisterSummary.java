package org.gridpanel.assets.register;

import java.io.Serializable;
import java.util.List;
import org.gridpanel.method.fleet.Portfolio;

/**
 * A register's totals. They are stored at each change, so that no page has to add up its assets.
 *
 * @param stations the riskiest few
 */
public record RegisterSummary(Portfolio portfolio, List<Portfolio.Group> stations)
    implements Serializable {}
