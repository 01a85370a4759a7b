/** Pages on how the experts’ ranges fared against later inspections. */
@NullMarked
package org.gridpanel.app.web.scores;

import org.jspecify.annotations.NullMarked;
