package org.linepack.model.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.linepack.model.plan.Direction.DOWN;
import static org.linepack.model.plan.Direction.UP;
import static org.linepack.model.testing.TestAwards.caused;
import static org.linepack.model.testing.TestAwards.limited;
import static org.linepack.model.testing.TestAwards.remedied;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.linepack.model.plan.Deliverability.Award;
import org.linepack.model.plan.ShortfallCause.Kind;

class ShortfallEpisodeTest {
    private static List<ShortfallEpisode> episodes(Award... awards) {
        return ShortfallEpisode.of(new Deliverability(List.of(awards)));
    }

    @Test
    void eachLimitAndDirectionHasItsOwnAndTheLargestComesFirst() {
        assertThat(episodes(
                        limited(0, 0, UP, 10, 9, "line L1"),
                        limited(0, 0, DOWN, 10, 5, "line L1"),
                        limited(0, 1, UP, 10, 6, "junction a"),
                        limited(1, 1, UP, 10, 6, "junction a"),
                        limited(2, 1, UP, 10, 9.95, "junction a")))
                .extracting(ShortfallEpisode::direction, ShortfallEpisode::limitedBy, ShortfallEpisode::intervals)
                .containsExactly(
                        tuple(UP, "junction a", List.of(0, 1)),
                        tuple(DOWN, "line L1", List.of(0)),
                        tuple(UP, "line L1", List.of(0)));
    }

    @Test
    void aPauseOfMoreThanHalfAnHourEndsOne() {
        assertThat(episodes(
                        limited(0, 0, UP, 10, 5, "line L1"),
                        limited(7, 0, UP, 10, 5, "line L1"),
                        limited(15, 0, UP, 10, 5, "line L1")))
                .extracting(ShortfallEpisode::intervals)
                .containsExactly(List.of(0, 7), List.of(15));
    }

    @Test
    void itsUnitsCausesAndWorstAwardGoByWhatIsLacking() {
        Award worst = remedied(caused(limited(1, 1, UP, 20, 12, "junction a"), Kind.PIPE_CAPACITY), "Move 8 MW");
        ShortfallEpisode episode = episodes(
                        caused(limited(0, 0, UP, 1, 0, "junction a"), Kind.SET_POINT, "supplier S2"),
                        caused(limited(1, 0, UP, 4, 1, "junction a"), Kind.SET_POINT, "supplier S2"),
                        worst)
                .get(0);

        assertThat(episode.units()).containsExactly(1, 0);
        assertThat(episode.mostLackingMw()).isEqualTo(11);
        assertThat(episode.lackingMwh()).isCloseTo(1, within(1e-12));
        assertThat(episode.worst()).isEqualTo(worst);
        assertThat(episode.describeCauses()).isEqualTo("the capacity of the pipes; then the set point of supplier S2");
        assertThat(episode.describeRemedy()).isEqualTo("Move 8 MW");
    }

    @Test
    void anotherAwardsRemedyIsNotOfferedForTheWorst() {
        Award worst = limited(0, 0, UP, 10, 0, "line L1");

        assertThat(episodes(worst).get(0).describeRemedy()).isEqualTo("None was found");
        assertThat(episodes(worst, remedied(limited(1, 0, UP, 10, 5, "line L1"), "Move 5 MW"))
                        .get(0)
                        .describeRemedy())
                .isEqualTo("None was found; deliverability.csv has one for 1 of the other awards");
    }
}
