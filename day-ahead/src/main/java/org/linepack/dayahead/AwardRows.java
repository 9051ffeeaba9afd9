package org.linepack.dayahead;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.linepack.model.FrpSettings.ShortfallStep;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.plan.Direction;
import org.linepack.model.plan.FrpAwards;
import org.linepack.solver.ConicProgram;
import org.linepack.solver.Linear;
import org.linepack.solver.Solution;

/** Flexible ramp in one direction: equations (1h), (1i) and (1k) to (1n), with a priced shortfall. */
final class AwardRows {
    static final int NONE = -1;

    /** Less than this is an interior point's distance from zero, in MW or in $/MWh. */
    private static final double ROUNDING = 1e-5;

    /** Sends ties to units that burn no gas when awards cannot be shared out afterwards. */
    private static final double GAS_TIE_USD_PER_MWH = 0.01;

    private final GridDay day;
    private final Direction direction;
    private final boolean guaranteed;
    private final int[][] awardMw;
    private final Linear[] shortfallMw;
    private final int[] requirementRows;

    AwardRows(ConicProgram program, GridDay day, Direction direction, UnitRows units, Optional<Guarantee> guarantee) {
        this.day = day;
        this.direction = direction;
        guaranteed = guarantee.isPresent();
        awardMw = new int[day.intervals()][day.units()];
        shortfallMw = new Linear[day.intervals()];
        requirementRows = new int[day.intervals()];
        for (int t = 0; t < awardMw.length; t++) {
            for (int u = 0; u < day.units(); u++) {
                double mostMw = Math.min(
                        day.at(t).unitRampMw(u),
                        guarantee.isEmpty()
                                ? Double.POSITIVE_INFINITY
                                : guarantee.get().mostMw(direction, t, u));
                boolean eligible = day.requiredMw(direction).get(t) > 0 && day.canMove(t, u) && mostMw > 0;
                awardMw[t][u] = eligible ? award(program, units, t, u, mostMw) : NONE;
            }
            shortfallMw[t] = new Linear();
            requirementRows[t] = day.requiredMw(direction).get(t) > 0 ? requirement(program, t) : NONE;
        }
    }

    /** A unit's award as a variable, or {@link #NONE} if it can hold none. */
    int awardMw(int t, int unit) {
        return awardMw[t][unit];
    }

    /** The awards that go with a schedule. They add up to the requirement less the shortfall, and no more. */
    FrpAwards read(Solution solution, Values initialMw, Table unitMw) {
        Values requiredMw = day.requiredMw(direction);
        Values shortMw = Values.of(day.intervals(), t -> rounded(solution.value(shortfallMw[t])));
        List<Values> awards = new ArrayList<>();
        for (int t = 0; t < day.intervals(); t++) {
            Values roomMw = roomMw(solution, t, t == 0 ? initialMw : unitMw.row(t - 1), unitMw.row(t));
            awards.add(sharedOut(requiredMw.get(t) - shortMw.get(t), roomMw));
        }
        Values price = Values.of(
                day.intervals(), t -> requirementRows[t] == NONE ? 0 : rounded(solution.dual(requirementRows[t])));
        return new FrpAwards(new Table(awards), requiredMw, shortMw, price);
    }

    private int award(ConicProgram program, UnitRows units, int t, int unit, double mostMw) {
        int award = program.variable(0, mostMw);
        int sign = direction.sign();
        program.atMost(Linear.of(award).add(sign, units.mw(t, unit)), sign * limitMw(t, unit));
        if (sharesRamp(t, unit)) {
            program.atMost(
                    Linear.of(award).add(sign, units.moveMw(t, unit)), day.at(t).unitRampMw(unit));
        }
        if (guaranteed && isGasFired(unit)) {
            program.cost(award, GAS_TIE_USD_PER_MWH);
        }
        return award;
    }

    private int requirement(ConicProgram program, int t) {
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
        Linear covered = new Linear().add(1, shortfallMw[t]);
        Arrays.stream(awardMw[t]).filter(award -> award != NONE).forEach(award -> covered.add(1, award));
        return program.equal(covered, day.requiredMw(direction).get(t));
    }

    /** The most that each unit can be awarded. A guaranteed award must stay where the program put it. */
    private Values roomMw(Solution solution, int t, Values beforeMw, Values nowMw) {
        return Values.of(day.units(), u -> {
            if (awardMw[t][u] == NONE) {
                return 0;
            }
            double movedMw = sharesRamp(t, u) ? Math.max(0, direction.sign() * (nowMw.get(u) - beforeMw.get(u))) : 0;
            double mw = Math.min(day.at(t).unitRampMw(u) - movedMw, direction.sign() * (limitMw(t, u) - nowMw.get(u)));
            return rounded(guaranteed ? Math.min(mw, solution.value(awardMw[t][u])) : mw);
        });
    }

    /** Units that burn no gas come first, and each kind shares pro rata. */
    private Values sharedOut(double totalMw, Values roomMw) {
        double gasRoomMw =
                Values.of(day.units(), u -> isGasFired(u) ? roomMw.get(u) : 0).sum();
        double otherRoomMw =
                Values.of(day.units(), u -> isGasFired(u) ? 0 : roomMw.get(u)).sum();
        double otherShare = share(totalMw, otherRoomMw);
        double gasShare = share(rounded(totalMw - otherRoomMw), gasRoomMw);
        return Values.of(day.units(), u -> roomMw.get(u) * (isGasFired(u) ? gasShare : otherShare));
    }

    private static double share(double wantedMw, double roomMw) {
        return wantedMw <= 0 ? 0 : wantedMw >= roomMw ? 1 : wantedMw / roomMw;
    }

    private double limitMw(int t, int unit) {
        return direction == Direction.UP ? day.at(t).unitMaxMw(unit) : day.at(t).unitMinMw(unit);
    }

    private boolean sharesRamp(int t, int unit) {
        return day.frp().sharesRamp() && day.rampApplies(t, unit);
    }

    private boolean isGasFired(int unit) {
        return day.power().units().get(unit).isGasFired();
    }

    private static double rounded(double value) {
        return value < ROUNDING ? 0 : value;
    }
}
