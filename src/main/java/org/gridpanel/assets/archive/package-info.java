/** A register as a record: its people, its trail, its bundle, and erasure. */
@NullMarked
package org.gridpanel.assets.archive;

import org.jspecify.annotations.NullMarked;
