package org.linepack.app.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.linepack.model.plan.Direction.DOWN;
import static org.linepack.model.plan.Direction.UP;
import static org.linepack.model.testing.TestAwards.caused;
import static org.linepack.model.testing.TestAwards.limited;
import static org.linepack.model.testing.TestAwards.remedied;
import static org.linepack.model.testing.TestAwards.whole;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.linepack.model.Case;
import org.linepack.model.plan.Deliverability;
import org.linepack.model.plan.Deliverability.Award;
import org.linepack.model.plan.ShortfallCause.Kind;
import org.linepack.model.testing.TestCase;

class DeliverabilityTextTest {
    private final Case day = TestCase.intervals(12)
            .load("1", 100)
            .unit("G1", "1", 150, 40)
            .unit("G2", "1", 150, 20)
            .build();

    private List<String> lines(Stream<Award> awards) {
        return DeliverabilityText.lines(day, new Deliverability(awards.toList()));
    }

    @Test
    void theHeadlineIsFollowedByEachEpisodeWithItsCauseAndRemedy() {
        Award worst = caused(limited(2, 0, UP, 10, 4, "junction b"), Kind.SET_POINT, "supplier S1");

        assertThat(lines(Stream.of(
                        caused(limited(1, 0, UP, 10, 6, "junction b"), Kind.SET_POINT, "supplier S1"),
                        remedied(worst, "Raise the set point of supplier S1 by 3 bar"),
                        whole(2, 0, DOWN, 10),
                        whole(2, 1, UP, 5))))
                .containsExactly(
                        "The networks can deliver 60% of the up awards; at worst 9.0 of 15.0 MW (60%), at 00:10.",
                        "The networks can deliver 100% of the down awards.",
                        "1. Up awards are short from 00:05 to 00:10, limited by junction b: G1 lacks as much as 6.0 MW.",
                        "   Cause: the set point of supplier S1.",
                        "   The worst is G1's 10.0 MW up at 00:10, of which junction b allows 40%.",
                        "   Remedy: Raise the set point of supplier S1 by 3 bar.");
    }

    @Test
    void smallEpisodesAreCountedAndTheirCausesStillNamed() {
        Stream<Award> large =
                IntStream.range(0, 4).mapToObj(t -> caused(limited(t, 0, UP, 12, t, "line L" + t), Kind.LINE));
        Award small = caused(limited(5, 0, UP, 12, 9, "junction b"), Kind.SET_POINT, "supplier S1");

        assertThat(lines(Stream.concat(large, Stream.of(small))))
                .hasSize(1 + 3 * 4 + 2)
                .endsWith(
                        "   Remedy: None was found.",
                        "2 smaller episodes lack 1.0 MWh, limited by line L3 and junction b; see the report.",
                        "What holds the awards back most is the limits of the lines; then the set point of supplier S1.");
    }

    @Test
    void aShareIsNeverRoundedUpToAll() {
        assertThat(lines(IntStream.range(0, 12).mapToObj(t -> whole(t, 0, UP, 10))))
                .containsExactly("The networks can deliver every ramp award: on average, 100% of 10.0 MW up.");
        assertThat(lines(IntStream.range(0, 12).mapToObj(t -> limited(t, 0, DOWN, 10, 9.999, "line L1"))))
                .containsExactly(
                        "The networks can deliver at least 99.9% of every ramp award: on average, 99.9% of 10.0 MW down.");
    }
}
