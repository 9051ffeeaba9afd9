package org.linepack.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.linepack.model.io.CaseReader;

/** How the time to read each kind of file grows with ten times the data. The files are made up here. */
final class Readers {
    private static final int GROWTH = 10;
    private static final double MOST_GROWTH_IN_TIME = 13;
    private static final int ROUNDS = 5;

    /** Writes a file of some size, and returns the case that reads it. */
    @FunctionalInterface
    private interface Maker {
        Path write(Path folder, int size) throws IOException;
    }

    private Readers() {}

    static void measure(Workspace workspace, Consumer<Row> rows) throws IOException {
        rows.accept(growth(workspace, "a series of %,d rows", 20_000, Readers::series));
        rows.accept(growth(workspace, "a series of %,d rows in long form", 20_000, Readers::longSeries));
        rows.accept(growth(workspace, "a workbook of %,d rows", 5_000, Readers::workbook));
        rows.accept(growth(workspace, "a `case.yaml` of %,d pipes", 2_000, Readers::yaml));
        rows.accept(growth(workspace, "a MATPOWER file of %,d buses", 2_000, Readers::matpower));
        rows.accept(growth(workspace, "a GasLib file of %,d pipes", 2_000, Readers::gasLib));
        rows.accept(growth(workspace, "a matgas file of %,d pipes", 2_000, Readers::matgas));
    }

    /** The least of several readings. The small file is read ten times in each, so that both meet the collector alike. */
    private static Row growth(Workspace workspace, String what, int size, Maker maker) throws IOException {
        Path small = maker.write(workspace.newFolder(), size);
        Path large = maker.write(workspace.newFolder(), GROWTH * size);
        double smallSeconds = Double.POSITIVE_INFINITY;
        double largeSeconds = Double.POSITIVE_INFINITY;
        for (int round = 0; round < ROUNDS; round++) {
            smallSeconds = Math.min(smallSeconds, seconds(small, GROWTH));
            largeSeconds = Math.min(largeSeconds, seconds(large, 1));
        }
        double ratio = largeSeconds / smallSeconds;
        return new Row("Read " + String.format(Locale.ROOT, what, GROWTH * size) + ", warm", Row.time(largeSeconds))
                .beside(Row.times(ratio) + " the time for a tenth")
                .target("at most " + Row.times(MOST_GROWTH_IN_TIME), ratio <= MOST_GROWTH_IN_TIME);
    }

