package org.linepack.model.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.linepack.model.plan.Direction.DOWN;
import static org.linepack.model.plan.Direction.UP;
import static org.linepack.model.testing.TestAwards.limited;
import static org.linepack.model.testing.TestAwards.whole;

import java.util.List;
import org.junit.jupiter.api.Test;

class AwardTotalsTest {
    @Test
    void theShareIsOfEnergyAndTheWorstIntervalLacksTheMostMw() {
        AwardTotals up = new Deliverability(List.of(
                        limited(0, 0, UP, 4, 0, "line L1"),
                        limited(0, 0, DOWN, 90, 0, "line L1"),
                        limited(1, 0, UP, 10, 7, "line L1"),
                        limited(1, 1, UP, 10, 7, "junction a"),
                        whole(1, 2, UP, 4),
                        whole(2, 0, UP, 12)))
                .totals(UP)
                .orElseThrow();

        assertThat(up.awardedMwh()).isCloseTo(40.0 / 12, within(1e-12));
        assertThat(up.percent()).isCloseTo(75, within(1e-12));
        assertThat(up.worstInterval()).isEqualTo(1);
        assertThat(up.worstLackingMw()).isEqualTo(6);
        assertThat(up.worstIntervalPercent()).isEqualTo(75);
    }

    @Test
    void wholeAwardsAreExactlyAllAndNoAwardsHaveNoShare() {
        Deliverability tested = new Deliverability(List.of(whole(0, 0, UP, 0.1), whole(1, 0, UP, 0.7)));

        assertThat(tested.totals(UP).map(AwardTotals::percent)).hasValue(100.0);
        assertThat(tested.totals(DOWN)).isEmpty();
    }
}
