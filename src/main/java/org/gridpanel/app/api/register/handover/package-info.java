/** The routes by which jobs go to another system and come back. */
@NullMarked
package org.gridpanel.app.api.register.handover;

import org.jspecify.annotations.NullMarked;
