package org.linepack.dayahead.gas;

/**
 * Something in one step that may have to give way when the pipeline's problem has no solution.
 *
 * @param element the index of a junction, an offtake, a supplier, a demand or a {@link ControlModes control}
 */
record YieldingLimit(Kind kind, int element) {
    /** The lighter one gives way first. */
    enum Kind {
        /** The fuel that is burnt before the day. */
        START_FUEL(1e-2, true),
        /** A unit's own least inlet pressure, without which it stays idle. */
        INLET_PRESSURE(1e-2, false),
        /** A supplier's {@code maxChangeKgPerSPerHour}. */
        FLOW_CHANGE(3e-2, true),
        /** The output that the grid asked for, which is no limit to an offer. */
        EXTRA_BURN(1, true),
        LOWEST_PRESSURE(1e-1, false),
        HIGHEST_PRESSURE(3e-1, false),
        /** More above the highest pressure than a plan may go. It is too dear to store gas for firm demand. */
        OVERPRESSURE(3e2, false),
        FIRM_DEMAND(1e3, true),
        /** The least pressure of a firm demand, where no control can reach it. */
        FIRM_PRESSURE(3e3, false),
        /** A control's mode. It gives way only to show that another mode is needed. */
        MODE(1e4, false);

        private final double weight;
        private final boolean isFlow;

        Kind(double weight, boolean isFlow) {
            this.weight = weight;
            this.isFlow = isFlow;
        }

        /** What giving way by one bar, or by the pipeline's typical flow, counts for. */
        double weight() {
            return weight;
        }

        boolean isFlow() {
            return isFlow;
        }
    }
}
