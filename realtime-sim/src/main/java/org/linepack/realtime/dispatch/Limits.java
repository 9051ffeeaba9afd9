package org.linepack.realtime.dispatch;

import java.util.stream.IntStream;
import org.linepack.model.Values;
import org.linepack.model.power.DcNetwork;
import org.linepack.model.power.DcNetworks;
import org.linepack.model.power.PowerNetwork;
import org.linepack.model.series.Conditions;
import org.linepack.model.series.Quantity;

/** The grid's limits under one set of conditions, by unit, farm and line. */
record Limits(
        Values minMw,
        Values maxMw,
        Values rampMw,
        Values capacityMw,
        DcNetwork network,
        Values minFlowMw,
        Values maxFlowMw,
        boolean limitsFlow) {

    static Limits of(PowerNetwork power, DcNetworks networks, Conditions conditions) {
        int units = power.units().size();
        int lines = power.lines().size();
        DcNetwork network = networks.at(conditions);
        Values minFlowMw = Values.of(lines, l -> network.minFlowMw(l, conditions));
        Values maxFlowMw = Values.of(lines, l -> network.maxFlowMw(l, conditions));
        return new Limits(
                Values.of(units, conditions::unitMinMw),
                Values.of(units, conditions::unitMaxMw),
                Values.of(units, conditions::unitRampMw),
                conditions.all(Quantity.RENEWABLE_CAPACITY_MW),
                network,
                minFlowMw,
                maxFlowMw,
                IntStream.range(0, lines)
                        .anyMatch(l -> Double.isFinite(minFlowMw.get(l)) || Double.isFinite(maxFlowMw.get(l))));
    }

    /** How far a flow is above its greatest (positive) or below its least (negative); zero within the tolerance. */
    double excessMw(int line, double flowMw) {
        if (flowMw > maxFlowMw.get(line) + Tolerance.PLAN_MW) {
            return flowMw - maxFlowMw.get(line);
        }
        return flowMw < minFlowMw.get(line) - Tolerance.PLAN_MW ? flowMw - minFlowMw.get(line) : 0;
    }
}
