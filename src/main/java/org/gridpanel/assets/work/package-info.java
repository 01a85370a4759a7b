/** The jobs that approvals yield: keeping, finding and changing them. */
@NullMarked
package org.gridpanel.assets.work;

import org.jspecify.annotations.NullMarked;
