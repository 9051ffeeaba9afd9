package org.linepack.dayahead.power;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.linepack.dayahead.common.GridDay;
import org.linepack.model.Horizon;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.device.BatteryDay;
import org.linepack.model.plan.DeploymentWindows;
import org.linepack.model.plan.Direction;
import org.linepack.model.power.Battery;
import org.linepack.solver.ConicProgram;
import org.linepack.solver.Linear;
import org.linepack.solver.Solution;

/**
 * One battery's power, its stored energy, and the energy behind its awards.
 *
 * <p>Charge and discharge are two variables, and only their sum is published. A solution that has both loses energy that
 * the battery would keep, so the program's stock is a lower bound on the true one. That is safe against running empty.
 * Where it is not safe against running full, {@link BatteryDirections} adds an upper bound.
 */
final class BatteryRows {
    /** Ends ties in favour of standing still. It is no part of a plan's cost. */
    private static final double TIE_USD_PER_MWH = 1e-3;

    /** Overfilling is no choice, so it costs this many times the dearest thing that is one. */
    private static final double OVERFLOW_PREMIUM = 10;

    /** Less power than this is an interior point's distance from zero. */
    private static final double IDLE_MW = 1e-6;

    private final ConicProgram program;
    private final GridDay day;
    private final int index;
    private final Battery battery;
    private final BatteryDirections directions;
    private final int[] dischargeMw;

    /** As an injection, so never positive. */
    private final int[] chargeMw;

    private final int[] leastMwh;
    private final int[] mostMwh;
    private final Linear[] overflowMw;
    private final int[] leastRows;
    private final int[] mostRows;

    private BatteryRows(ConicProgram program, GridDay day, int index, BatteryDirections directions) {
        this.program = program;
        this.day = day;
        this.index = index;
        this.directions = directions;
        battery = day.power().batteries().get(index);
        dischargeMw = new int[day.intervals()];
        chargeMw = new int[day.intervals()];
        leastMwh = new int[day.intervals()];
        mostMwh = new int[day.intervals()];
        overflowMw = new Linear[day.intervals()];
        leastRows = new int[day.intervals()];
        mostRows = new int[day.intervals()];
    }

    static List<BatteryRows> all(ConicProgram program, GridDay day, List<BatteryDirections> directions) {
        return IntStream.range(0, directions.size())
                .mapToObj(b -> new BatteryRows(program, day, b, directions.get(b)))
                .toList();
    }

    /** Power and stored energy through the day, which it ends with no less than it began with. */
    void limits() {
        for (int t = 0; t < day.intervals(); t++) {
            powerLimits(t);
            leastStored(t);
            mostStored(t);
        }
    }

    void costs() {
        IntStream.of(dischargeMw).forEach(mw -> program.cost(mw, battery.costUsdPerMwh()));
    }

    void inject(int t, NetworkRows network) {
        network.inject(battery.bus(), dischargeMw[t]);
        network.inject(battery.bus(), chargeMw[t]);
    }

    /** A variable for an award, within the power that the schedule leaves. A battery has no ramp limit. */
    int award(int t, Direction direction) {
        int award = program.variable(0, 2 * battery.maxMw());
        program.atMost(Linear.of(award).add(direction.sign(), mw(t)), battery.maxMw());
        return award;
    }

    /**
     * In every interval of every deployment, the stock has the energy or the room for what has been called so far. This
     * is on the safe side of {@link BatteryDay}'s rule: it takes no credit where the battery's power stops a move short,
     * or where an up award only stops it from charging.
     *
     * @param awards by interval, a variable or {@link FrpRows#NONE}
     */
    void heldAwards(Direction direction, IntUnaryOperator awards) {
        DeploymentWindows windows = day.windows();
        for (int start = 0; start < day.intervals(); start++) {
            double[] mwhPerMw = new double[windows.lastAward(start, windows.end(start)) - start + 1];
            for (int t = start; t <= windows.end(start); t++) {
                Linear calledMwh = new Linear();
                boolean called = false;
                for (int k = start; k <= windows.lastAward(start, t); k++) {
                    mwhPerMw[k - start] += mwhPerMw(direction == Direction.UP || directions.easesDischarge(t));
                    if (awards.applyAsInt(k) != FrpRows.NONE) {
                        calledMwh.add(mwhPerMw[k - start], awards.applyAsInt(k));
                        called = true;
                    }
                }
                if (called && direction == Direction.UP) {
                    program.atMost(calledMwh.add(-1, leastMwh[t]), -battery.minMwh());
                } else if (called) {
                    program.atMost(calledMwh.add(1, mostMwh[t]), battery.capacityMwh());
                }
            }
        }
    }

