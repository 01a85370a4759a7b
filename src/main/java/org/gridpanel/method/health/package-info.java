/** The health review: a panel judges a register’s assets, and their classes’ lives and costs. */
@NullMarked
package org.gridpanel.method.health;

import org.jspecify.annotations.NullMarked;