    private static double seconds(Path path, int times) {
        long start = System.nanoTime();
        for (int i = 0; i < times; i++) {
            CaseReader.read(path, List.of());
        }
        return (System.nanoTime() - start) / 1e9 / times;
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.rangeClosed(1, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }

    private static LocalDateTime time(int row) {
        return LocalDateTime.of(2020, 1, 1, 0, 0).plusMinutes(5L * (row - 1));
    }

    private static Path loadCase(Path folder, String entry) throws IOException {
        return Files.writeString(
                folder.resolve("case.yaml"), "start: 2020-01-01\npower: {loads: {1: 5}}\nforecast: " + entry);
    }

    private static Path series(Path folder, int rows) throws IOException {
        Files.writeString(folder.resolve("a.csv"), "time,load\n" + lines(rows, i -> time(i) + "," + i % 977 + ".25"));
        return loadCase(folder, "a.csv");
    }

    private static Path longSeries(Path folder, int rows) throws IOException {
        DateTimeFormatter dotted = DateTimeFormatter.ofPattern("dd.MM.uuuu HH:mm", Locale.ROOT);
        Files.writeString(
                folder.resolve("a.csv"),
                "time;zone;mw\n"
                        + lines(
                                rows,
                                i -> dotted.format(time(rows / 2 - (i - 1) / 2)) + ";z" + i % 2 + ";" + i % 977
                                        + ",25"));
        return loadCase(folder, "{file: a.csv, nameColumn: zone, columns: {load: [z0, z1]}}");
    }

    private static Path workbook(Path folder, int rows) throws IOException {
        try (OutputStream out = Files.newOutputStream(folder.resolve("a.xlsx"));
                Workbook book = new Workbook(out, "Linepack", "1.0")) {
            Worksheet sheet = book.newWorksheet("load");
            sheet.value(0, 0, "time");
            sheet.value(0, 1, "load");
            for (int row = 1; row <= rows; row++) {
                sheet.value(row, 0, time(row));
                sheet.value(row, 1, row % 977);
            }
        }
        return loadCase(folder, "a.xlsx");
    }

    private static Path yaml(Path folder, int pipes) throws IOException {
        return Files.writeString(
                folder.resolve("case.yaml"),
                "gas:\n  suppliers: {S: {junction: 1}}\n  junctions:\n"
                        + lines(pipes + 1, i -> "    " + i + ": {minBar: 30, maxBar: 70}") + "  pipes:\n"
                        + lines(
                                pipes,
                                i -> "    P" + i + ": {from: " + i + ", to: " + (i + 1)
                                        + ", lengthKm: 5, diameterM: 0.5, friction: 0.01}"));
    }

    private static Path matpower(Path folder, int buses) throws IOException {
        return Files.writeString(
                folder.resolve("a.m"),
                "function mpc = a\nmpc.version = '2';\nmpc.baseMVA = 100;\nmpc.bus = [\n"
                        + lines(buses, i -> i + " 1 10.5 0 0 0 1 1 0 230 1 1.1 0.9;") + "];\nmpc.gen = [\n"
                        + lines(buses / 5, i -> 5 * i + " 0 0 0 0 1 100 1 80 0;") + "];\nmpc.branch = [\n"
                        + lines(buses - 1, i -> i + " " + (i + 1) + " 0 0.01 0 100 0 0 0 0 1 -30 30;")
                        + "];\nmpc.gencost = [\n"
                        + lines(buses / 5, i -> "2 0 0 3 0.01 20 0;") + "];\n");
    }

    private static Path gasLib(Path folder, int pipes) throws IOException {
        String limits = value("pressureMin", 30, "bar") + value("pressureMax", 70, "bar");
        String gas = value("flowMin", 0, "m_cube_per_s")
                + value("flowMax", 90, "m_cube_per_s")
                + value("gasTemperature", 280, "K")
                + value("normDensity", 0.8, "kg_per_m_cube")
                + value("molarMass", 18, "kg_per_kmol")
                + value("pseudocriticalPressure", 46, "bar")
                + value("pseudocriticalTemperature", 190, "K");
        String pipe = value("length", 5, "km") + value("diameter", 500, "mm") + value("roughness", 0.05, "mm");
        return Files.writeString(
                folder.resolve("a.net"),
                "<network><nodes><source id='0'>" + limits + gas + "</source>\n"
                        + lines(pipes, i -> "<innode id='" + i + "'>" + limits + "</innode>")
                        + "</nodes><connections>\n"
                        + lines(
                                pipes,
                                i -> "<pipe id='p" + i + "' from='" + (i - 1) + "' to='" + i + "'>" + pipe + "</pipe>")
                        + "</connections></network>");
    }

    private static String value(String name, double value, String unit) {
        return "<" + name + " value='" + value + "' unit='" + unit + "'/>";
    }

    private static Path matgas(Path folder, int pipes) throws IOException {
        return Files.writeString(
                folder.resolve("a.m"),
                "function mgc = a\nmgc.units = 'si';\nmgc.junction = [\n"
                        + lines(pipes + 1, i -> i + " 3e6 7e6 5e6 " + (i == 1 ? 1 : 0) + " 1") + "];\nmgc.pipe = [\n"
                        + lines(pipes, i -> i + " " + i + " " + (i + 1) + " 0.5 5000 0.01 3e6 7e6 1") + "];\n");
    }
}
