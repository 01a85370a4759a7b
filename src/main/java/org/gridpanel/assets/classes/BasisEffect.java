package org.gridpanel.assets.classes;

import java.io.Serializable;
import java.util.List;
import org.gridpanel.method.fleet.Portfolio;
import org.gridpanel.record.chain.Change;

/**
 * What a change of the classes or the settings does to a register's totals.
 *
 * @param basis the hash of the register's basis: the old one in a preview, the new one once saved
 */
public record BasisEffect(
    String basis, List<Change> changes, Portfolio before, Portfolio after, List<Loss> losses)
    implements Serializable {}
