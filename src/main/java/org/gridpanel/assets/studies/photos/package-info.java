/** Assets’ photos, and their way into studies. */
@NullMarked
package org.gridpanel.assets.studies.photos;

import org.jspecify.annotations.NullMarked;
