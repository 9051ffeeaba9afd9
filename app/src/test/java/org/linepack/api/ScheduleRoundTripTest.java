package org.linepack.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.linepack.dayahead.Method;
import org.linepack.model.Case;
import org.linepack.model.InitialState;
import org.linepack.model.Problem;
import org.linepack.model.plan.Plan;
import org.linepack.model.plan.PlanNote;
import org.linepack.model.testing.RandomCase;

/** A seeded case's own {@code schedule.csv}, given back from the same start, gets all its fuel and costs no more. */
class ScheduleRoundTripTest {
    @TempDir
    Path folder;

    static LongStream manySeeds() {
        return LongStream.range(1000, 1025);
    }

    @ParameterizedTest
    @ValueSource(longs = 1013)
    void aPlanComesBack(long seed) throws IOException {
        Case day = RandomCase.of(seed);
        Plan own = Linepack.plan(day, Method.IV_ADMM);
        Linepack.write(folder, day, own);
        Case sameStart = day.withStart(
                day.horizon(),
                new InitialState(Map.of(), Map.of(), Optional.of(own.gas().initial())));
        List<Problem> warnings = new ArrayList<>();

        Plan given = Linepack.planAround(
                sameStart, Linepack.readSchedule(folder.resolve("schedule.csv"), List.of(), day, warnings::add));

        assertThat(warnings).isEmpty();
        assertThat(given.summary().certified()).isTrue();
        double shedMwh = own.summary().energy().shedMwh();
        assertThat(given.summary().energy().shedMwh()).isCloseTo(shedMwh, within(0.01));
        // The table does not say where a plan sheds, and load that is shed for a line is not shed pro rata.
        List<String> forShed = shedMwh > 0.01 ? List.of("schedule-balance", "schedule-line") : List.of();
        assertThat(given.summary().notes())
                .extracting(PlanNote::kind)
                .noneMatch(kind -> kind.startsWith("schedule-") && !forShed.contains(kind));
        assertThat(given.summary())
                .satisfiesAnyOf(
                        summary -> assertThat(summary.totalCostUsd())
                                .isLessThan(1.001 * own.summary().totalCostUsd()),
                        summary -> assertThat(summary.notes())
                                .extracting(PlanNote::kind)
                                .contains("set-points-not-optimal"));
        assertThat(given.gas().fuelKgPerS().sum())
                .isCloseTo(own.gas().fuelKgPerS().sum(), withinPercentage(0.01));
    }

    @Tag("large")
    @ParameterizedTest
    @MethodSource("manySeeds")
    void soDoMore(long seed) throws IOException {
        aPlanComesBack(seed);
    }
}
