package org.linepack.dayahead.power;

import org.linepack.dayahead.common.GasDay;
import org.linepack.dayahead.common.GridDay;
import org.linepack.model.Horizon;
import org.linepack.model.contract.ContractDay;
import org.linepack.model.contract.GasDaySpan;
import org.linepack.model.gas.FuelCurve;
import org.linepack.solver.ConicProgram;
import org.linepack.solver.Linear;

/** What one gas contract lets its units burn: in each interval, and in each gas day. */
final class ContractRows {
    /** A curved fuel curve is followed by this many chords, which lie above it. */
    private static final int CHORDS = 16;

    /** The plan stays this share under a daily limit, so that a day's rounding cuts nothing in its last interval. */
    private static final double DAILY_MARGIN = 1e-6;

    private static final double FREE = Double.POSITIVE_INFINITY;

    private final ConicProgram program;
    private final GridDay day;
    private final UnitRows units;
    private final ContractDay terms;

    ContractRows(ConicProgram program, GridDay day, UnitRows units, ContractDay terms) {
        this.program = program;
        this.day = day;
        this.units = units;
        this.terms = terms;
    }

    /** Whether the contract could hold a unit below its minimum. */
    static boolean mayCut(ContractDay terms) {
        return terms.isHard()
                && terms.gasDays().stream()
                        .anyMatch(gasDay -> Double.isFinite(terms.plannableKg(gasDay))
                                || gasDay.intervals().anyMatch(t -> Double.isFinite(terms.plannableKgPerS(t))));
    }

    void limits() {
        terms.gasDays().forEach(this::limits);
    }

    private void limits(GasDaySpan gasDay) {
        double intervals = gasDay.end() - gasDay.first();
        double meanKgPerS = (1 - DAILY_MARGIN) * terms.plannableKg(gasDay) / Horizon.INTERVAL_SECONDS / intervals;
        Linear mean = new Linear();
        for (int t = gasDay.first(); t < gasDay.end(); t++) {
            double mostKgPerS = terms.plannableKgPerS(t);
            if (Double.isFinite(Math.min(mostKgPerS, meanKgPerS))) {
                int withinKgPerS = program.variable(0, mostKgPerS);
                program.atMost(
                        takeKgPerS(t, Math.min(mostKgPerS, meanKgPerS))
                                .add(-1, withinKgPerS)
                                .add(-1, overrunKgPerS()),
                        0);
                mean.add(1 / intervals, withinKgPerS);
            }
        }
        if (Double.isFinite(meanKgPerS)) {
            program.atMost(mean, meanKgPerS);
        }
    }

    private Linear overrunKgPerS() {
        if (terms.isHard()) {
            return new Linear();
        }
        int kgPerS = program.variable(0, FREE);
        program.cost(
                kgPerS,
                GasDay.SECONDS_PER_HOUR * terms.contract().overrunUsdPerKg().orElseThrow());
        return Linear.of(kgPerS);
    }

    /** A unit that is on counts its no-load fuel. Where a hard limit lacks even that, the contract's last units stay idle. */
    private Linear takeKgPerS(int t, double mostKgPerS) {
        Linear take = new Linear();
        double noLoadKgPerS = 0;
        for (int u : terms.units()) {
            double topMw = day.at(t).unitMaxMw(u) + day.startBurnMw(t, u);
            double ownKgPerS = terms.fuel(u).noLoadKgPerH() / GasDay.SECONDS_PER_HOUR;
            if (topMw <= 0) {
                continue;
            }
            if (terms.isHard() && ownKgPerS > 0 && noLoadKgPerS + ownKgPerS >= mostKgPerS) {
                program.atMost(Linear.of(units.fuelledMw(t, u)), 0);
            } else {
                noLoadKgPerS += ownKgPerS;
                take.add(1, loadKgPerS(terms.fuel(u), units.fuelledMw(t, u), topMw));
            }
        }
        return take.addConstant(noLoadKgPerS);
    }

    private Linear loadKgPerS(FuelCurve fuel, int mw, double topMw) {
        if (fuel.quadraticKgPerMw2h() == 0) {
            return Linear.of(fuel.slopeKgPerSPerMw(0), mw);
        }
        FuelCurve load = new FuelCurve(0, fuel.kgPerMwh(), fuel.quadraticKgPerMw2h());
        int kgPerS = program.variable(0, FREE);
        for (int chord = 0; chord < CHORDS; chord++) {
            double fromMw = topMw * chord / CHORDS;
            double slope = load.slopeKgPerSPerMw(fromMw + topMw / CHORDS / 2);
            program.atLeast(Linear.of(kgPerS).add(-slope, mw), load.kgPerS(fromMw) - slope * fromMw);
        }
        return Linear.of(kgPerS);
    }
}
