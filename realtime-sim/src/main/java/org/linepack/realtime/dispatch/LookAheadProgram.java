package org.linepack.realtime.dispatch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.linepack.model.Values;
import org.linepack.model.power.MwRange;
import org.linepack.realtime.dispatch.LookAhead.Side;

/**
 * The linear program of a look-ahead: the cheapest offers that balance every island in every step within the given line,
 * ramp and storage limits. It is always feasible, since every injection can be brought to zero and overloads have a price.
 */
final class LookAheadProgram {

    private final List<LookAheadStep> steps;
    private final Collection<Side> lines;
    private final Collection<Side> ramps;
    private final Collection<Side> stores;
    private final List<OfferVariable> columns = new ArrayList<>();
    private final int variables;
    private final BoxedProgram program;

    private LookAheadProgram(
            List<LookAheadStep> steps,
            Collection<Side> lines,
            Collection<Side> ramps,
            Collection<Side> stores,
            boolean emergency) {
        this.steps = steps;
        this.lines = lines;
        this.ramps = ramps;
        this.stores = stores;
        for (int k = 0; k < steps.size(); k++) {
            LookAheadStep step = steps.get(k);
            for (List<Offer> offers : List.of(step.offers.up(), step.offers.down())) {
                for (Offer offer : offers) {
                    OfferVariable.addAll(
                            columns, k, step, offer, !lines.isEmpty() && (emergency || !offer.isEmergency()));
                }
            }
        }
        variables = columns.size() + steps.size() * lines.size();
        program = pricesAndBounds();
    }

    /**
     * A decision for each step, or nothing if the solver fails. Shed is first pooled by island, which keeps the program
     * small; only if some is needed while lines bind does each bus get a variable of its own.
     */
    static Optional<List<double[]>> solve(
            List<LookAheadStep> steps, Collection<Side> lines, Collection<Side> ramps, Collection<Side> stores) {
        LookAheadProgram pooled = new LookAheadProgram(steps, lines, ramps, stores, false);
        Optional<double[]> result = pooled.optimum();
        if (lines.isEmpty() || (result.isPresent() && !pooled.isEmergency(result.get()))) {
            return result.map(pooled::decisions);
        }
        LookAheadProgram located = new LookAheadProgram(steps, lines, ramps, stores, true);
        return located.optimum().map(located::decisions).or(() -> result.map(pooled::decisions));
    }

    private Optional<double[]> optimum() {
        for (int k = 0; k < steps.size(); k++) {
            balance(k);
            lineLimits(k);
            rampLimits(k);
            storageLimits(k);
        }
        return program.optimum();
    }

    /** The columns come first, then an overload for each step and line. */
    private BoxedProgram pricesAndBounds() {
        double[] prices = new double[variables];
        double[] upperMw = new double[variables];
        Arrays.fill(upperMw, Double.POSITIVE_INFINITY);
        for (int c = 0; c < columns.size(); c++) {
            prices[c] = columns.get(c).price();
            upperMw[c] = columns.get(c).roomMw();
        }
        for (int v = columns.size(); v < variables; v++) {
            int ahead = (v - columns.size()) / lines.size();
            prices[v] = MovePrices.OVERLOAD * OfferVariable.discount(ahead);
        }
        return new BoxedProgram(prices, upperMw);
    }

    private void balance(int ahead) {
        LookAheadStep step = steps.get(ahead);
        double[] deficitMw = step.deficitsMw();
        double[][] rows = new double[deficitMw.length][];
        for (int c = 0; c < columns.size(); c++) {
            OfferVariable column = columns.get(c);
            if (column.ahead() == ahead) {
                int island = step.islandOf(column.firstSlot());
                if (rows[island] == null) {
                    rows[island] = new double[variables];
                }
                rows[island][c] = column.offer().sign();
            }
        }
        for (int island = 0; island < rows.length; island++) {
            if (rows[island] != null) {
                program.equal(rows[island], deficitMw[island]);
            }
        }
    }

