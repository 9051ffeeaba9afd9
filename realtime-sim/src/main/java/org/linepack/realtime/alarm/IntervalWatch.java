package org.linepack.realtime.alarm;

import java.util.ArrayList;
import java.util.List;
import org.linepack.events.IntervalResult;
import org.linepack.model.Case;
import org.linepack.model.plan.Plan;
import org.linepack.model.series.Conditions;

/** Looks at one run's intervals for all that is not normal. */
final class IntervalWatch {
    private final Case day;
    private final Plan plan;
    private final PressureZones zones;
    private final UnitFuel fuel;
    private final FuelWatch cuts;
    private final CutWarning warnings;
    private final AwardWatch awards;

    IntervalWatch(Case day, Plan plan) {
        this.day = day;
        this.plan = plan;
        zones = new PressureZones(day.gas());
        fuel = new UnitFuel(day, zones);
        cuts = new FuelWatch(fuel);
        warnings = new CutWarning(fuel);
        awards = new AwardWatch(day.power(), fuel);
    }

    List<AlarmCondition> findings(IntervalResult result, Conditions measured, Conditions forecast) {
        CommittedInterval at = new CommittedInterval(day, plan, result, measured, forecast);
        List<AlarmCondition> findings = new ArrayList<>(EquipmentWatch.findings(at, zones));
        findings.addAll(GridWatch.findings(at, fuel));
        findings.addAll(PipelineWatch.findings(at, zones));
        for (int u = 0; u < day.power().units().size(); u++) {
            cuts.finding(at, u).ifPresent(findings::add);
            warnings.finding(at, u).ifPresent(findings::add);
        }
        findings.addAll(awards.findings(at));
        return findings;
    }
}
