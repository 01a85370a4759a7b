/** A capital plan’s options, and all that arithmetic alone can say of a plan. */
@NullMarked
package org.gridpanel.method.plan.engine;

import org.jspecify.annotations.NullMarked;
