package org.linepack.app.stress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.linepack.api.Linepack;
import org.linepack.app.cli.CliRun;
import org.linepack.app.results.Results;
import org.linepack.app.results.Results.Row;
import org.linepack.events.ContractResult;
import org.linepack.events.IntervalResult;
import org.linepack.formats.testing.CaseFolder;
import org.linepack.model.Case;
import org.linepack.model.plan.Plan;
import org.linepack.model.testing.Seeds;
import org.linepack.schemas.ContractResults;

/** Each row of {@code contingencies.csv}, against the files of a plain replay whose actual series have that outage. */
class SeededContingenciesTest {
    private static final double LEAST = 1e-3;

    @TempDir
    Path folder;

    static IntStream seeds() {
        return Seeds.between(16001, 16012);
    }

    @Test
    void aRowIsAPlainReplay() {
        compare(16000, "14:00");
    }

    @Tag("large")
    @ParameterizedTest
    @MethodSource("seeds")
    void soItIsOnOtherCases(int seed) {
        compare(seed, "13:00,14:25");
    }

    /** The screen decides which the workers replay, so one that it wrongly passed would differ. */
    @Tag("large")
    @Test
    void workersOnABrokerGiveTheSameTable() throws IOException {
        SeededStorm.write(folder, 16003, 36, 1);
        Results here = contingencies("here", "--at", "13:30", "--hours", "2", "--jobs", "1");
        Results brokered = contingencies("brokered", "--at", "13:30", "--hours", "2", "--kafka", "embedded");

        assertThat(brokered.folder().resolve("contingencies.csv"))
                .hasSameTextualContentAs(here.folder().resolve("contingencies.csv"));
        assertThat(brokered.number("contingencies", "replayedByWorkers"))
                .isPositive()
                .isGreaterThanOrEqualTo(here.number("contingencies", "harmful"))
                .isLessThan(here.number("contingencies", "count"));
    }

    private Results contingencies(String out, String... options) {
        CliRun.of(Stream.concat(Stream.of("contingencies", folder, "--out", folder.resolve(out)), Stream.of(options))
                        .toArray())
                .exits(0);
        return new Results(folder.resolve(out));
    }

    private void compare(int seed, String times) {
        CaseFolder files = SeededStorm.write(folder, seed, 36, 1);
        Results found = contingencies("all", "--at", times);
        Case day = files.read();
        Plan plan = Linepack.readPlan(found.folder(), day, warning -> {});
        List<Row> rows = found.rows("contingencies.csv");

        assertThat(rows).hasSize(14 * times.split(",", -1).length);
        assertThat(rows).anyMatch(row -> row.text("harmful").equals("1"));
        assertThat(rows.stream().map(SeededContingenciesTest::minutes).toList()).isSorted();
        for (Row row : rows) {
            String id = row.text("contingency");
            files.file(
                    "outage.csv",
                    "time," + (id.equals("L2") ? row.text("kind") + " " : "") + id + ".on\n" + row.text("start")
                            + ",0\n");
            List<IntervalResult> replayed =
                    Linepack.replay(files.read("actual=[actual.csv, outage.csv]"), plan).intervals().stream()
                            .dropWhile(result -> !result.getTime().equals(row.text("start")))
                            .toList();
            assertRow(row, replayed, day, ContractResults.planned(day, plan.schedule()));
        }
    }

    private static void assertRow(
            Row row, List<IntervalResult> replayed, Case day, List<List<ContractResult>> planned) {
        String name = row.text("kind") + " " + row.text("contingency") + " at " + row.text("start");
        ToDoubleFunction<IntervalResult> fuel =
                result -> sum(result.getPower().getFuelCutKgPerS()) - refusedBeyondThePlan(result, planned);
        ToDoubleFunction<IntervalResult> heat =
                result -> sum(result.getPipeline().getHeatCutKgPerS());
        ToDoubleFunction<IntervalResult> shed = result -> result.getPower().getShedMw();
        OptionalInt first = IntStream.range(0, replayed.size())
                .filter(k -> Stream.of(fuel, heat, shed).anyMatch(cut -> cut.applyAsDouble(replayed.get(k)) > LEAST))
                .findFirst();

        assertThat(row.text("minutesToFirstCut"))
                .as(name)
                .isEqualTo(first.isPresent() ? Integer.toString(5 * first.getAsInt()) : "");
        assertThat(row.number("shedMwh"))
                .as(name)
                .isCloseTo(replayed.stream().mapToDouble(shed).sum() / 12, within(1e-6));
        assertThat(row.number("heatCutKg"))
                .as(name)
                .isCloseTo(replayed.stream().mapToDouble(heat).sum() * 300, within(1e-6));
        assertThat(row.number("fuelCutKg"))
                .as(name)
                .isCloseTo(replayed.stream().mapToDouble(fuel).sum() * 300, within(1e-6));
        assertThat(row.number("overloadMw"))
                .as(name)
                .isCloseTo(
                        replayed.stream()
                                .mapToDouble(result -> result.getPower().getOverloadMw())
                                .max()
                                .orElseThrow(),
                        within(1e-6));
        if (row.text("firstCutKind").equals("fuel")) {
            int unit = day.power().awardHolders().indexOf(row.text("firstCut"));
            assertThat(replayed.get(first.orElseThrow())
                            .getPower()
                            .getFuelCutKgPerS()
                            .get(unit))
                    .as(name)
                    .isPositive();
        }
    }

    private static double refusedBeyondThePlan(IntervalResult result, List<List<ContractResult>> planned) {
        List<ContractResult> all = result.getPower().getContracts();
        return IntStream.range(0, all.size())
                .mapToDouble(c -> {
                    double plannedKgPerS =
                            planned.get(result.getInterval()).get(c).getTakenKgPerS();
                    ContractResult own = all.get(c);
                    return Math.max(0, own.getRefusedKgPerS() - Math.max(0, plannedKgPerS - own.getTakenKgPerS()));
                })
                .sum();
    }

    private static double minutes(Row row) {
        return row.text("minutesToFirstCut").isEmpty() ? Double.POSITIVE_INFINITY : row.number("minutesToFirstCut");
    }

    private static double sum(List<Double> values) {
        return values.stream().mapToDouble(value -> value).sum();
    }
}
