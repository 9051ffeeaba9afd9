package org.linepack.engine.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.linepack.model.Case;
import org.linepack.model.Values;
import org.linepack.model.plan.Plan;
import org.linepack.model.testing.TestCase;

class NextDayTest {
    @Test
    void eachSuppliersFlowCrossesMidnightWithinItsLimit() {
        Case day = TestCase.intervals(24)
                .load("x", 100)
                .unit("G", "x", 200, 40)
                .gasFired("b", 180)
                .pipe("p", "a", "b", 50, 0.4)
                .supplier("S", "a", 100, 0.2)
                .maxChange(2)
                .supplier("T", "a", 100, 0.3)
                .maxChange(2)
                .demand("H", "b", 10)
                .forecast("H", t -> 14 - t / 3.0)
                .build();
        var end = Replays.replay(day).end();

        Plan next = Replays.plan(day.withStart(day.horizon(), end));

        Values firstKgPerS = next.gas().supplyKgPerS().row(0);
        assertThat(end.supplyKgPerS())
                .hasSize(2)
                .allSatisfy((s, kgPerS) -> assertThat(firstKgPerS.get(s)).isCloseTo(kgPerS, within(2.0 / 12 + 1e-2)));
    }
}
