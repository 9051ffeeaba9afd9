package org.linepack.dayahead.power;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.linepack.dayahead.common.GridDay;
import org.linepack.model.FrpSettings.ShortfallStep;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.device.BatteryDay;
import org.linepack.model.plan.Direction;
import org.linepack.model.plan.FrpAwards;
import org.linepack.solver.ConicProgram;
import org.linepack.solver.Linear;
import org.linepack.solver.Solution;

/** Flexible ramp in one direction: equations (1h), (1i) and (1k) to (1n), with a priced shortfall. */
final class FrpRows {
    static final int NONE = -1;

    /** Less than this is an interior point's distance from zero, in MW or in $/MWh. */
    static final double ROUNDING = 1e-5;

    /** A plan's awards add up only to the solver's tolerance, so a smaller gap is no shortfall. */
    static final double NO_GAP_MW = 1e-4;

    /** Sends ties to units that burn no gas when awards cannot be shared out afterwards. */
    private static final double GAS_TIE_USD_PER_MWH = 0.01;

    private final ConicProgram program;
    private final GridDay day;
    private final Direction direction;
    private final UnitRows units;
    private final List<BatteryRows> batteries;
    private final AwardLimits limits;
    private final Optional<AwardGuarantee> guarantee;
    private final int[][] awardMw;
    private final Linear[] shortfallMw;
    private final int[] requirementRows;

    FrpRows(
            ConicProgram program,
            GridDay day,
            Direction direction,
            UnitRows units,
            List<BatteryRows> batteries,
            Optional<AwardGuarantee> guarantee) {
        this.program = program;
        this.day = day;
        this.direction = direction;
        this.units = units;
        this.batteries = batteries;
        limits = new AwardLimits(day, direction);
        this.guarantee = guarantee;
        awardMw = new int[day.intervals()][day.awardHolders()];
        shortfallMw = new Linear[day.intervals()];
        requirementRows = new int[day.intervals()];
    }

    /** An award is within its unit's ramp, and within the room that its output leaves. */
    void awardLimits(int t) {
        for (int u = 0; u < day.units(); u++) {
            double mostMw = Math.min(
                    day.at(t).unitRampMw(u),
                    guarantee.isEmpty()
                            ? Double.POSITIVE_INFINITY
                            : guarantee.get().mostMw(direction, t, u));
            boolean eligible = day.requiredMw(direction).get(t) > 0 && limits.canHold(t, u) && mostMw > 0;
            awardMw[t][u] = eligible ? award(t, u, mostMw) : NONE;
        }
        for (int b = 0; b < batteries.size(); b++) {
            awardMw[t][day.units() + b] =
                    day.requiredMw(direction).get(t) > 0 ? batteries.get(b).award(t, direction) : NONE;
        }
    }

    /** A battery has the stored energy, or the room, to hold its awards. */
    void heldAwards() {
        for (int b = 0; b < batteries.size(); b++) {
            int holder = day.units() + b;
            batteries.get(b).heldAwards(direction, t -> awardMw[t][holder]);
        }
    }

    /** Σ awards + shortfall = requirement. */
    void rampRequirement(int t) {
        shortfallMw[t] = new Linear();
        requirementRows[t] = NONE;
        if (day.requiredMw(direction).get(t) > 0) {
            pricedShortfall(t);
            Linear covered = new Linear().add(1, shortfallMw[t]);
            Arrays.stream(awardMw[t]).filter(award -> award != NONE).forEach(award -> covered.add(1, award));
            requirementRows[t] =
                    program.equal(covered, day.requiredMw(direction).get(t));
        }
    }

    /** The award of a unit or, after those, of a battery as a variable, or {@link #NONE} if it can hold none. */
    int awardMw(int t, int holder) {
        return awardMw[t][holder];
    }

    /** By interval, a battery's awards as the program has them. */
    Values solvedMw(Solution solution, int battery) {
        int holder = day.units() + battery;
        return Values.of(day.intervals(), t -> awardMw[t][holder] == NONE ? 0 : solution.value(awardMw[t][holder]));
    }

