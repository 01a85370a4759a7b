/** Capital plans on a register’s assets: starting, steering and asking. */
@NullMarked
package org.gridpanel.assets.plans;

import org.jspecify.annotations.NullMarked;
