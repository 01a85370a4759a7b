/** A register’s features, each with its actions and their checks. */
@NullMarked
package org.gridpanel.record.register;

import org.jspecify.annotations.NullMarked;
