package org.linepack.dayahead.commitment;

import java.util.BitSet;
import java.util.List;
import org.linepack.dayahead.common.GridDay;
import org.linepack.dayahead.common.IntervalSpan;
import org.linepack.mip.LinearSum;
import org.linepack.mip.MipSolution;
import org.linepack.mip.MixedProgram;
import org.linepack.model.plan.Direction;
import org.linepack.model.power.Battery;

/** One battery in the search: its power, its store and the awards that the store can hold. */
final class GridBattery {
    /** Keeps a tie from cycling it. */
    private static final double CYCLING_USD_PER_MWH = 1e-3;

    /** Less charge than this beside a discharge is the solver's rounding. */
    private static final double NO_MW = 1e-5;

    private final MixedProgram program;
    private final Battery battery;
    private final int[] chargeMw;
    private final int[] dischargeMw;
    private final int[] upMw;
    private final int[] downMw;

    /** {@code oneWay} has the intervals in which it must choose between charging and discharging. */
    GridBattery(MixedProgram program, GridDay day, int index, List<IntervalSpan> periods, BitSet oneWay) {
        this.program = program;
        battery = day.power().batteries().get(index);
        chargeMw = power(periods, CYCLING_USD_PER_MWH);
        dischargeMw = power(periods, battery.costUsdPerMwh());
        upMw = periods.stream()
                .mapToInt(period -> program.variable(0, 2 * battery.maxMw()))
                .toArray();
        downMw = periods.stream()
                .mapToInt(period -> program.variable(0, 2 * battery.maxMw()))
                .toArray();

        double initialMwh = day.source().initialStoredMwh(index);
        LinearSum storedMwh = LinearSum.constant(initialMwh);
        for (int k = 0; k < periods.size(); k++) {
            double leastMwh = k == periods.size() - 1 ? initialMwh : battery.minMwh();
            storedMwh = store(k, storedMwh, GridUnit.hours(periods.get(k)), leastMwh);
            awardLimits(k, storedMwh, day.frp().holdMinutes() / 60.0);
            if (oneWay.get(periods.get(k).first())) {
                oneDirection(k);
            }
        }
    }

    Battery battery() {
        return battery;
    }

    LinearSum mw(int period) {
        return LinearSum.of(dischargeMw[period]).add(-1, chargeMw[period]);
    }

    LinearSum reserveMw(int period, Direction direction) {
        return LinearSum.of(direction == Direction.UP ? upMw[period] : downMw[period]);
    }

    boolean goesBothWays(int period, MipSolution solution) {
        return Math.min(solution.value(chargeMw[period]), solution.value(dischargeMw[period])) > NO_MW
                && battery.roundTripPercent() < 100;
    }

    private int[] power(List<IntervalSpan> periods, double usdPerMwh) {
        return periods.stream()
                .mapToInt(period -> program.priced(battery.maxMw(), GridUnit.hours(period) * usdPerMwh))
                .toArray();
    }

    private LinearSum store(int k, LinearSum beforeMwh, double hours, double leastMwh) {
        int storedMwh = program.variable(leastMwh, battery.capacityMwh());
        program.equal(
                LinearSum.of(1, beforeMwh)
                        .add(battery.storedAfterMwh(0, -1, hours), chargeMw[k])
                        .add(battery.storedAfterMwh(0, 1, hours), dischargeMw[k])
                        .add(-1, storedMwh),
                0);
        return LinearSum.of(storedMwh);
    }

    private void awardLimits(int k, LinearSum storedMwh, double holdHours) {
        program.atMost(mw(k).add(1, upMw[k]), battery.maxMw());
        program.atLeast(mw(k).add(-1, downMw[k]), -battery.maxMw());
        program.atLeast(
                LinearSum.of(1, storedMwh).add(battery.storedAfterMwh(0, 1, holdHours), upMw[k]), battery.minMwh());
        program.atMost(
                LinearSum.of(1, storedMwh).add(battery.storedAfterMwh(0, -1, holdHours), downMw[k]),
                battery.capacityMwh());
    }

    private void oneDirection(int k) {
        int charges = program.binary();
        program.atMost(LinearSum.of(chargeMw[k]).add(-battery.maxMw(), charges), 0);
        program.atMost(LinearSum.of(dischargeMw[k]).add(battery.maxMw(), charges), battery.maxMw());
    }
}
