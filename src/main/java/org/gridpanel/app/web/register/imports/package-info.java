/** The page on which assets and inspections come into a register. */
@NullMarked
package org.gridpanel.app.web.register.imports;

import org.jspecify.annotations.NullMarked;
