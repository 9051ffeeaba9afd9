package org.linepack.realtime.alarm;

import java.util.List;
import java.util.Optional;
import org.linepack.events.ExpectedCut;
import org.linepack.events.FuelLimit;
import org.linepack.events.Warning;
import org.linepack.model.AlarmKind;
import org.linepack.schemas.RemedyText;

/** Makes an alarm of each unit's part of an interval's early warning. */
record CutWarning(UnitFuel fuel) {
    Optional<AlarmCondition> finding(CommittedInterval at, int unit) {
        Warning warning = at.result().getWarning();
        return warning == null
                ? Optional.empty()
                : warning.getCuts().stream()
                        .filter(cut -> cut.getUnit() == unit)
                        .findFirst()
                        .map(cut -> finding(at, cut));
    }

    private AlarmCondition finding(CommittedInterval at, ExpectedCut cut) {
        int unit = cut.getUnit();
        List<FuelLimit> limits = fuel.limitAt(unit, cut.getJunction());
        return new AlarmCondition(
                        new AlarmSubject(AlarmKind.FUEL_CUT_EXPECTED, fuel.id(unit)),
                        ThresholdLevel.above(cut.getMw(), at.rule(AlarmKind.FUEL_CUT_EXPECTED)),
                        cut.getMw(),
                        fuel.zone(unit, limits),
                        cut.getFrom(),
                        since -> fuel.id(unit) + " may be short of fuel from about " + at.clock(cut.getFrom()) + "; "
                                + fuel.bottleneck(unit, limits, junction -> cut.getBar(), " reaches ")
                                + ". The chance of a cut by " + at.clock(cut.getUntil() - 1) + " is "
                                + RemedyText.chance(cut.getChancePercent()) + ", and it would lack up to "
                                + MessageNumbers.mw(cut.getMw()) + "." + at.why()
                                + at.advice().orElse(""))
                .dueTo(fuel.suspects(unit, limits));
    }
}
