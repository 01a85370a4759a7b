/** An approved result’s judgements on their way into the register. */
@NullMarked
package org.gridpanel.assets.studies.homecoming;

import org.jspecify.annotations.NullMarked;
