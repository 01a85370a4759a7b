/** The pages that read a register: its portfolio, its list of assets, and one asset. */
@NullMarked
package org.gridpanel.app.web.register.portfolio;

import org.jspecify.annotations.NullMarked;
