package org.linepack.model.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.stream.IntStream;
import org.linepack.model.Case;
import org.linepack.model.Problem;
import org.linepack.model.series.Signals;
import org.linepack.model.series.Timeline;
import org.linepack.model.testing.TestFiles;

/** A folder in which a test writes a user's files and reads them as a case. */
final class CaseFolder {
    /** One bus with a farm, W1, which reads {@code series.csv}. The last line is for the file's own keys. */
    private static final String FARM = """
            start: %s
            timeZone: %s
            intervals: %s
            power:
              loads: {1: 100}
              units: {G1: {bus: 1, maxMw: 1e6, cost: {linear: 20}}}
              wind: {W1: {bus: 1, capacityMw: 1e5, scale: 1}}
            forecast: {file: series.csv, %s}
            """;

    final Path folder;

    CaseFolder(Path folder) {
        this.folder = folder;
    }

    CaseFolder file(String name, String text) {
        return file(name, text.getBytes(StandardCharsets.UTF_8));
    }

    CaseFolder file(String name, byte[] bytes) {
        try {
            Files.write(folder.resolve(name), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return this;
    }

    CaseFolder yaml(String text) {
        return file("case.yaml", text);
    }

    CaseFolder sixBus() {
        for (String name : List.of("case.yaml", "forecast.csv", "actual.csv")) {
            file(name, text(TestFiles.project("examples/six-bus/" + name)));
        }
        return this;
    }

    /** The one-farm case; {@code intervals} may be {@code null} for the local day. */
    CaseFolder farm(String start, String zone, Object intervals, String fileKeys) {
        return yaml(FARM.formatted(start, zone, intervals, fileKeys));
    }

    CaseFolder series(String text) {
        return file("series.csv", text);
    }

    static String text(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Case read(String... overrides) {
        return CaseReader.read(folder, List.of(overrides)).value();
    }

    List<String> warnings(String... overrides) {
        return shown(CaseReader.read(folder, List.of(overrides)).warnings());
    }

    List<String> errors(String... overrides) {
        return shown(CaseReader.check(folder, List.of(overrides)).errors());
    }

    /** The one error that there must be. */
    String error(String... overrides) {
        List<String> errors = errors(overrides);
        assertThat(errors).hasSize(1);
        return errors.get(0);
    }

    private List<String> shown(List<Problem> problems) {
        return problems.stream()
                .map(problem -> problem.toString().replace(folder + java.io.File.separator, ""))
                .toList();
    }

    /** The forecast of W1 in each interval. */
    double[] wind(String... overrides) {
        Case day = read(overrides);
        return IntStream.range(0, day.horizon().intervals())
                .mapToDouble(t -> value(day, day.forecast(), "W1", day.horizon().instant(t)))
                .toArray();
    }

    static double at(Case day, Timeline timeline, String signal, String isoTime) {
        return value(day, timeline, signal, OffsetDateTime.parse(isoTime).toInstant());
    }

    private static double value(Case day, Timeline timeline, String signal, Instant instant) {
        return timeline.value(Signals.of(day.power(), day.gas()).find(signal).orElseThrow(), instant);
    }
}
