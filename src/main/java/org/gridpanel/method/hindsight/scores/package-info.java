/** How ranges fared against what was later found, and the weights that follow. */
@NullMarked
package org.gridpanel.method.hindsight.scores;

import org.jspecify.annotations.NullMarked;
