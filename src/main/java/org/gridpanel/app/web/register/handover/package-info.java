/** The pages that hand jobs over, take their results back, and connect another system. */
@NullMarked
package org.gridpanel.app.web.register.handover;

import org.jspecify.annotations.NullMarked;
