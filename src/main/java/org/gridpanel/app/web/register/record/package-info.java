/** The pages of a register’s people and trail. */
@NullMarked
package org.gridpanel.app.web.register.record;

import org.jspecify.annotations.NullMarked;
