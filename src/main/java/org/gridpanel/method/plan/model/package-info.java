/** What a capital plan is made from. */
@NullMarked
package org.gridpanel.method.plan.model;

import org.jspecify.annotations.NullMarked;
