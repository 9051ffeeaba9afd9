package org.linepack.engine.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.linepack.model.testing.TestCase;

class FirstIntervalTest {
    /** The load is 60 MW above its forecast from the start, and the unit ramps 10 MW an interval. */
    private static TestCase day() {
        return TestCase.intervals(12)
                .load("x", 100)
                .unit("G", "x", 300, 20)
                .ramp(120)
                .actual("load", 160);
    }

    @Test
    void anErrorThatTheDayBeginsWithShedsNothing() {
        assertThat(Replays.replay(day().build()).totals().shedMwh()).isZero();
    }

    @Test
    void aMeasuredOutputMustStillRampToIt() {
        assertThat(Replays.replay(day().initialMw("G", 100).build()).totals().shedMwh())
                .isCloseTo((50 + 40 + 30 + 20 + 10) / 12.0, within(1e-6));
    }
}
