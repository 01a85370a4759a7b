/** The health and risk of assets, by the formulas of Ofgem’s CNAIM 2.1, in three cases. */
@NullMarked
package org.gridpanel.method.fleet;

import org.jspecify.annotations.NullMarked;
