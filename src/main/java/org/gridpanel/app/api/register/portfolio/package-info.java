/** The routes that read a register’s totals and assets. */
@NullMarked
package org.gridpanel.app.api.register.portfolio;

import org.jspecify.annotations.NullMarked;
