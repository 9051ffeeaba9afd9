package org.linepack.realtime.alarm;

import java.util.Optional;
import java.util.stream.IntStream;
import org.linepack.events.PipelineProjection;
import org.linepack.model.AlarmKind;
import org.linepack.model.AlarmRule;
import org.linepack.model.Values;

/** Finds the units that will soon be short of fuel. */
record CutWarning(UnitFuel fuel) {
    Optional<AlarmCondition> finding(CommittedInterval at, int unit) {
        PipelineProjection ahead = at.result().getProjection();
        if (ahead == null) {
            return Optional.empty();
        }
        AlarmRule rule = at.rule(AlarmKind.FUEL_CUT_EXPECTED);
        Values cutKgPerS = fuel.cutsKgPerS(ahead, unit);
        double worstMw = fuel.mw(at, unit, cutKgPerS.max());
        ThresholdLevel level = ThresholdLevel.above(worstMw, rule);
        if (level == ThresholdLevel.NORMAL) {
            return Optional.empty();
        }
        int first = IntStream.range(0, cutKgPerS.size())
                .filter(k -> ThresholdLevel.above(fuel.mw(at, unit, cutKgPerS.get(k)), rule) == level)
                .findFirst()
                .orElseThrow();
        int onset = at.interval() + 1 + first;
        return Optional.of(new AlarmCondition(
                        new AlarmSubject(AlarmKind.FUEL_CUT_EXPECTED, fuel.id(unit)),
                        level,
                        worstMw,
                        fuel.zone(unit, UnitFuel.limits(ahead, first)),
                        onset,
                        since -> fuel.id(unit) + " will be short of fuel from about " + at.clock(onset) + "; "
                                + fuel.bottleneck(unit, ahead, first)
                                + ". It will lack up to " + MessageNumbers.mw(worstMw) + " by "
                                + at.clock(at.interval() + cutKgPerS.size()) + "." + at.why() + " Moving "
                                + MessageNumbers.mw(worstMw)
                                + " to other units, or getting " + MessageNumbers.kgPerS(cutKgPerS.max())
                                + " more gas there, would help.")
                .dueTo(fuel.suspects(unit, UnitFuel.limits(ahead, first))));
    }
}
