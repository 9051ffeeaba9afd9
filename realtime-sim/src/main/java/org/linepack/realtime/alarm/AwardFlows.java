package org.linepack.realtime.alarm;

import java.util.HashMap;
import java.util.Map;
import org.linepack.model.Values;
import org.linepack.model.plan.AwardUptake;
import org.linepack.model.plan.Direction;
import org.linepack.model.power.DcNetwork;
import org.linepack.model.power.MwRange;
import org.linepack.model.power.PowerNetwork;
import org.linepack.model.series.Conditions;

/**
 * What the lines allow of one direction's awards, called together. As in the test of a plan, each island's wind takes up
 * the move as far as it can and its loads take the rest, and the units that load a full line are scaled back alike.
 *
 * @param movedMw by unit, a size
 */
record AwardFlows(PowerNetwork grid, DcNetwork network, Conditions conditions, Direction direction, Values movedMw) {
    /** Dispatch rides a line's limit only to its solver's tolerance. */
    private static final double TOLERANCE_MW = 1e-3;

    /** The part of a unit's move that cannot be made, and the limit as a message has it. */
    record Blocked(double mw, String limit) {}

    /** By unit, for those that are held back when the move comes on top of these flows. */
    Map<Integer, Blocked> blocked(Values lineMw) {
        Map<Integer, Blocked> blocked = new HashMap<>();
        if (grid.lines().isEmpty() || movedMw.sum() <= TOLERANCE_MW) {
            return blocked;
        }
        double[] busMw = new double[grid.buses().size()];
        for (int u = 0; u < movedMw.size(); u++) {
            busMw[bus(u)] += movedMw.get(u);
        }
        Values islandMw = network.islandSumsMw(Values.of(busMw));
        Values shares = withdrawalShares(islandMw);
        blockStranded(network.islandSumsMw(shares), blocked);
        Values flowsMw = network.flowsMw(Values.of(
                busMw.length, b -> direction.sign() * (busMw[b] - shares.get(b) * islandMw.get(network.islandOf(b)))));
        for (int l = 0; l < lineMw.size(); l++) {
            double changeMw = flowsMw.get(l) - network.shiftFlowMw(l);
            MwRange range = network.flowRange(l, conditions);
            double excessMw =
                    Math.abs(changeMw) - range.roomMw(changeMw > 0 ? Direction.UP : Direction.DOWN, lineMw.get(l));
            if (excessMw > TOLERANCE_MW) {
                scaleBack(l, Math.signum(changeMw) * excessMw, shares, blocked);
            }
        }
        return blocked;
    }

    private void blockStranded(Values takenShareByIsland, Map<Integer, Blocked> blocked) {
        for (int u = 0; u < movedMw.size(); u++) {
            double strandedMw = movedMw.get(u) * (1 - takenShareByIsland.get(network.islandOf(bus(u))));
            if (strandedMw > TOLERANCE_MW) {
                blocked.put(
                        u,
                        new Blocked(
                                strandedMw,
                                "no line joins bus " + grid.buses().get(bus(u)).id() + " to a load"));
            }
        }
    }

    /** The excess has the sign of the flow that the move adds. */
    private void scaleBack(int line, double excessMw, Values shares, Map<Integer, Blocked> blocked) {
        Values sensitivity = network.sensitivity(line);
        int island = network.islandOf(grid.lines().get(line).from());
        double relief = Values.of(shares.size(), b -> shares.get(b) * sensitivity.get(b))
                .sum();
        double sign = Math.signum(excessMw) * direction.sign();
        Values loadingMw = Values.of(
                movedMw.size(),
                u -> network.islandOf(bus(u)) == island
                        ? Math.max(0, sign * movedMw.get(u) * (sensitivity.get(bus(u)) - relief))
                        : 0);
        double lostShare = Math.min(1, Math.abs(excessMw) / loadingMw.sum());
        String limit = "line " + grid.lines().get(line).id() + " would pass its limit";
        for (int u = 0; u < movedMw.size(); u++) {
            if (loadingMw.get(u) > TOLERANCE_MW) {
                blocked.merge(
                        u,
                        new Blocked(lostShare * movedMw.get(u), limit),
                        (one, other) -> other.mw > one.mw ? other : one);
            }
        }
    }

    /** By bus, its share in taking up its island's move. They add up to less than 1 on an island with no load. */
    private Values withdrawalShares(Values islandMw) {
        AwardUptake uptake = new AwardUptake(grid, network, conditions);
        Map<Integer, Values> byIsland = new HashMap<>();
        return Values.of(
                grid.buses().size(),
                b -> byIsland.computeIfAbsent(
                                network.islandOf(b), island -> uptake.shares(direction, island, islandMw.get(island)))
                        .get(b));
    }

    private int bus(int unit) {
        return grid.units().get(unit).bus();
    }
}
