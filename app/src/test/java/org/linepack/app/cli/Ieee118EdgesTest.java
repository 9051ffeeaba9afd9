package org.linepack.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.linepack.app.results.Results;
import org.linepack.app.results.Results.Row;
import org.linepack.model.testing.TestFiles;

/** A day's first and last hours must be no worse than the same hours inside a longer day. */
@Tag("large")
class Ieee118EdgesTest {
    /** Every junction's minBar is 40. */
    private static final double AT_FLOOR_BAR = 40.4;

    /** A smaller flow or power is rounding. */
    private static final double NOISE = 1e-3;

    private final Path ieee118 = TestFiles.shared("cases/ieee118");

    @TempDir
    Path folder;

    @Test
    void theLastHourOfAnAugustDayLooksLikeThoseBeforeIt() {
        LocalDateTime start = LocalDateTime.of(2020, 8, 26, 0, 0);
        LocalDateTime lastHour = start.plusHours(23);
        Results day = run(start, 24);

        assertThat(rows(day, "balance.csv", lastHour, 1)).hasSize(12).noneMatch(row -> row.number("shedMw") > NOISE);
        for (String stage : List.of("plan-", "")) {
            assertNoMoreThanBefore(day, stage + "pressures.csv", lastHour, row -> row.number("bar") < AT_FLOOR_BAR);
            assertNoMoreThanBefore(day, stage + "suppliers.csv", lastHour, row -> row.number("kgPerS") < NOISE);
        }
    }

    @Test
    void noCutOnADayOfEachMonthComesFromItsFirstOrLastHour() throws InterruptedException, ExecutionException {
        List<Callable<SoftAssertions>> months = IntStream.rangeClosed(1, 12)
                .<Callable<SoftAssertions>>mapToObj(month -> () -> checkEdges(LocalDateTime.of(2020, month, 15, 0, 0)))
                .toList();
        ExecutorService pool = Executors.newFixedThreadPool(2);
        try {
            SoftAssertions year = new SoftAssertions();
            for (Future<SoftAssertions> month : pool.invokeAll(months)) {
                year.assertAlso(month.get());
            }
            year.assertAll();
        } finally {
            pool.shutdownNow();
        }
    }

    private SoftAssertions checkEdges(LocalDateTime start) {
        SoftAssertions softly = new SoftAssertions();
        Results day = run(start, 24);
        checkEdge(softly, day, start, start.minusHours(3));
        checkEdge(softly, day, start.plusHours(23), start);
        return softly;
    }

    private void checkEdge(SoftAssertions softly, Results day, LocalDateTime hour, LocalDateTime longerStart) {
        Set<String> cuts = cuts(day, hour);
        if (!cuts.isEmpty()) {
            softly.assertThat(cuts(run(longerStart, 27), hour))
                    .as("the cuts in the hour from %s, of 27 hours from %s", hour, longerStart)
                    .containsAll(cuts);
        }
    }

    /** Which of load, heat and fuel are cut in an hour. */
    private static Set<String> cuts(Results day, LocalDateTime hour) {
        Set<String> cuts = new TreeSet<>();
        if (rows(day, "balance.csv", hour, 1).stream().anyMatch(row -> row.number("shedMw") > NOISE)) {
            cuts.add("load");
        }
        if (rows(day, "gas.csv", hour, 1).stream().anyMatch(row -> row.number("heatCutKgPerS") > NOISE)) {
            cuts.add("heat");
        }
        if (rows(day, "dispatch.csv", hour, 1).stream().anyMatch(Ieee118EdgesTest::lacksFuel)) {
            cuts.add("fuel");
        }
        return cuts;
    }

    private static boolean lacksFuel(Row unit) {
        return !unit.text("fuelRequestedKgPerS").isEmpty()
                && unit.number("fuelRequestedKgPerS") - unit.number("fuelDeliveredKgPerS") > NOISE;
    }

    private static void assertNoMoreThanBefore(Results day, String file, LocalDateTime hour, Predicate<Row> atLimit) {
        assertThat(mostAtOnce(rows(day, file, hour, 1), atLimit))
                .as("the most at their limit in the last hour of %s, against the six hours before", file)
                .isLessThanOrEqualTo(mostAtOnce(rows(day, file, hour.minusHours(6), 6), atLimit));
    }

    private static long mostAtOnce(List<Row> rows, Predicate<Row> atLimit) {
        return rows.stream()
                .filter(atLimit)
                .collect(Collectors.groupingBy(row -> row.text("time"), Collectors.counting()))
                .values()
                .stream()
                .reduce(0L, Math::max);
    }

    private static List<Row> rows(Results day, String file, LocalDateTime from, int hours) {
        List<Row> rows = day.rows(file).stream()
                .filter(row -> {
                    LocalDateTime time = OffsetDateTime.parse(row.text("time")).toLocalDateTime();
                    return !time.isBefore(from) && time.isBefore(from.plusHours(hours));
                })
                .toList();
        assertThat(rows).as("%s from %s", file, from).isNotEmpty();
        return rows;
    }

    private Results run(LocalDateTime start, int hours) {
        Results results = new Results(folder.resolve(start.toLocalDate() + "-" + hours));
        CliRun.of(
                        "run",
                        ieee118,
                        "--kafka",
                        "none",
                        "--set",
                        "start=" + start,
                        "--set",
                        "intervals=" + 12 * hours,
                        "--out",
                        results.folder())
                .exits(0);
        return results;
    }
}
