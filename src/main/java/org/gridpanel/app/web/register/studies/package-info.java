/** The pages that start, list and link a register’s studies. */
@NullMarked
package org.gridpanel.app.web.register.studies;

import org.jspecify.annotations.NullMarked;
