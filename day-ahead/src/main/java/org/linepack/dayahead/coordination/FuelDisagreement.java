package org.linepack.dayahead.coordination;

import java.util.Locale;
import org.linepack.dayahead.power.PowerPlanner;
import org.linepack.model.Case;

/** Says where the two sides differ, as far as the grid's operator knows. */
final class FuelDisagreement {
    private FuelDisagreement() {}

    static String gap(PowerPlanner power, int t, int column, double wantedMw, double offeredMw) {
        Case day = power.day().source();
        String where = day.gas().offtakes().isEmpty()
                ? ""
                : " at junction "
                        + day.gas()
                                .junctions()
                                .get(day.gas()
                                        .offtakes()
                                        .get(column % power.offtakes())
                                        .junction())
                                .id();
        return String.format(
                Locale.ROOT,
                "at %s the grid needs %.2f MW of %s%s, and the pipeline offers fuel%s for %.2f MW",
                day.horizon().clock(t),
                wantedMw,
                power.unitId(column),
                column < power.offtakes() ? "" : " with its awards deployed",
                where,
                offeredMw);
    }
}
