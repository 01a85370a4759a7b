/** What GridPanel's realm in the bundled Keycloak holds, and keeping that up to date. */
@NullMarked
package org.gridpanel.app.launcher.realm;

import org.jspecify.annotations.NullMarked;
