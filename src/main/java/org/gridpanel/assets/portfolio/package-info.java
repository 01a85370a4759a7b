/** Reading a register: its assets by filter, their export, and one asset with its history. */
@NullMarked
package org.gridpanel.assets.portfolio;

import org.jspecify.annotations.NullMarked;
