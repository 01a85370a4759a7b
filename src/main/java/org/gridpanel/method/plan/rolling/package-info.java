/** From one year’s plan to the next: what is kept, and what moved and why. */
@NullMarked
package org.gridpanel.method.plan.rolling;

import org.jspecify.annotations.NullMarked;