    /** The awards that go with a schedule. They add up to the requirement less the shortfall, and no more. */
    FrpAwards read(Solution solution, Values initialMw, Table unitMw, List<BatteryDay> scheduled) {
        Values requiredMw = day.requiredMw(direction);
        List<Values> batteryRoomMw = IntStream.range(0, batteries.size())
                .mapToObj(b -> roomMw(scheduled.get(b), solvedMw(solution, b)))
                .toList();
        double[] shortMw = new double[day.intervals()];
        List<Values> awards = new ArrayList<>();
        for (int t = 0; t < day.intervals(); t++) {
            Values roomMw = roomMw(solution, t, t == 0 ? initialMw : unitMw.row(t - 1), unitMw.row(t), batteryRoomMw);
            double solvedMw = rounded(solution.value(shortfallMw[t]));
            // The program cannot take an award from a unit that it cuts, so that is done here.
            double uncoveredMw = requiredMw.get(t) - roomMw.sum();
            shortMw[t] = uncoveredMw > solvedMw + NO_GAP_MW ? uncoveredMw : solvedMw;
            // A battery may hold more than its rows, which are on the safe side, gave it.
            if (!batteries.isEmpty() && uncoveredMw < solvedMw - NO_GAP_MW) {
                shortMw[t] = rounded(uncoveredMw);
            }
            awards.add(sharedOut(requiredMw.get(t) - shortMw[t], roomMw));
        }
        Values price = Values.of(
                day.intervals(), t -> requirementRows[t] == NONE ? 0 : rounded(solution.dual(requirementRows[t])));
        return FrpAwards.ofHolders(new Table(awards), day.units(), requiredMw, Values.of(shortMw), price);
    }

    private int award(int t, int unit, double mostMw) {
        int award = program.variable(0, mostMw);
        int sign = direction.sign();
        Linear outputMw = direction == Direction.UP ? Linear.of(units.mw(t, unit)) : units.uncutMw(t, unit);
        program.atMost(Linear.of(award).add(sign, outputMw), sign * limits.limitMw(t, unit));
        if (limits.sharesRamp(t, unit)) {
            program.atMost(
                    units.rampUsedMw(t, unit, direction).add(1, award),
                    day.at(t).unitRampMw(unit));
        }
        if (guarantee.isPresent() && day.isGasFired(unit)) {
            program.cost(award, GAS_TIE_USD_PER_MWH);
        }
        return award;
    }

    private void pricedShortfall(int t) {
        List<ShortfallStep> steps = day.frp().shortfallCost();
        for (int s = 0; s < steps.size(); s++) {
            int step = program.variable(
                    0,
                    s == steps.size() - 1
                            ? Double.POSITIVE_INFINITY
                            : steps.get(s).mw());
            program.cost(step, steps.get(s).usdPerMwh());
            shortfallMw[t].add(1, step);
        }
    }

    /** By interval, awards that a battery can hold together, and so any that are smaller. */
    private Values roomMw(BatteryDay battery, Values solvedMw) {
        return battery.raisedMw(
                day.windows(), direction, solvedMw, guarantee.isPresent() ? solvedMw : day.requiredMw(direction));
    }

    /** The most that each holder can be awarded. A guaranteed award must stay where the program put it. */
    private Values roomMw(Solution solution, int t, Values beforeMw, Values nowMw, List<Values> batteryRoomMw) {
        return Values.of(day.awardHolders(), u -> {
            if (awardMw[t][u] == NONE) {
                return 0;
            }
            if (u >= day.units()) {
                return rounded(batteryRoomMw.get(u - day.units()).get(t));
            }
            double mw = limits.roomMw(t, u, beforeMw.get(u), nowMw.get(u));
            return rounded(guarantee.isPresent() ? Math.min(mw, solution.value(awardMw[t][u])) : mw);
        });
    }

    /** Batteries and units that burn no gas come first, and each kind shares pro rata. */
    private Values sharedOut(double totalMw, Values roomMw) {
        double gasRoomMw = Values.of(day.awardHolders(), u -> day.isGasFired(u) ? roomMw.get(u) : 0)
                .sum();
        double otherRoomMw = Values.of(day.awardHolders(), u -> day.isGasFired(u) ? 0 : roomMw.get(u))
                .sum();
        double otherShare = share(totalMw, otherRoomMw);
        double gasShare = share(rounded(totalMw - otherRoomMw), gasRoomMw);
        return Values.of(day.awardHolders(), u -> roomMw.get(u) * (day.isGasFired(u) ? gasShare : otherShare));
    }

    private static double share(double wantedMw, double roomMw) {
        return wantedMw <= 0 ? 0 : wantedMw >= roomMw ? 1 : wantedMw / roomMw;
    }

    private static double rounded(double value) {
        return value < ROUNDING ? 0 : value;
    }
}
