package org.linepack.model.power;

import java.util.Optional;
import org.linepack.model.gas.FuelCurve;

/**
 * A dispatchable unit. One whose output is negative is a dispatchable load.
 *
 * @param rampMwPerHour infinite if there is no limit
 * @param fuel the gas that it burns, if it is gas-fired; the pipeline's offtake of the same id supplies it
 * @param restartMinutes how long a fuel cut to below its minimum trips it for; 0 if it rides through
 * @param commit present if the planner chooses when it runs; {@code on} then says whether it is in service
 */
public record Unit(
        String id,
        int bus,
        double minMw,
        double maxMw,
        double rampMwPerHour,
        CostCurve cost,
        boolean on,
        Optional<FuelCurve> fuel,
        double restartMinutes,
        Optional<CommitRules> commit,
        Optional<BackupFuel> backupFuel) {

    /** A unit that runs whenever it is on, and has one fuel. */
    public Unit(
            String id,
            int bus,
            double minMw,
            double maxMw,
            double rampMwPerHour,
            CostCurve cost,
            boolean on,
            Optional<FuelCurve> fuel,
            double restartMinutes) {
        this(id, bus, minMw, maxMw, rampMwPerHour, cost, on, fuel, restartMinutes, Optional.empty(), Optional.empty());
    }

    public boolean isGasFired() {
        return fuel.isPresent();
    }
}
