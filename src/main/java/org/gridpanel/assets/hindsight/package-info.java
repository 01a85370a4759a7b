/** What happened to a register’s assets, held against what was expected. */
@NullMarked
package org.gridpanel.assets.hindsight;

import org.jspecify.annotations.NullMarked;
