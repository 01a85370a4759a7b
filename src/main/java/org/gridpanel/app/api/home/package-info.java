/** Routes for what needs the caller, for search, the archive and drafts. */
@NullMarked
package org.gridpanel.app.api.home;

import org.jspecify.annotations.NullMarked;
