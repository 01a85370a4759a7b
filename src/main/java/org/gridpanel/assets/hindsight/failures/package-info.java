/** Recording a register’s failures, and holding them and its costs against what was expected. */
@NullMarked
package org.gridpanel.assets.hindsight.failures;

import org.jspecify.annotations.NullMarked;
