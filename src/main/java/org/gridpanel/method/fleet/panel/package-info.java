/** What a panel is asked about a register’s assets, and what its answers make of them. */
@NullMarked
package org.gridpanel.method.fleet.panel;

import org.jspecify.annotations.NullMarked;
