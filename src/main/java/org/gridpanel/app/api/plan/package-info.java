/** The routes of capital plans. */
@NullMarked
package org.gridpanel.app.api.plan;

import org.jspecify.annotations.NullMarked;
