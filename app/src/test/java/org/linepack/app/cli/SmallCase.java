package org.linepack.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes cases that are small enough to work by hand. They start at midnight on 10 April 2024, in UTC. */
public final class SmallCase {
    /** A gas-fired unit, a cheap one that is flat out, a farm, and 20 km of pipe that can fuel 100 MW. */
    private static final String WINDY = """
            frp: {percentOfPeakPerHour: 30}
            power:
              shedCost: 1000
              loads: {1: 200}
              units:
                G: {bus: 1, maxMw: 150, cost: {linear: 40}, junction: b, fuelKgPerMwh: 180}
                C: {bus: 1, maxMw: 60, cost: {linear: 20}}
              wind:
                W: {bus: 1, capacityMw: 100}
            gas:
              junctions:
                a: {minBar: 30, maxBar: 34}
                b: {minBar: 30, maxBar: 34}
              pipes:
                ab: {from: a, to: b, lengthKm: 20, diameterM: 0.2, friction: 0.01}
              suppliers:
                S: {junction: a, maxKgPerS: 5, price: 0.2}
            """;

    private static final LocalDateTime START = LocalDateTime.parse("2024-04-10T00:00");

    private final Path folder;
    private final StringBuilder yaml = new StringBuilder("format: 1\nname: small\nstart: " + START + "\n");

    private SmallCase(Path folder, int intervals, String keys) throws IOException {
        this.folder = Files.createDirectories(folder);
        yaml.append("intervals: ").append(intervals).append('\n').append(keys);
    }

    public static SmallCase of(Path folder, int intervals, String keys) throws IOException {
        return new SmallCase(folder, intervals, keys);
    }

    /**
     * Two hours with a forecast of 50 MW of wind, and series for six. The real wind drops to 10 MW in the second hour of
     * each two, when G would need 130 MW.
     */
    public static Path windy(Path folder) throws IOException {
        return of(folder, 24, WINDY)
                .series("forecast", "W", 0, 72, t -> 50)
                .series("actual", "W", 0, 72, t -> t % 24 < 12 ? 50 : 10)
                .write();
    }

    /** Adds a file with a row for each interval from {@code first} to {@code last}. */
    public SmallCase series(String key, String columns, int first, int last, IntFunction<Object> cells)
            throws IOException {
        String rows = IntStream.rangeClosed(first, last)
                .mapToObj(t -> START.plusMinutes(5L * t) + "," + cells.apply(t) + "\n")
                .collect(Collectors.joining());
        Files.writeString(folder.resolve(key + ".csv"), "time," + columns + "\n" + rows);
        yaml.append(key).append(": ").append(key).append(".csv\n");
        return this;
    }

    public Path write() throws IOException {
        Files.writeString(folder.resolve("case.yaml"), yaml);
        return folder;
    }
}