    BatteryDay read(Solution solution) {
        return new BatteryDay(day.source(), index, Values.of(day.intervals(), t -> {
            double mw = solution.value(mw(t));
            return Math.abs(mw) < IDLE_MW ? 0 : mw;
        }));
    }

    /** Shows a solution to the battery's directions, and says whether the next program must differ for it. */
    boolean revise(Solution solution, Table priceUsdPerMwh, Values downAwardMw) {
        return directions.revise(new BatteryDirections.Solved(
                read(solution),
                Values.of(day.intervals(), t -> solution.value(dischargeMw[t])),
                Values.of(day.intervals(), t -> -solution.value(chargeMw[t])),
                Values.of(day.intervals(), t -> solution.value(overflowMw[t])),
                downAwardMw,
                Values.of(
                        day.intervals(),
                        t -> directions.isAssumed(t)
                                ? turnUsdPerMwh(solution, t, priceUsdPerMwh.get(t, battery.bus()))
                                : 0)));
    }

    private double turnUsdPerMwh(Solution solution, int t, double priceUsdPerMwh) {
        double storedWorth = -solution.dual(leastRows[t]) - solution.dual(mostRows[t]);
        return directions.discharges(t)
                ? mwhPerMw(false) * storedWorth - priceUsdPerMwh
                : priceUsdPerMwh - battery.costUsdPerMwh() - mwhPerMw(true) * storedWorth;
    }

    /** Charge and discharge share the power, as they would if they took turns. */
    private void powerLimits(int t) {
        dischargeMw[t] = program.variable(0, battery.maxMw());
        chargeMw[t] = program.variable(-battery.maxMw(), 0);
        program.atMost(Linear.of(dischargeMw[t]).add(-1, chargeMw[t]), battery.maxMw());
        program.cost(dischargeMw[t], TIE_USD_PER_MWH);
        program.cost(chargeMw[t], -TIE_USD_PER_MWH);
    }

    private void leastStored(int t) {
        double lowestMwh = t == day.intervals() - 1 ? initialMwh() : battery.minMwh();
        leastMwh[t] = program.variable(lowestMwh, battery.capacityMwh());
        leastRows[t] = program.equal(gainMwh(leastMwh, t).add(1, drawnMwh(t)), 0);
    }

    /** The losses of an assumed direction are exact if the battery runs that way, and overstate the stock if not. */
    private void mostStored(int t) {
        overflowMw[t] = new Linear();
        if (!directions.anyIsAssumed()) {
            mostMwh[t] = leastMwh[t];
            return;
        }
        int overflow = program.variable(0, Double.POSITIVE_INFINITY);
        program.cost(overflow, OVERFLOW_PREMIUM * day.fuelCutUsdPerMwh());
        overflowMw[t].add(1, overflow);
        mostMwh[t] = program.variable(Double.NEGATIVE_INFINITY, battery.capacityMwh());
        Linear drawnMwh =
                directions.isAssumed(t) ? new Linear().add(mwhPerMw(directions.discharges(t)), mw(t)) : drawnMwh(t);
        mostRows[t] = program.atLeast(gainMwh(mostMwh, t).add(1, drawnMwh).add(Horizon.INTERVAL_HOURS, overflow), 0);
    }

    private Linear drawnMwh(int t) {
        return Linear.of(mwhPerMw(true), dischargeMw[t]).add(mwhPerMw(false), chargeMw[t]);
    }

    private Linear gainMwh(int[] stockMwh, int t) {
        Linear gain = Linear.of(stockMwh[t]);
        return t == 0 ? gain.addConstant(-initialMwh()) : gain.add(-1, stockMwh[t - 1]);
    }

    /** The change in stored energy for each MW in one interval. */
    private double mwhPerMw(boolean discharging) {
        return Math.abs(battery.storedAfterMwh(0, discharging ? 1 : -1, Horizon.INTERVAL_HOURS));
    }

    private double initialMwh() {
        return battery.nearestMwh(day.source().initialStoredMwh(index));
    }

    private Linear mw(int t) {
        return Linear.of(dischargeMw[t]).add(1, chargeMw[t]);
    }
}
