/** Jobs on their way to the utility’s own work system and back, and that system’s tokens. */
@NullMarked
package org.gridpanel.assets.work.handover;

import org.jspecify.annotations.NullMarked;
