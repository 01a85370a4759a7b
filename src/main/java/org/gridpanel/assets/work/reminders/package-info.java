/** The one mail that tells an owner which of their jobs have come due. */
@NullMarked
package org.gridpanel.assets.work.reminders;

import org.jspecify.annotations.NullMarked;
