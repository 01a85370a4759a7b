/** Changing a register by hand: its settings, its classes and conditions, and single assets. */
@NullMarked
package org.gridpanel.assets.classes;

import org.jspecify.annotations.NullMarked;
