package org.linepack.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A run of the launcher as a process of its own, timed from start to exit. */
final class Launch {
    private static final Duration LONGEST = Duration.ofMinutes(10);
    private static final int POLL_MILLIS = 50;

    /**
     * What a run took.
     *
     * @param peakMb the most resident memory, or 0 where the system does not tell
     */
    record Measured(double seconds, long peakMb, Path results) {
        String describe() {
            return Row.time(seconds) + (peakMb > 0 ? ", " + peakMb + " MB" : "");
        }

        JsonNode summary(String stage) throws IOException {
            return new ObjectMapper()
                    .readTree(results.resolve("summary.json").toFile())
                    .required(stage);
        }
    }

    private final Workspace workspace;
    private final List<String> arguments;
    private final List<String> prefix = new ArrayList<>();
    private final List<String> javaOptions = new ArrayList<>();

    Launch(Workspace workspace, List<String> arguments) {
        this.workspace = workspace;
        this.arguments = arguments;
    }

    Launch java(String option) {
        javaOptions.add(option);
        return this;
    }

    /** Confines the process, with its compiler and collector threads, to one core. */
    Launch onOneCore() {
        prefix.addAll(List.of("taskset", "--cpu-list", "0"));
        return this;
    }

    /** The builder of a process whose output goes to a log. */
    ProcessBuilder builder(Path log) {
        List<String> command = new ArrayList<>(prefix);
        command.add(workspace.root().resolve("linepack").toString());
        command.addAll(arguments);
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().put("JAVA_OPTS", String.join(" ", javaOptions));
        return builder;
    }

    /** The run with the median time. */
    Measured median(int runs) throws IOException, InterruptedException {
        List<Measured> all = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            all.add(once());
        }
        all.sort(Comparator.comparingDouble(Measured::seconds));
        return all.get(runs / 2);
    }

    Measured once() throws IOException, InterruptedException {
        Path folder = workspace.newFolder();
        Path log = folder.resolve("log");
        Path results = folder.resolve("results");
        ProcessBuilder builder = builder(log);
        if (!List.of("--help", "check").contains(arguments.get(0))) {
            builder.command().addAll(List.of("--out", results.toString()));
        }
        long start = System.nanoTime();
        Process process = builder.start();
        long peakMb = 0;
        try {
            while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                peakMb = Math.max(peakMb, peakMb(process));
                if (System.nanoTime() - start > LONGEST.toNanos()) {
                    throw new IOException(this + " did not end in " + LONGEST.toMinutes() + " minutes");
                }
            }
        } finally {
            process.destroy();
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        if (process.exitValue() != 0) {
            throw new IOException(this + " exited with " + process.exitValue() + ":\n" + Files.readString(log));
        }
        return new Measured(seconds, peakMb, results);
    }

    private static long peakMb(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
                    .filter(line -> line.startsWith("VmHWM:"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024)
                    .sum();
        } catch (IOException endedOrNotLinux) {
            return 0;
        }
    }

    @Override
    public String toString() {
        return "linepack " + String.join(" ", arguments);
    }
}
