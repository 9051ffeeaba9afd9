package org.linepack.dayahead.commitment;

import org.linepack.dayahead.common.IntervalSpan;
import org.linepack.mip.LinearSum;

/** Whether a unit runs, as sums that are 1 or 0. Time is in ticks: a case's intervals, or a fleet's hours. */
interface RunStatus {
    /** A unit whose running is given. Its limits are zero where it is off. */
    RunStatus GIVEN = new RunStatus() {
        @Override
        public LinearSum on(int tick) {
            return LinearSum.constant(1);
        }

        @Override
        public LinearSum start(int tick) {
            return new LinearSum();
        }

        @Override
        public LinearSum stop(int tick) {
            return new LinearSum();
        }

        @Override
        public boolean mayRunOnlyIn(IntervalSpan period) {
            return false;
        }
    };

    LinearSum on(int tick);

    /** Whether this is the first tick of a run. */
    LinearSum start(int tick);

    /** Whether this is the first tick after a run. */
    LinearSum stop(int tick);

    boolean mayRunOnlyIn(IntervalSpan period);
}
