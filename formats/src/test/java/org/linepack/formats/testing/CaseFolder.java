package org.linepack.formats.testing;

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
import org.linepack.model.io.CaseReader;
import org.linepack.model.io.CaseText;
import org.linepack.model.series.Signals;
import org.linepack.model.series.Timeline;
import org.linepack.model.testing.TestFiles;

/** A folder in which a test writes a user's files and reads them as a case. */
public final class CaseFolder {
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

    public final Path folder;

    public CaseFolder(Path folder) {
        this.folder = folder;
    }

    public CaseFolder file(String name, String text) {
        return file(name, text.getBytes(StandardCharsets.UTF_8));
    }

    public CaseFolder file(String name, byte[] bytes) {
        try {
            Files.write(folder.resolve(name), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return this;
    }

    public CaseFolder yaml(String text) {
        return file("case.yaml", text);
    }

    public CaseFolder sixBus() {
        for (String name : List.of("case.yaml", "forecast.csv", "actual.csv")) {
            file(name, text(TestFiles.project("examples/six-bus/" + name)));
        }
        return this;
    }

    /** The one-farm case; {@code intervals} may be {@code null} for the local day. */
    public CaseFolder farm(String start, String zone, Object intervals, String fileKeys) {
        return yaml(FARM.formatted(start, zone, intervals, fileKeys));
    }

    public CaseFolder series(String text) {
        return file("series.csv", text);
    }

    public static String text(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Case read(String... overrides) {
        return CaseReader.read(folder, List.of(overrides)).value();
    }

    public List<String> warnings(String... overrides) {
        return shown(CaseReader.read(folder, List.of(overrides)).warnings());
    }

    public List<String> errors(String... overrides) {
        return shown(CaseReader.check(folder, List.of(overrides)).errors());
    }

    /** The one error that there must be. */
    public String error(String... overrides) {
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
    public double[] wind(String... overrides) {
        Case day = read(overrides);
        return IntStream.range(0, day.horizon().intervals())
                .mapToDouble(t -> value(day, day.forecast(), "W1", day.horizon().instant(t)))
                .toArray();
    }

    public static void assertComesBack(Case day) {
        CaseText text = CaseText.of(day);
        Case back = text.read();
        assertThat(back.withSeries(day.forecast(), day.actual())).isEqualTo(day);
        for (int second = -300; second <= 300 * day.horizon().withTail().intervals(); second += 200) {
            Instant instant = day.horizon().start().plusSeconds(second);
            assertThat(back.forecast().at(instant)).isEqualTo(day.forecast().at(instant));
            assertThat(back.actual().at(instant)).isEqualTo(day.actual().at(instant));
        }
        assertThat(CaseText.of(back)).isEqualTo(text);
    }

    public static double at(Case day, Timeline timeline, String signal, String isoTime) {
        return value(day, timeline, signal, OffsetDateTime.parse(isoTime).toInstant());
    }

    private static double value(Case day, Timeline timeline, String signal, Instant instant) {
        return timeline.value(Signals.of(day.power(), day.gas()).find(signal).orElseThrow(), instant);
    }
}
