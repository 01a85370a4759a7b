/** The routes of the jobs that approvals yield. */
@NullMarked
package org.gridpanel.app.api.work;

import org.jspecify.annotations.NullMarked;
