/** What spans a person’s studies and registers: needs, search, archive and drafts. */
@NullMarked
package org.gridpanel.assets.home;

import org.jspecify.annotations.NullMarked;
