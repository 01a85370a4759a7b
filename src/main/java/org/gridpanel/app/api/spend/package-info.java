/** Spend against plan. */
@NullMarked
package org.gridpanel.app.api.spend;

import org.jspecify.annotations.NullMarked;
