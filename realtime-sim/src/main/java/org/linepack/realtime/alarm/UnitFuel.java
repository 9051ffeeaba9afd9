package org.linepack.realtime.alarm;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.linepack.events.FuelLimit;
import org.linepack.events.PipelineProjection;
import org.linepack.model.Case;
import org.linepack.model.Values;
import org.linepack.model.contract.Contract;
import org.linepack.model.gas.Offtake;
import org.linepack.schemas.FuelLimits;

/** Reads the pipeline's and the contracts' answers for one unit: how much fuel it lacks, and what limits it. */
final class UnitFuel {
    private static final int NOT_PIPED = -1;

    private final Case day;
    private final PressureZones zones;
    private final int[] offtakeOfUnit;

    UnitFuel(Case day, PressureZones zones) {
        this.day = day;
        this.zones = zones;
        offtakeOfUnit = new int[day.power().units().size()];
        Arrays.fill(offtakeOfUnit, NOT_PIPED);
        int[] units = day.unitsOfOfftakes();
        for (int o = 0; o < units.length; o++) {
            if (units[o] >= 0) {
                offtakeOfUnit[units[o]] = o;
            }
        }
    }

    String bottleneck(int unit, PipelineProjection projection, int ahead) {
        List<Double> bar = offtakeOfUnit[unit] == NOT_PIPED
                ? List.of()
                : projection.getJunctionBar().get(ahead);
        return bottleneck(unit, limits(projection, ahead), bar::get, " reaches ");
    }

    /** The limits of an interval in which a unit alone is cut: at a junction, or for -1 by its contract. */
    List<FuelLimit> limitAt(int unit, int junction) {
        if (offtakeOfUnit[unit] == NOT_PIPED) {
            return List.of();
        }
        return List.of(
                junction < 0
                        ? FuelLimits.ofContract(
                                offtakeOfUnit[unit], 0, offtake(unit).junction())
                        : new FuelLimit(offtakeOfUnit[unit], 0.0, "", junction));
    }

    static List<FuelLimit> limits(PipelineProjection projection, int ahead) {
        return projection.getFuelLimits().isEmpty()
                ? List.of()
                : projection.getFuelLimits().get(ahead);
    }

    /** A contract's limit says nothing of the pressure. */
    int zone(int unit, List<FuelLimit> limits) {
        return limitingContract(unit, limits).isPresent()
                ? AlarmCondition.NO_ZONE
                : zones.of(offtake(unit).junction());
    }

    /** What can have left a unit short of fuel. The outage of another unit makes it burn more. */
    List<Disturbance> suspects(int unit, List<FuelLimit> limits) {
        Disturbance supply = limitingContract(unit, limits)
                .map(contract -> new Disturbance(
                        Disturbance.Of.CONTRACT, day.gas().contracts().indexOf(contract)))
                .orElseGet(() -> zones.pipelineOf(offtake(unit).junction()));
        return List.of(supply, Disturbance.GENERATION);
    }

    private Optional<Contract> limitingContract(int unit, List<FuelLimit> limits) {
        boolean limited = offtakeOfUnit[unit] == NOT_PIPED || FuelLimits.isByContract(limits, offtakeOfUnit[unit]);
        return limited ? day.gas().contractOf(id(unit)) : Optional.empty();
    }

    /** Whether the pipeline or a contract fuels it. */
    boolean isLimited(int unit) {
        return offtakeOfUnit[unit] != NOT_PIPED
                || day.gas().contractOf(id(unit)).isPresent();
    }

    String id(int unit) {
        return day.power().units().get(unit).id();
    }

    /** Names the contract or the junction that limits a unit's fuel. An event of release 0.1.0 has no limits, and gets the unit's own. */
    String bottleneck(int unit, List<FuelLimit> limits, IntToDoubleFunction bar, String verb) {
        Optional<Contract> contract = limitingContract(unit, limits);
        if (contract.isPresent()) {
            return "contract " + contract.get().id() + verb + "its limit";
        }
        int junction = FuelLimits.byPipeline(limits, offtakeOfUnit[unit])
                .map(FuelLimit::getJunction)
                .orElse(offtake(unit).junction());
        return "junction " + day.gas().junctions().get(junction).id() + verb
                + MessageNumbers.bar(bar.applyAsDouble(junction));
    }

    Values cutsKgPerS(PipelineProjection projection, int unit) {
        boolean piped = offtakeOfUnit[unit] != NOT_PIPED;
        List<List<Double>> rows = piped ? projection.getFuelCutKgPerS() : projection.getRefusedKgPerS();
        return Values.of(rows.size(), k -> rows.get(k).get(piped ? offtakeOfUnit[unit] : unit));
    }

    /** The output that a flow of fuel is worth, at the slope of the unit's fuel curve where it runs now. */
    double mw(CommittedInterval at, int unit, double kgPerS) {
        return kgPerS > 0
                ? FuelLimits.mwWorth(
                        day.power().units().get(unit),
                        at.result().getPower().getUnitMw().get(unit),
                        kgPerS)
                : 0;
    }

    private Offtake offtake(int unit) {
        return day.gas().offtakes().get(offtakeOfUnit[unit]);
    }
}
