/** The pages that start a register and change it by hand. */
@NullMarked
package org.gridpanel.app.web.register.edit;

import org.jspecify.annotations.NullMarked;
