package org.linepack.model.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.linepack.formats.series.SavedFilesTest;
import org.linepack.formats.testing.CaseFolder;
import org.linepack.formats.testing.SampleNetworks;

/** Whatever is done to a file, reading gives a sound case or errors that each have a place. */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MutationTest {
    private static final int ROUNDS = Integer.getInteger("linepack.mutations", 200);
    private static final List<String> TOKENS = List.of(
            "",
            "0",
            "-1",
            "1e308",
            "1e-320",
            "NaN",
            "Inf",
            "-Inf",
            "99999999999999999999",
            "2147483648",
            "25",
            "null",
            "[",
            "]",
            "{}",
            "[]",
            "}",
            "'",
            "\"",
            ",",
            ";",
            ":",
            "\n",
            "\t",
            " ",
            "&a",
            "*a",
            "<<",
            "%",
            "%{",
            "...",
            "<",
            "&x;",
            "(",
            ")",
            "=",
            "\\",
            "\\U9",
            "\0",
            "é",
            "\u0085",
            "\u2003",
            "24:00",
            "+99:00",
            "time",
            "0000");

    private static final String YAML = """
            format: 1
            start: 2024-11-03T01:00
            timeZone: America/Chicago
            intervals: 3
            forecast: [{file: long.csv, where: {kind: wind}, nameColumn: zone, valueColumn: mw, columns: {W1: [a, b]}, stamps: end}]
            actual: [wide.csv, {file: hours.csv, periodMinutes: 60, unit: MWh, dateOrder: mdy, scale: 1}]
            initial: {mw: {G1: 20}, pressureBar: {a: 50}}
            frp: {shortfallCost: [{mw: 1, cost: 5}, {cost: 9}], deployMinutes: 10}
            alarms: {fuel-cut: {thresholdMw: 2}}
            power:
              file: tiny.m
              units:
                G1: {junction: out, fuelKgPerMwh: 150, cost: {points: [[0, 0], [200, 900]]}}
              wind: {W1: &farm {bus: 7, capacityMw: 50}}
            gas:
              file: a.net
              nomination: a.scn
              segmentKm: 5
              suppliers: {in: {pressureBar: 60}}
            """;

    private static final Map<String, String> FILES = Map.of(
            "case.yaml",
            YAML,
            "tiny.m",
            SampleNetworks.MATPOWER,
            "a.net",
            SampleNetworks.GASLIB,
            "a.scn",
            SampleNetworks.NOMINATION,
            "gas.m",
            SampleNetworks.MATGAS,
            "long.csv",
            """
            Title
            time;Time Zone;kind;zone;mw
            03.11.2024 01:00;CDT;wind;a;1,5
            03.11.2024 01:00;CDT;wind;b;2
            03.11.2024 01:00;CST;wind;a;1.234
            03.11.2024 01:00;CST;wind;b;3
            """,
            "wide.csv",
            "time,load (MW),G1.on,L1.limitMw\n2024-11-03T01:00,90,1,none\n2024-11-03T01:30,91,,5\n2024-11-03T01:00,92,0,7\n",
            "hours.csv",
            "DELIVERY_DATE,HOUR_ENDING,W1,DSTFlag\n11/03/2024,01:00,5,N\n11/03/2024,02:00,6,N\n11/03/2024,02:00,7,Y\n");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"case.yaml", "tiny.m", "a.net", "a.scn", "gas.m", "long.csv", "wide.csv", "hours.csv"})
    void aMutatedTextFile(String name) {
        CaseFolder scratch = new CaseFolder(folder);
        FILES.forEach(scratch::file);
        survive(
                scratch,
                name,
                name.equals("gas.m") ? folder.resolve(name) : folder,
                FILES.get(name).getBytes(StandardCharsets.UTF_8),
                MutationTest::mutate);
    }

    @ParameterizedTest
    @ValueSource(strings = {"case.yaml", "gen.csv"})
    void aMutatedCaseWithStartsStoresAndAreas(String name) {
        Map<String, String> files = Map.of(
                "tiny.m",
                SampleNetworks.MATPOWER,
                "wide.csv",
                "time,north\n2024-04-10T00:00,90\n",
                "gen.csv",
                """
                GEN UID,Unit Type,Fuel,Min Down Time Hr,Min Up Time Hr,Start Time Cold Hr,Start Heat Cold MBTU,Start Heat Hot MBTU,Fuel Price $/MMBTU
                G1,CC,NG,4.5,8,12,700,300,3.5
                G3,CT,Oil,1,1,0,5,5,10
                """,
                "case.yaml",
                """
                start: 2024-04-10T00:00
                intervals: 1
                forecast: wide.csv
                initial: {hoursOn: {G1: 2}, mw: {G1: 20}, storedMwh: {B: 3}, tankMwh: {G1: 5}}
                power:
                  file: tiny.m
                  unitFile: gen.csv
                  commit: true
                  areas: {1: {series: north}}
                  batteries: {B: {bus: 7, maxMw: 5, capacityMwh: 9, roundTripPercent: 80}}
                  units:
                    G1:
                      fuelKgPerMwh: 150
                      commit: {startFuelKg: 900, startCost: [{afterHoursOff: 0, cost: 5}, {afterHoursOff: 2, cost: 8}]}
                      backupFuel: {tankMwh: 9, extraCostPerMwh: 50, maxMw: 90}
                """);
        CaseFolder scratch = new CaseFolder(folder);
        files.forEach(scratch::file);
        survive(scratch, name, folder, files.get(name).getBytes(StandardCharsets.UTF_8), MutationTest::mutate);
    }

    @Test
    void aMutatedWorkbook() throws IOException {
        CaseFolder scratch = new CaseFolder(folder).farm("2024-01-20T23:55", "UTC", 2, "");
        Path original = Files.write(folder.resolve("original.xlsx"), SavedFilesTest.workbook("wind"));
        survive(
                scratch,
                "series.csv",
                folder,
                Files.readAllBytes(original),
                (bytes, random) -> random.nextInt(4) == 0 ? mutate(bytes, random) : mutateInside(original, random));
    }

    private static void survive(
            CaseFolder scratch, String name, Path target, byte[] sound, BiFunction<byte[], Random, byte[]> mutation) {
        scratch.file(name, sound);
        assertThat(CaseReader.check(target, List.of()).errors()).isEmpty();
        int refused = 0;
        for (int seed = 0; seed < ROUNDS; seed++) {
            byte[] bytes = mutation.apply(sound, new Random(seed * 7919L));
            scratch.file(name, bytes);
            try {
                CaseCheck check = CaseReader.check(target, List.of());
                assertThat(check.errors())
                        .allMatch(error ->
                                !error.place().isBlank() && !error.cause().contains("Exception"));
                check.value()
                        .ifPresent(day -> assertThat(CaseText.of(day).read().forecastAt(0))
                                .isEqualTo(day.forecastAt(0)));
                refused += check.errors().isEmpty() ? 0 : 1;
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError(
                        "seed " + seed + " of " + name + ":\n" + new String(bytes, StandardCharsets.UTF_8), e);
            }
        }
        assertThat(refused).as("mutations refused").isBetween(ROUNDS / 10, ROUNDS - 1);
    }

    private static byte[] mutate(byte[] sound, Random random) {
        StringBuilder text = new StringBuilder(new String(sound, StandardCharsets.ISO_8859_1));
        for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
            int at = random.nextInt(text.length());
            int end = at;
            while (end < text.length() && Character.isLetterOrDigit(text.charAt(end))) {
                end++;
            }
            int lineStart = text.lastIndexOf("\n", at) + 1;
            int lineEnd = Math.max(lineStart, text.indexOf("\n", at) + 1);
            String token = new String(
                    TOKENS.get(random.nextInt(TOKENS.size())).getBytes(StandardCharsets.UTF_8),
                    StandardCharsets.ISO_8859_1);
            switch (random.nextInt(10)) {
                case 0 -> text.setCharAt(at, (char) random.nextInt(256));
                case 1 -> text.delete(at, at + random.nextInt(20));
                case 2 -> text.setLength(at);
                case 3 -> text.delete(lineStart, lineEnd);
                case 4 -> text.insert(lineStart, text.substring(lineStart, lineEnd));
                case 5 -> text.insert(at, token);
                default -> text.replace(at, end, token);
            }
        }
        return text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    /** Damages some parts of an archive and leaves the archive itself sound. */
    private static byte[] mutateInside(Path archive, Random random) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile in = new ZipFile(archive.toFile());
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry : in.stream().toList()) {
                byte[] part = in.getInputStream(entry).readAllBytes();
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(random.nextInt(4) == 0 ? mutate(part, random) : part);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
