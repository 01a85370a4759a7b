/** Routes on how the experts’ ranges fared against later inspections. */
@NullMarked
package org.gridpanel.app.api.scores;

import org.jspecify.annotations.NullMarked;
