package org.linepack.app.stress;

import java.nio.file.Path;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.linepack.app.cli.CliRun;
import org.linepack.app.results.Results;
import org.linepack.app.results.Results.Row;
import org.linepack.formats.testing.CaseFolder;

/** One unit on one contract, for tests to change and run. One MW burns 0.05 kg/s. */
abstract class WithContractCase {
    private static final String CASE = """
            start: 2024-01-10T00:00
            timeZone: America/Chicago
            power:
              shedCost: 1000
              loads: {1: 50}
              units:
                G: {bus: 1, maxMw: 100, cost: {linear: 40}, fuelKgPerMwh: 180}
            gas:
              contracts:
                K: {units: [G]}
            """;
    static final String[] PIPELINE = {
        "power.units.G.junction=b",
        "gas.junctions={a: {minBar: 30, maxBar: 60}, b: {minBar: 30, maxBar: 60}}",
        "gas.pipes.P={from: a, to: b, lengthKm: 10, diameterM: 0.5, friction: 0.01}",
        "gas.suppliers.S={junction: a, pressureBar: 50}"
    };
    static final String OIL = "power.units.Oil={bus: 1, maxMw: %d, cost: {linear: 140}}";

    @TempDir
    Path folder;

    final List<String> sets = new ArrayList<>();
    CliRun said;

    WithContractCase with(String... more) {
        sets.addAll(List.of(more));
        return this;
    }

    /** A series that is flat through each five minutes of two days, and steps at a time. */
    WithContractCase series(String key, String column, String day, String step, double before, double after) {
        StringBuilder text = new StringBuilder("time," + column + "\n");
        Instant from = OffsetDateTime.parse(step).toInstant();
        for (int t = -288; t < 600; t++) {
            Instant instant = Instant.parse(day + "T00:00:00Z").plusSeconds(300L * t);
            text.append(instant + "," + (instant.isBefore(from) ? before : after) + "\n");
        }
        new CaseFolder(folder).file(key + ".csv", text.toString());
        return with(key + "=" + key + ".csv");
    }

    WithContractCase neededAt80From(String time) {
        return series("actual", "load", time.substring(0, 10), time, 50, 80);
    }

    Results run(Object... command) {
        new CaseFolder(folder).yaml(CASE);
        Stream<Object> words = command.length > 0 ? Stream.of(command) : Stream.of("run", "--kafka", "none");
        said = CliRun.of(Stream.of(
                                words,
                                Stream.of(folder, "--out", folder.resolve("out")),
                                sets.stream().flatMap(set -> Stream.of("--set", set)))
                        .flatMap(part -> part)
                        .toArray())
                .exits(0);
        return new Results(folder.resolve("out"));
    }

    static Row at(Results results, String file, String clock) {
        return results.rows(file).stream()
                .filter(row -> row.clock().equals(clock))
                .findFirst()
                .orElseThrow();
    }
}
