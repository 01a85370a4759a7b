/** How jobs stand across studies, what they cost by year, and all about one of them. */
@NullMarked
package org.gridpanel.assets.work.overview;

import org.jspecify.annotations.NullMarked;
