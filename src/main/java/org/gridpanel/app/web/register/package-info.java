/** A register’s own pages, and what all pages about a register share. */
@NullMarked
package org.gridpanel.app.web.register;

import org.jspecify.annotations.NullMarked;
