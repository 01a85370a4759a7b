/** The routes that change a register by hand: its settings, classes and single assets. */
@NullMarked
package org.gridpanel.app.api.register.edit;

import org.jspecify.annotations.NullMarked;
