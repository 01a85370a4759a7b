/** A capital plan as tables, charts and sentences, and read back from its tables. */
@NullMarked
package org.gridpanel.method.plan.result;

import org.jspecify.annotations.NullMarked;
