/** The search for a capital plan with OR-Tools, whose native code never runs in the server. */
@NullMarked
package org.gridpanel.method.plan.search;

import org.jspecify.annotations.NullMarked;
