package org.gridpanel.io.chart.fold;

import java.util.List;
import java.util.Map;
import org.gridpanel.core.result.Graph;

/**
 * What is drawn of a graph.
 *
 * @param places the ids of the drawn nodes by the key of the node or part that they stand for
 */
public record Folded(Graph graph, List<Handle> handles, Map<String, String> places) {}
