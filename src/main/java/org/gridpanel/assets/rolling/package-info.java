/** Next year’s plan from last year’s: its commitments, and what moved. */
@NullMarked
package org.gridpanel.assets.rolling;

import org.jspecify.annotations.NullMarked;
