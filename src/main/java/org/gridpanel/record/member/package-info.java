/** The features that every kind of trail has: its members, and erasures. */
@NullMarked
package org.gridpanel.record.member;

import org.jspecify.annotations.NullMarked;
