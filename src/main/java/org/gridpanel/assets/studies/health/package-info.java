/** Starting a health review from a register, and bringing its copy up to date. */
@NullMarked
package org.gridpanel.assets.studies.health;

import org.jspecify.annotations.NullMarked;
