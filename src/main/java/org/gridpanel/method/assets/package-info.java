/** The roles of methods whose items can be a register’s assets. */
@NullMarked
package org.gridpanel.method.assets;

import org.jspecify.annotations.NullMarked;
