/** Has a capital plan solved in a process of its own, so that native code cannot harm this one. */
@NullMarked
package org.gridpanel.method.plan.solver;

import org.jspecify.annotations.NullMarked;
