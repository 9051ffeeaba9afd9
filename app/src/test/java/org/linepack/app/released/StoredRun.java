package org.linepack.app.released;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linepack.app.cli.CliRun;

/** A line of a release's {@code runs.txt}: a folder of results, and the command that wrote it for the release's case. */
record StoredRun(Release release, String name, String command, List<String> options) {
    static List<StoredRun> all() throws IOException {
        List<StoredRun> runs = new ArrayList<>();
        for (Release release : Release.all()) {
            for (String line : release.entries("runs.txt")) {
                List<String> words = List.of(line.split(" +"));
                runs.add(new StoredRun(release, words.get(0), words.get(1), words.subList(2, words.size())));
            }
        }
        return runs;
    }

    Path folder() {
        return release.folder().resolve(name);
    }

    /** What the command gave to {@code --set}. */
    List<String> overrides() {
        return IntStream.range(1, options.size())
                .filter(i -> options.get(i - 1).equals("--set"))
                .mapToObj(options::get)
                .toList();
    }

    /** Gives the same command to today's program. */
    CliRun repeat(Path out) {
        return CliRun.of(Stream.<Object>concat(Stream.of(command, release.folder(), "--out", out), options.stream())
                .toArray());
    }

    @Override
    public String toString() {
        return release + "/" + name;
    }
}
