/** Who was right: the panel against the register, each expert’s record, and weights. */
@NullMarked
package org.gridpanel.assets.hindsight.experts;

import org.jspecify.annotations.NullMarked;
