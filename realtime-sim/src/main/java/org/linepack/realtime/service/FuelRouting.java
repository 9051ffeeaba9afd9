package org.linepack.realtime.service;

import org.linepack.model.Case;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.plan.GasPlan;
import org.linepack.realtime.dispatch.Dispatch;

/** Converts fuel between the grid's units and the pipeline's offtakes. */
final class FuelRouting {
    private final int[] unitOfOfftake;
    private final Table plannedKgPerS;

    FuelRouting(Case day, GasPlan plan) {
        unitOfOfftake = day.unitsOfOfftakes();
        plannedKgPerS = plan.fuelKgPerS();
    }

    int count() {
        return unitOfOfftake.length;
    }

    /** An offtake whose unit is not in the grid takes what was planned. */
    Values asked(int interval, Values unitKgPerS) {
        return Values.of(
                count(), o -> unitOfOfftake[o] < 0 ? plannedKgPerS.get(interval, o) : unitKgPerS.get(unitOfOfftake[o]));
    }

    /** Values by unit: the offtake's for a unit that the pipeline fuels, and else the one given. */
    Values byUnit(Values byOfftake, Values otherwise) {
        double[] byUnit = otherwise.toArray();
        for (int o = 0; o < count(); o++) {
            if (unitOfOfftake[o] >= 0) {
                byUnit[unitOfOfftake[o]] = byOfftake.get(o);
            }
        }
        return Values.of(byUnit);
    }

    boolean isTripped(int offtake, Dispatch dispatch) {
        return unitOfOfftake[offtake] >= 0 && dispatch.tripped(unitOfOfftake[offtake]);
    }
}
