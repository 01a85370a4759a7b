/** The pages on what happened: failures, costs, and who was right. */
@NullMarked
package org.gridpanel.app.web.register.hindsight;

import org.jspecify.annotations.NullMarked;
