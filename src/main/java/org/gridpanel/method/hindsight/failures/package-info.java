/** Expected against observed failures, and estimated against actual costs. */
@NullMarked
package org.gridpanel.method.hindsight.failures;

import org.jspecify.annotations.NullMarked;
