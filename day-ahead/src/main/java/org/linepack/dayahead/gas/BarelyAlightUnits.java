package org.linepack.dayahead.gas;

import org.linepack.dayahead.common.GasDay;
import org.linepack.model.Table;
import org.linepack.model.gas.Offtake;

/**
 * Idles units that are not worth keeping alight. No-load fuel and a least inlet pressure are all or nothing, which
 * prices cannot settle: where gas is short, such a unit would flicker at next to no output for as long as the two sides
 * talked.
 */
final class BarelyAlightUnits {
    /** A unit below this share of its capacity is barely alight. */
    private static final double EMBER_SHARE = 0.05;

    /** Fuel whose price λ is above this, in $/MWh, is short. */
    private static final double SHORT_USD_PER_MWH = 20;

    /** A unit that is found barely alight this often while its fuel is short is idled. */
    private static final int MOST_EMBERS = 6;

    private final GasDay day;
    private final int[][] embers;

    BarelyAlightUnits(GasDay day) {
        this.day = day;
        embers = new int[day.intervals()][day.offtakes()];
    }

    void watch(DaySteps steps, Table requestMw, Table multipliers) {
        for (TimeStep step : steps.intervals()) {
            int t = step.interval();
            for (int o = 0; o < day.offtakes(); o++) {
                Offtake unit = day.network().offtakes().get(o);
                double mw = requestMw.get(t, o);
                boolean allOrNothing = unit.fuel().noLoadKgPerH() > 0
                        || unit.minInletBar() > step.now().minBar(unit.junction());
                boolean ember = mw > GasProblem.LIT_MW
                        && mw < EMBER_SHARE * unit.capacityMw()
                        && multipliers.get(t, o) > SHORT_USD_PER_MWH;
                if (allOrNothing && ember && ++embers[t][o] == MOST_EMBERS) {
                    step.concede(new YieldingLimit(YieldingLimit.Kind.INLET_PRESSURE, o), 1);
                }
            }
        }
    }
}
