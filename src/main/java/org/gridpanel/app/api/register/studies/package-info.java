/** Routes for a register’s studies and their links to assets. */
@NullMarked
package org.gridpanel.app.api.register.studies;

import org.jspecify.annotations.NullMarked;
