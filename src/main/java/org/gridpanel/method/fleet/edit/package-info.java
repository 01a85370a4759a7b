/** Changes to classes, conditions and single assets, as people type them. */
@NullMarked
package org.gridpanel.method.fleet.edit;

import org.jspecify.annotations.NullMarked;
