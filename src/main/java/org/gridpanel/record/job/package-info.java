/** The jobs that approvals yield: their states and rules, and their entries in a trail. */
@NullMarked
package org.gridpanel.record.job;

import org.jspecify.annotations.NullMarked;
