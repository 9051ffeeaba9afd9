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
    private final FuelWatch fuel;

    IntervalWatch(Case day, Plan plan) {
        this.day = day;
        this.plan = plan;
        zones = new PressureZones(day.gas());
        fuel = new FuelWatch(day, zones);
    }

    List<AlarmCondition> findings(IntervalResult result, Conditions measured, Conditions forecast) {
        CommittedInterval at = new CommittedInterval(day, plan, result, measured, forecast);
        List<AlarmCondition> findings = new ArrayList<>(GridWatch.findings(at));
        findings.addAll(PipelineWatch.findings(at, zones));
        findings.addAll(fuel.findings(at));
        return findings;
    }
}
