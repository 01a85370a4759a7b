/** Amounts with their currency: read as typed, shown rounded, and never mixed. */
@NullMarked
package org.gridpanel.core.money;

import org.jspecify.annotations.NullMarked;
