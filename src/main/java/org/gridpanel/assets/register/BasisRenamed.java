package org.gridpanel.assets.register;

import org.gridpanel.method.fleet.edit.Renames;
import org.gridpanel.platform.access.Access;

/** Fired under the register's lock, for whatever holds a class's, input's or reading's name. */
public record BasisRenamed(Access access, Renames renames) {}
