/** Which part of a large graph is drawn: folded for a screen, or split into figures for paper. */
@NullMarked
package org.gridpanel.io.chart.fold;

import org.jspecify.annotations.NullMarked;
