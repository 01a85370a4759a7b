/** Assets’ photos, a health review’s copy, and its judgement on the way home. */
@NullMarked
package org.gridpanel.app.web.register.health;

import org.jspecify.annotations.NullMarked;