    private void lineLimits(int ahead) {
        if (lines.isEmpty()) {
            return;
        }
        LookAheadStep step = steps.get(ahead);
        Values startMw = step.startFlowsMw();
        int overload = columns.size() + ahead * lines.size();
        for (Side side : lines) {
            int line = side.element();
            MwRange flows = step.limits.flowMw().get(line);
            double limitMw = side.sign() > 0 ? flows.highMw() : flows.lowMw();
            if (Double.isFinite(limitMw)) {
                double[] row = flowRow(ahead, side);
                row[overload] = -1;
                program.atMost(row, side.sign() * (limitMw - startMw.get(line)));
            }
            overload++;
        }
    }

    private double[] flowRow(int ahead, Side side) {
        Values sensitivity = steps.get(ahead).limits.network().sensitivity(side.element());
        double[] row = new double[variables];
        for (int c = 0; c < columns.size(); c++) {
            if (columns.get(c).ahead() == ahead) {
                double flowPerMw = columns.get(c).flowPerMw(sensitivity);
                row[c] = Math.abs(flowPerMw) > Tolerance.NO_SENSITIVITY ? side.sign() * flowPerMw : 0;
            }
        }
        return row;
    }

    /** The first step's ramp limits are in its bounds already. */
    private void rampLimits(int ahead) {
        if (ahead == 0) {
            return;
        }
        LookAheadStep step = steps.get(ahead);
        for (Side side : ramps) {
            int slot = step.slots.unit(side.element());
            double limitMw = (side.sign() > 0 ? step.reach.riseMw : step.reach.fallMw)[side.element()];
            if (Double.isFinite(limitMw)) {
                double startsApartMw = step.startMw(slot) - steps.get(ahead - 1).startMw(slot);
                program.atMost(
                        moveRow(ahead, slot, side.sign()),
                        limitMw - side.sign() * startsApartMw + Tolerance.ROUNDING_MW);
            }
        }
    }

    private double[] moveRow(int ahead, int slot, int sign) {
        double[] row = new double[variables];
        for (int c = 0; c < columns.size(); c++) {
            OfferVariable column = columns.get(c);
            if (column.firstSlot() == slot && (column.ahead() == ahead || column.ahead() == ahead - 1)) {
                row[c] = column.offer().sign() * (column.ahead() == ahead ? sign : -sign);
            }
        }
        return row;
    }

    /** The first step's storage limits are in its bounds already. */
    private void storageLimits(int ahead) {
        if (ahead == 0) {
            return;
        }
        LookAheadStep step = steps.get(ahead);
        for (Side side : stores) {
            BatteryMoves moves = step.batteries.get(side.element());
            double[] row = new double[variables];
            for (int c = 0; c < columns.size(); c++) {
                OfferVariable column = columns.get(c);
                if (column.firstSlot() == step.slots.battery(side.element()) && column.ahead() <= ahead) {
                    row[c] = side.sign()
                            * moves.gainMwhPerMw(
                                    column.blocks().get(0), column.offer().sign(), side.sign() > 0);
                }
            }
            double limitMwh = side.sign() > 0
                    ? moves.battery().capacityMwh()
                    : moves.battery().minMwh();
            program.atMost(
                    row, Math.max(0, side.sign() * (limitMwh - moves.next().storedMwh())));
        }
    }

    private boolean isEmergency(double[] result) {
        for (int v = 0; v < variables; v++) {
            boolean emergency = v >= columns.size() || columns.get(v).offer().isEmergency();
            if (emergency && result[v] > Tolerance.ROUNDING_MW) {
                return true;
            }
        }
        return false;
    }

    private List<double[]> decisions(double[] result) {
        List<double[]> decisions = steps.stream().map(LookAheadStep::start).toList();
        for (int c = 0; c < columns.size(); c++) {
            OfferVariable column = columns.get(c);
            if (result[c] > Tolerance.ROUNDING_MW) {
                column.take(Math.min(result[c], column.roomMw()), decisions.get(column.ahead()));
            }
        }
        return decisions;
    }
}
