package org.linepack.model.fleet;

import org.linepack.model.power.CommitRules;
import org.linepack.model.power.CostCurve;
import org.linepack.model.power.MwRange;

/**
 * A thermal unit of a {@link Fleet}.
 *
 * @param hoursOn before the first hour; negative if it has been off
 */
public record FleetUnit(
        String id,
        MwRange limits,
        Ramps ramps,
        CostCurve cost,
        CommitRules rules,
        boolean mustRun,
        double hoursOn,
        double initialMw) {

    /**
     * How far its output above the minimum moves in an hour. Reserve counts as a rise.
     *
     * @param startMw the most that it gives in the first hour of a run
     * @param stopMw likewise in the last
     */
    public record Ramps(double upMw, double downMw, double startMw, double stopMw) {}
}
