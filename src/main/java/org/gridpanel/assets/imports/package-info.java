/** Bringing assets and inspections into a register: mapping, preview, and all or nothing. */
@NullMarked
package org.gridpanel.assets.imports;

import org.jspecify.annotations.NullMarked;
