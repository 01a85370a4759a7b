/** Routes for failures, and for what happened against what was expected. */
@NullMarked
package org.gridpanel.app.api.register.hindsight;

import org.jspecify.annotations.NullMarked;
