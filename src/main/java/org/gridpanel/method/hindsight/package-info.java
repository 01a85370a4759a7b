/** Forecasts and judgements, held against what happened. */
@NullMarked
package org.gridpanel.method.hindsight;

import org.jspecify.annotations.NullMarked;
