/** The capital plan: what to replace or refurbish in which year, under each year’s budget. */
@NullMarked
package org.gridpanel.method.plan;

import org.jspecify.annotations.NullMarked;
