/** The Work page, a job's page, and what other pages say of jobs. */
@NullMarked
package org.gridpanel.app.web.work;

import org.jspecify.annotations.NullMarked;
