/** A capital plan’s set-up, result and steering. */
@NullMarked
package org.gridpanel.app.web.methods.plan;

import org.jspecify.annotations.NullMarked;
