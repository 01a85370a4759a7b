/** Studies about a register’s assets: how they start, and what they say of each asset. */
@NullMarked
package org.gridpanel.assets.studies;

import org.jspecify.annotations.NullMarked;
