package org.linepack.model.plan;

import org.linepack.model.Table;

/** Joins and parts tables by award holder, in which the batteries' columns follow the units'. */
final class HolderTables {
    private HolderTables() {}

    static Table joined(Table byUnit, Table byBattery) {
        int units = byUnit.elements();
        return byBattery.elements() == 0
                ? byUnit
                : Table.of(
                        byUnit.intervals(),
                        units + byBattery.elements(),
                        (t, h) -> h < units ? byUnit.get(t, h) : byBattery.get(t, h - units));
    }

    static Table ofUnits(Table byHolder, int units) {
        return byHolder.elements() == units ? byHolder : Table.of(byHolder.intervals(), units, byHolder::get);
    }

    static Table ofBatteries(Table byHolder, int units) {
        return Table.of(byHolder.intervals(), byHolder.elements() - units, (t, b) -> byHolder.get(t, units + b));
    }
}
