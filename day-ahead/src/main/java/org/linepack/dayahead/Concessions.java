package org.linepack.dayahead;

import java.util.HashSet;
import java.util.Set;

/** What the pipeline's problem gives up because it has no solution otherwise. */
final class Concessions {
    /** Less than this is the solver's rounding. */
    private static final double ROUNDING_BAR = 1e-4;

    /** Conceding exactly what is lacking would leave a problem with no interior. */
    private static final double ROOM = 1.1;

    private record Entry(int interval, int column) {}

    private final Set<Entry> starved = new HashSet<>();
    private double linepackBar;

    /** By how much the mean pressure may end the day below its start. */
    double linepackBar() {
        return linepackBar;
    }

    /** Whether a unit gets no fuel, because its own least inlet pressure cannot be held. */
    boolean isStarved(int t, int column) {
        return starved.contains(new Entry(t, column));
    }

    boolean concedeLinepack(double lackingBar) {
        linepackBar += lackingBar > ROUNDING_BAR ? ROOM * lackingBar : 0;
        return lackingBar > ROUNDING_BAR;
    }

    boolean concedeInlet(int t, int column, double lackingBar) {
        return lackingBar > ROUNDING_BAR && starved.add(new Entry(t, column));
    }
}
