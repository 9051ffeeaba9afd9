package org.linepack.realtime.alarm;

import java.util.ArrayList;
import java.util.List;
import org.linepack.events.PipelineResult;
import org.linepack.model.AlarmKind;
import org.linepack.model.AlarmRule;
import org.linepack.model.AlarmRule.Priority;
import org.linepack.model.gas.Demand;
import org.linepack.model.gas.GasNetwork;
import org.linepack.model.series.Conditions;

/** Finds what is wrong in the pipeline itself. */
final class PipelineWatch {
    /** A certified plan's pressures hold to this. */
    static final double ROUNDING_BAR = 0.01;

    /** Past a limit by more than this, a pressure is no longer a matter of trimming set points. */
    private static final double FAR_PAST_BAR = 1;

    private final CommittedInterval at;
    private final PressureZones zones;
    private final GasNetwork gas;
    private final PipelineResult pipeline;
    private final List<AlarmCondition> findings = new ArrayList<>();

    private PipelineWatch(CommittedInterval at, PressureZones zones) {
        this.at = at;
        this.zones = zones;
        gas = at.day().gas();
        pipeline = at.result().getPipeline();
    }

    static List<AlarmCondition> findings(CommittedInterval at, PressureZones zones) {
        PipelineWatch watch = new PipelineWatch(at, zones);
        for (int d = 0; d < watch.gas.demands().size(); d++) {
            watch.heatCut(d);
        }
        for (int j = 0; j < watch.gas.junctions().size(); j++) {
            watch.pressureNearLimit(j);
        }
        return watch.findings;
    }

    private void heatCut(int d) {
        double cutKgPerS = pipeline.getHeatCutKgPerS().get(d);
        ThresholdLevel level = ThresholdLevel.above(cutKgPerS, at.rule(AlarmKind.HEAT_CUT));
        if (level == ThresholdLevel.NORMAL) {
            return;
        }
        Demand demand = gas.demands().get(d);
        String junction = gas.junctions().get(demand.junction()).id();
        findings.add(new AlarmCondition(
                        new AlarmSubject(AlarmKind.HEAT_CUT, demand.id()),
                        level,
                        cutKgPerS,
                        zones.of(demand.junction()),
                        AlarmCondition.PRESENT,
                        since -> "Heat demand " + demand.id() + " has been cut since " + at.clock(since) + ", by "
                                + MessageNumbers.kgPerS(cutKgPerS) + " of "
                                + MessageNumbers.kgPerS(at.now().demandKgPerS(d))
                                + "; junction " + junction + " is at "
                                + MessageNumbers.bar(pipeline.getJunctionBar().get(demand.junction())) + "." + at.why()
                                + " No unit's fuel is left to give way, so only more supply or compression would help.")
                .dueTo(List.of(zones.pipelineOf(demand.junction()))));
    }

    /** The nearer limit counts. Plans hold suppliers at their highest pressure, which is no news. */
    private void pressureNearLimit(int j) {
        AlarmRule rule = at.rule(AlarmKind.PRESSURE_NEAR_LIMIT);
        double bar = pipeline.getJunctionBar().get(j);
        double plannedBar = at.plan().gas().junctionBar().get(at.interval(), j);
        boolean low = bar - at.now().minBar(j) <= at.now().maxBar(j) - bar;
        double marginBar = marginBar(at.now(), j, low, bar);
        double departureBar = marginBar(at.forecast(), j, low, plannedBar) - marginBar;
        boolean beyond = marginBar < -ROUNDING_BAR;
        ThresholdLevel level = ThresholdLevel.below(marginBar, rule)
                .and(at.unplanned(departureBar, Math.max(ROUNDING_BAR, rule.deadband()), beyond));
        Priority past = marginBar < -FAR_PAST_BAR ? Priority.HIGH : Priority.MEDIUM;
        String id = gas.junctions().get(j).id();
        double limitBar = low ? at.now().minBar(j) : at.now().maxBar(j);
        findings.add(new AlarmCondition(
                        new AlarmSubject(AlarmKind.PRESSURE_NEAR_LIMIT, id),
                        level,
                        marginBar,
                        low ? zones.of(j) : AlarmCondition.NO_ZONE,
                        AlarmCondition.PRESENT,
                        since -> "Junction " + id + " has been " + (beyond ? "past" : "near") + " its "
                                + (low ? "lowest" : "highest") + " pressure since " + at.clock(since) + ": "
                                + MessageNumbers.bar(bar) + " against a limit of " + MessageNumbers.bar(limitBar)
                                + ", where the plan had " + MessageNumbers.bar(plannedBar) + "."
                                + (low
                                        ? at.why() + " More supply, or less fuel drawn nearby, would help."
                                        : " Less supply, or more fuel drawn nearby, would help."))
                .at(beyond ? past : Priority.LOW)
                .dueTo(List.of(zones.pipelineOf(j), Disturbance.GENERATION)));
    }

    private static double marginBar(Conditions conditions, int junction, boolean low, double bar) {
        return low ? bar - conditions.minBar(junction) : conditions.maxBar(junction) - bar;
    }
}
