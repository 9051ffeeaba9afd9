package org.linepack.realtime.dispatch;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.linepack.model.Horizon;
import org.linepack.model.Values;
import org.linepack.model.power.Battery;
import org.linepack.model.power.MwRange;

/**
 * Decides a run of steps together. It starts from the merit order, and hands the linear program only the line, ramp
 * and storage limits that have been violated.
 */
final class LookAhead {
    /** One side of a line's limit, a unit's ramp limit or a battery's store, in every step. */
    record Side(int element, int sign) {}

    private final List<LookAheadStep> steps;
    private final Set<Side> lines = new LinkedHashSet<>();
    private final Set<Side> ramps = new LinkedHashSet<>();

    private final Set<Side> stores = new LinkedHashSet<>();

    private LookAhead(List<LookAheadStep> steps) {
        this.steps = steps;
    }

    /** A decision for each step. Each balances, even if the solver should fail; overloads then stay and are reported. */
    static List<double[]> solve(List<LookAheadStep> steps) {
        return new LookAhead(steps).decide();
    }

    private List<double[]> decide() {
        List<double[]> decisions = new ArrayList<>(steps.size());
        for (LookAheadStep step : steps) {
            decisions.add(MeritOrder.solve(step));
        }
        while (addViolated(decisions)) {
            Optional<List<double[]>> better = LookAheadProgram.solve(steps, lines, ramps, stores);
            if (better.isEmpty()) {
                break;
            }
            decisions = better.get();
        }
        return decisions;
    }

    private boolean addViolated(List<double[]> decisions) {
        int known = lines.size() + ramps.size() + stores.size();
        for (int k = 0; k < steps.size(); k++) {
            if (steps.get(k).limits.limitsFlow()) {
                addLines(steps.get(k), decisions.get(k));
            }
            if (k > 0) {
                addRamps(steps.get(k), decisions.get(k - 1), decisions.get(k));
            }
        }
        for (int b = 0; b < steps.get(0).slots.batteries; b++) {
            addStore(b, decisions);
        }
        return lines.size() + ramps.size() + stores.size() > known;
    }

    private void addStore(int index, List<double[]> decisions) {
        Battery battery = steps.get(0).batteries.get(index).battery();
        double storedMwh = steps.get(0).batteries.get(index).storedMwh();
        for (double[] decision : decisions) {
            double mw = decision[steps.get(0).slots.battery(index)];
            double excessMw = MwRange.ofBattery(battery, storedMwh, Horizon.INTERVAL_HOURS)
                    .excessMw(mw);
            if (Math.abs(excessMw) > Tolerance.PLAN_MW) {
                stores.add(new Side(index, excessMw > 0 ? -1 : 1));
            }
            storedMwh = battery.storedAfterMwh(storedMwh, mw, Horizon.INTERVAL_HOURS);
        }
    }

    private void addLines(LookAheadStep step, double[] decision) {
        Values flowsMw = step.flowsMw(decision);
        for (int l = 0; l < flowsMw.size(); l++) {
            double excessMw = step.limits.excessMw(l, flowsMw.get(l));
            if (excessMw != 0) {
                lines.add(new Side(l, excessMw > 0 ? 1 : -1));
            }
        }
    }

    private void addRamps(LookAheadStep step, double[] before, double[] decision) {
        for (int u = 0; u < step.slots.units; u++) {
            double moveMw = decision[step.slots.unit(u)] - before[step.slots.unit(u)];
            if (moveMw > step.reach.riseMw[u] + Tolerance.PLAN_MW) {
                ramps.add(new Side(u, 1));
            } else if (-moveMw > step.reach.fallMw[u] + Tolerance.PLAN_MW) {
                ramps.add(new Side(u, -1));
            }
        }
    }
}
