/** The routes for a register’s people, trail, bundle and erasure. */
@NullMarked
package org.gridpanel.app.api.register.record;

import org.jspecify.annotations.NullMarked;
