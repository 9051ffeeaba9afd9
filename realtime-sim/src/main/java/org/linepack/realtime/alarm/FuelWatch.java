package org.linepack.realtime.alarm;

import java.util.List;
import java.util.Optional;
import org.linepack.events.FuelLimit;
import org.linepack.model.AlarmKind;
import org.linepack.model.AlarmRule.Priority;

/** Finds the units that are short of fuel. */
record FuelWatch(UnitFuel fuel) {
    Optional<AlarmCondition> finding(CommittedInterval at, int unit) {
        double cutKgPerS = at.result().getPower().getFuelCutKgPerS().get(unit);
        double shortMw = fuel.mw(at, unit, cutKgPerS);
        ThresholdLevel level = ThresholdLevel.above(shortMw, at.rule(AlarmKind.FUEL_CUT));
        if (level == ThresholdLevel.NORMAL) {
            return Optional.empty();
        }
        List<FuelLimit> limits = at.result().getPower().getFuelLimits();
        List<Double> bar = at.result().getPipeline().getJunctionBar();
        return Optional.of(new AlarmCondition(
                        new AlarmSubject(AlarmKind.FUEL_CUT, fuel.id(unit)),
                        level,
                        shortMw,
                        fuel.zone(unit, limits),
                        AlarmCondition.PRESENT,
                        since -> fuel.id(unit) + " has been short of fuel since " + at.clock(since) + "; "
                                + fuel.bottleneck(unit, limits, bar::get, " is at ")
                                + ". It lacks the gas for " + MessageNumbers.mw(shortMw)
                                + " that it was asked to give." + at.why()
                                + at.advice().orElse(" More gas there, or moving output to other units, would help."))
                .at(priority(at, unit))
                .bringing(Disturbance.FUEL)
                .dueTo(fuel.suspects(unit, limits)));
    }

    /** A cut that other units make up for is less urgent, and so is one of a unit that the plan leaves idle. */
    private static Priority priority(CommittedInterval at, int unit) {
        if (at.isIdle(unit)) {
            return at.shedsForFuel() ? Priority.MEDIUM : Priority.LOW;
        }
        return at.shedsForFuel() ? Priority.HIGH : Priority.MEDIUM;
    }
}
