package org.linepack.realtime.grid;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.linepack.events.FuelLimit;
import org.linepack.model.Case;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.gas.Offtake;
import org.linepack.model.plan.GasPlan;
import org.linepack.realtime.dispatch.Dispatch;
import org.linepack.schemas.FuelLimits;

/** Converts fuel between the grid's units and the pipeline's offtakes. */
final class FuelRouting {
    private final int[] unitOfOfftake;
    private final List<Offtake> offtakes;
    private final Table plannedKgPerS;

    FuelRouting(Case day, GasPlan plan) {
        unitOfOfftake = day.unitsOfOfftakes();
        offtakes = day.gas().offtakes();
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

    /** Values by offtake, from those by unit; zero for one whose unit is not in the grid. */
    Values byOfftake(Values byUnit) {
        return Values.of(count(), o -> unitOfOfftake[o] < 0 ? 0 : byUnit.get(unitOfOfftake[o]));
    }

    /** The pipeline's limits, and one for each other offtake that a contract has refused gas. The values are by unit. */
    List<FuelLimit> withContractLimits(List<FuelLimit> ofPipeline, Values allowedKgPerS, Values refusedKgPerS) {
        if (!(refusedKgPerS.max() > 0)) {
            return ofPipeline;
        }
        Map<Integer, FuelLimit> limits = new TreeMap<>();
        for (int o = 0; o < count(); o++) {
            if (unitOfOfftake[o] >= 0 && refusedKgPerS.get(unitOfOfftake[o]) > 0) {
                limits.put(
                        o,
                        FuelLimits.ofContract(
                                o,
                                allowedKgPerS.get(unitOfOfftake[o]),
                                offtakes.get(o).junction()));
            }
        }
        ofPipeline.forEach(limit -> limits.put(limit.getOfftake(), limit));
        return List.copyOf(limits.values());
    }

    boolean isTripped(int offtake, Dispatch dispatch) {
        return unitOfOfftake[offtake] >= 0 && dispatch.tripped(unitOfOfftake[offtake]);
    }
}
