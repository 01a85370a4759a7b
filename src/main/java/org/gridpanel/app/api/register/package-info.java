/** The routes of asset registers. */
@NullMarked
package org.gridpanel.app.api.register;

import org.jspecify.annotations.NullMarked;
