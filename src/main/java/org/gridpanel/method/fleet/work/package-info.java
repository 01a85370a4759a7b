/** How a register’s assets follow finished jobs. */
@NullMarked
package org.gridpanel.method.fleet.work;

import org.jspecify.annotations.NullMarked;
