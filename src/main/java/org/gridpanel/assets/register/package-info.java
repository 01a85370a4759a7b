/** Registers, their assets, and the one way in which those change. */
@NullMarked
package org.gridpanel.assets.register;

import org.jspecify.annotations.NullMarked;
