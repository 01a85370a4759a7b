/** Routes for assets’ photos, and for a panel’s judgement on its way home. */
@NullMarked
package org.gridpanel.app.api.register.health;

import org.jspecify.annotations.NullMarked;
