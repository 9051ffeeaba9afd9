package org.linepack.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.linepack.model.plan.Direction.DOWN;
import static org.linepack.model.plan.Direction.UP;
import static org.linepack.model.testing.TestAwards.caused;
import static org.linepack.model.testing.TestAwards.limited;
import static org.linepack.model.testing.TestAwards.remedied;
import static org.linepack.model.testing.TestAwards.whole;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.linepack.model.Case;
import org.linepack.model.plan.Deliverability;
import org.linepack.model.plan.Deliverability.Award;
import org.linepack.model.plan.ShortfallCause.Kind;
import org.linepack.model.testing.TestCase;
import org.linepack.report.testing.MadeUpDay;

class ReportAwardsTest {
    private static final String EPISODES = "Episodes of short awards";
    private static final String UP_FIRM = "Up: awarded against firm";
    private static final int GRID = 0;
    private static final int PIPELINE = 1;

    private final Case day = MadeUpDay.coupled("G1").build();

    private static Report report(Case day, Stream<Award> awards) {
        return Report.of(day).plan(MadeUpDay.plan(day)).deliverability(new Deliverability(awards.toList()));
    }

    /** G1 holds 10 MW up all hour, of which junction b once allows 4; line L1 once holds back Coal's down award. */
    private static Stream<Award> twoEpisodes(String remedy) {
        Award starved = caused(limited(6, 0, UP, 10, 4, "junction b"), Kind.SET_POINT, "supplier S1");
        return Stream.concat(
                IntStream.range(0, 12).mapToObj(t -> t == 6 ? remedied(starved, remedy) : whole(t, 0, UP, 10)),
                Stream.of(caused(limited(11, 1, DOWN, 6, 3, "line L1"), Kind.LINE)));
    }

    /** Each marked element of a view, as its name, level and label. */
    private static List<String> marks(ReadReport report, int network, int view) {
        JsonNode diagram = report.data().get("networks").get(network);
        List<JsonNode> elements = Stream.concat(
                        diagram.get("nodes").valueStream(), diagram.get("edges").valueStream())
                .toList();
        return diagram.get("views")
                .get(view)
                .get("marks")
                .propertyStream()
                .map(mark -> elements.get(Integer.parseInt(mark.getKey()))
                                .get("name")
                                .asText() + " "
                        + mark.getValue().get("level").asText() + " "
                        + mark.getValue().get("label").get(0).asText())
                .toList();
    }

    @Test
    void itOpensWithAwardedAgainstFirm() {
        ReadReport report = ReadReport.of(report(day, twoEpisodes("Pack the line")));

        assertThat(report.titles()).startsWith(UP_FIRM, "Down: awarded against firm", EPISODES, "Where the limits lie");
        assertThat(report.values(UP_FIRM, "Awarded")).containsExactly(10.0);
        assertThat(report.values(UP_FIRM, "Firm")).containsExactly(4.0);
        assertThat(report.values(UP_FIRM, "Deliverable, but not firm")).containsExactly(5.5);
        assertThat(report.values(UP_FIRM, "Not deliverable")).containsExactly(0.5);
    }

    @Test
    void aReplayKeepsItsShedAboveTheEpisodes() {
        ReadReport report =
                ReadReport.of(report(day, twoEpisodes("Pack the line")).replay(MadeUpDay.replay(day)));

        assertThat(report.opening()).startsWith("The replay shed 6 MWh");
        assertThat(report.titles()).startsWith(UP_FIRM).containsSubsequence("Dispatch in the replay", EPISODES);
    }

    @Test
    void eachEpisodeHasItsCauseAndItsRemedy() {
        assertThat(ReadReport.of(report(day, twoEpisodes("Pack the line"))).rows(EPISODES))
                .containsExactly(
                        "1 00:30 up junction b 6 0.5 G1 The set point of supplier S1 G1 at 00:30: 40% of 10 MW Pack the line",
                        "2 00:55 down line L1 3 0.25 Coal The limits of the lines Coal at 00:55: 50% of 6 MW None was found");
    }

    @Test
    void theLimitTheControlAndTheUnitAreMarkedForAllEpisodesAndForEach() {
        ReadReport report = ReadReport.of(report(day, twoEpisodes("Pack the line")));

        assertThat(marks(report, GRID, 0))
                .containsExactly("Bus 1 affected Coal", "Bus 2 affected G1", "Line L1 trouble Line L1");
        assertThat(marks(report, GRID, 1)).containsExactly("Bus 2 affected G1");
        assertThat(marks(report, PIPELINE, 1))
                .containsExactly("Junction b trouble Junction b", "Junction a warning Supplier S1: set point");
        assertThat(marks(report, PIPELINE, 2)).isEmpty();
    }

    @Test
    void aGasFiredUnitThatALineHoldsBackIsNotMarkedOnThePipeline() {
        ReadReport report = ReadReport.of(report(day, Stream.of(limited(0, 0, UP, 5, 0, "line L1"))));

        assertThat(marks(report, GRID, 0)).contains("Bus 2 affected G1");
        assertThat(marks(report, PIPELINE, 0)).isEmpty();
    }

    @Test
    void aGridAloneMarksAUnitsOwnLimitAndSaysWhatItCannotDraw() {
        Case grid =
                TestCase.intervals(12).load("1", 100).unit("G1", "1", 150, 40).build();

        ReadReport report = ReadReport.of(report(
                grid, Stream.of(limited(0, 0, UP, 5, 0, "capacity of unit G1"), limited(1, 0, UP, 5, 0, "weir W"))));

        assertThat(report.data().get("networks")).hasSize(1);
        assertThat(marks(report, GRID, 0)).containsExactly("Bus 1 trouble Capacity of unit G1");
        assertThat(report.page().text()).contains("Not drawn: weir W.");
    }

    @Test
    void whereNothingBindsNothingIsListedOrMarked() {
        ReadReport report = ReadReport.of(report(day, IntStream.range(0, 12).mapToObj(t -> whole(t, 0, UP, 10))));

        assertThat(report.opening())
                .isEqualTo("The networks can deliver 100% of the up awards, and no award is short.");
        assertThat(report.labels(UP_FIRM)).containsExactly("Firm", "Awarded");
        assertThat(report.titles()).doesNotContain(EPISODES, "Down: awarded against firm");
        assertThat(report.data().get("networks").findValuesAsText("summary"))
                .containsExactly("nothing binds", "nothing binds");
    }

    @Test
    void noAwardsLeaveOneSentence() {
        ReadReport report = ReadReport.of(report(day, Stream.empty()));

        assertThat(report.opening()).startsWith("The plan awards no flexible ramp");
        assertThat(report.titles()).doesNotContain(UP_FIRM, EPISODES, "Where the limits lie");
    }

    @Test
    void namesAndRemediesStayText() {
        String name = "</script><img src=x> %s";

        ReadReport report = ReadReport.of(report(MadeUpDay.coupled(name).build(), twoEpisodes("Move " + name)));

        assertThat(report.page().select("img")).isEmpty();
        assertThat(report.rows(EPISODES).get(0)).endsWith("Move " + name);
        assertThat(marks(report, GRID, 1)).containsExactly("Bus 2 affected " + name);
    }
}
