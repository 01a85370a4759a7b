/** The tables of classes, conditions and assets. */
@NullMarked
package org.gridpanel.method.fleet.format;

import org.jspecify.annotations.NullMarked;
