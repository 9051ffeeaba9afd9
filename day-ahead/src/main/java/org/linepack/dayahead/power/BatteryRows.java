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
 * the battery would keep, which is safe against running empty. Where it is not safe against running full,
 * {@link BatteryDirections} forbids one of the two.
 */
final class BatteryRows {
    /** Ends ties in favour of standing still. It is no part of a plan's cost. */
    private static final double TIE_USD_PER_MWH = 1e-3;

    /** For each unit of relative gap, how much of both a solve leaves where only the price of a tie is against that. */
    private static final double NOISE_MW_PER_GAP = 2e6;

    /** The noise of a published schedule. What it burns is well within the certificate's tolerance. */
    private static final double LEAST_NOISE_MW = 2e-4;

    /** More than this share of the battery's power is no noise at any gap. */
    private static final double MOST_NOISE_SHARE = 0.02;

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

    private final int[] storedMwh;

    private final int[] energyRows;

    private BatteryRows(ConicProgram program, GridDay day, int index, BatteryDirections directions) {
        this.program = program;
        this.day = day;
        this.index = index;
        this.directions = directions;
        battery = day.power().batteries().get(index);
        dischargeMw = new int[day.intervals()];
        chargeMw = new int[day.intervals()];
        storedMwh = new int[day.intervals()];

        energyRows = new int[day.intervals()];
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
            storedEnergy(t);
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
                    program.atMost(calledMwh.add(-1, storedMwh[t]), -battery.minMwh());
                } else if (called) {
                    program.atMost(calledMwh.add(1, storedMwh[t]), battery.capacityMwh());
                }
            }
        }
    }

    /** Where both are only noise, the power follows the program's stock, so that the noise does not add up in the battery. */
    BatteryDay read(Solution solution, double gap) {
        return new BatteryDay(day.source(), index, Values.of(day.intervals(), t -> {
            double bothMw = Math.min(solution.value(dischargeMw[t]), -solution.value(chargeMw[t]));
            double drawnMwh = solution.value(drawnMwh(t));
            double mw = bothMw > noiseMw(gap) ? solution.value(mw(t)) : drawnMwh / mwhPerMw(drawnMwh > 0);
            return Math.abs(mw) < IDLE_MW ? 0 : mw;
        }));
    }

    /** Shows a solution to the battery's directions, and says whether the next program must differ for it. */
    boolean revise(Solution solution, double gap, Table priceUsdPerMwh, Values downAwardMw) {
        return directions.revise(new BatteryDirections.Solved(
                read(solution, gap),
                Values.of(day.intervals(), t -> solution.value(dischargeMw[t])),
                Values.of(day.intervals(), t -> -solution.value(chargeMw[t])),
                downAwardMw,
                Values.of(day.intervals(), t -> turnUsdPerMwh(solution, t, priceUsdPerMwh.get(t, battery.bus()))),
                noiseMw(gap)));
    }

    private double noiseMw(double gap) {
        return Math.max(LEAST_NOISE_MW, Math.min(NOISE_MW_PER_GAP * gap, MOST_NOISE_SHARE * battery.maxMw()));
    }

    private double turnUsdPerMwh(Solution solution, int t, double priceUsdPerMwh) {
        double storedWorth = -solution.dual(energyRows[t]);
        return directions.forbids(t, false)
                ? mwhPerMw(false) * storedWorth - priceUsdPerMwh
                : priceUsdPerMwh - battery.costUsdPerMwh() - mwhPerMw(true) * storedWorth;
    }

    /** Charge and discharge share the power, as they would if they took turns. */
    private void powerLimits(int t) {
        dischargeMw[t] = power(t, true);
        chargeMw[t] = power(t, false);
        program.atMost(Linear.of(dischargeMw[t]).add(-1, chargeMw[t]), battery.maxMw());
    }

    private int power(int t, boolean discharging) {
        boolean forbidden = directions.forbids(t, discharging);
        double mostMw = forbidden && directions.areStrict() ? 0 : battery.maxMw();
        int mw = discharging ? program.variable(0, mostMw) : program.variable(-mostMw, 0);
        program.cost(mw, (discharging ? 1 : -1) * (forbidden ? day.fuelCutUsdPerMwh() : TIE_USD_PER_MWH));
        return mw;
    }

    private void storedEnergy(int t) {
        double lowestMwh = t == day.intervals() - 1 ? initialMwh() : battery.minMwh();
        storedMwh[t] = program.variable(lowestMwh, battery.capacityMwh());
        Linear afterMwh = drawnMwh(t).add(1, storedMwh[t]);
        energyRows[t] =
                t == 0 ? program.equal(afterMwh, initialMwh()) : program.equal(afterMwh.add(-1, storedMwh[t - 1]), 0);
    }

    private Linear drawnMwh(int t) {
        return Linear.of(mwhPerMw(true), dischargeMw[t]).add(mwhPerMw(false), chargeMw[t]);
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
