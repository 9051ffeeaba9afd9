package org.linepack.app.stream;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Compares result folders. */
final class SameResults {
    private SameResults() {}

    /** Every table and the summary must be the same to the last digit, timings aside. */
    static void assertSame(Path actual, Path expected) throws IOException {
        Map<String, String> files = contents(expected);
        assertThat(files).containsKeys("summary.json");
        Map<String, String> found = contents(actual);
        assertThat(found.keySet()).isEqualTo(files.keySet());
        files.forEach((name, text) -> assertThat(found.get(name)).as(name).isEqualTo(text));
    }

    private static Map<String, String> contents(Path folder) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                String name = file.getFileName().toString();
                if (name.equals("admm.csv")) {
                    contents.put(name, Files.readString(file).replaceAll("(?m),[^,\r\n]*$", ""));
                } else if (name.endsWith(".csv") || name.equals("summary.json")) {
                    contents.put(name, Files.readString(file).replaceAll("\"seconds\" ?: ?[-\\d.E]+", ""));
                }
            }
        }
        return contents;
    }
}
