/** How a register follows the jobs that are done on its assets. */
@NullMarked
package org.gridpanel.assets.work.following;

import org.jspecify.annotations.NullMarked;
