/** What runs inside the bundled Keycloak in production. It uses nothing else of GridPanel. */
@NullMarked
package org.gridpanel.app.launcher.provider;

import org.jspecify.annotations.NullMarked;
