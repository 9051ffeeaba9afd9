package org.linepack.model.power;

import java.util.List;

/**
 * The terms on which the planner, and the replay when it must, may start and stop a unit.
 *
 * @param startCosts one or more steps, by rising hours off; the first also holds for any shorter time off
 * @param startFuelKg the gas that a start burns before the unit gives any power; its price is in the start cost
 * @param startMinutes the notice until the unit is at its minimum
 */
public record CommitRules(
        List<StartCost> startCosts, double startFuelKg, double minUpHours, double minDownHours, double startMinutes) {
    public static final CommitRules DEFAULTS = new CommitRules(List.of(new StartCost(0, 0)), 0, 1, 1, 60);

    /** What a start costs once the unit has been off for this long. */
    public record StartCost(double afterHoursOff, double usd) {}

    public CommitRules {
        startCosts = List.copyOf(startCosts);
    }

    public double startCostUsd(double hoursOff) {
        int step = 0;
        while (step + 1 < startCosts.size()
                && hoursOff >= startCosts.get(step + 1).afterHoursOff()) {
            step++;
        }
        return startCosts.get(step).usd();
    }
}
