package org.linepack.app.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.linepack.app.cli.CliRun;
import org.linepack.model.testing.TestFiles;

/** Runs the manual's commands for a live feed, on a port of its own. */
class KcatTest {
    @TempDir
    Path folder;

    @Test
    void kcatDrivesADayWithOneMalformedMeasurementAndOneRepeated() throws IOException, InterruptedException {
        TestFiles.program("kcat", "kcat");
        String port = Integer.toString(Launched.freePort());
        Matcher blocks = Pattern.compile("(?s)```sh\n(.*?)```")
                .matcher(Files.readString(TestFiles.project("docs/events.md"))
                        .replace("9092", port)
                        .replace(
                                "examples/six-bus",
                                TestFiles.project("examples/six-bus").toString()));
        List<String> commands =
                blocks.results().map(block -> block.group(1).strip()).toList();
        List<String> live = List.of(only(commands, "--live").split(" +"));

        try (Launched run = Launched.start(folder, Map.of(), live.subList(1, live.size()))) {
            CliRun.of(
                            "run",
                            TestFiles.project("examples/six-bus"),
                            "--kafka",
                            "none",
                            "--out",
                            folder.resolve("recorded"))
                    .exits(0);
            run.awaitOutput("waits for measurements");

            shell(only(commands, "forty"));
            String letters = shell(only(commands, "dead-letters"));
            shell(only(commands, "awk"));
            run.exits(0);

            assertThat(letters).contains("the value of W1 must be a number");
            SameResults.assertSame(folder.resolve("results/six-bus"), folder.resolve("recorded"));
        }
    }

    private static String only(List<String> commands, String word) {
        List<String> found =
                commands.stream().filter(command -> command.contains(word)).toList();
        assertThat(found).as("the manual's command with " + word).hasSize(1);
        return found.get(0);
    }

    private String shell(String script) throws IOException, InterruptedException {
        Path output = Files.createTempFile(folder, "kcat", ".txt");
        Process shell = new ProcessBuilder("sh", "-ec", script)
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            assertThat(shell.waitFor(Launched.PATIENCE.toSeconds(), TimeUnit.SECONDS))
                    .as(script)
                    .isTrue();
        } finally {
            shell.descendants().forEach(ProcessHandle::destroyForcibly);
            shell.destroyForcibly();
        }
        String printed = new String(Files.readAllBytes(output), UTF_8);
        assertThat(shell.exitValue()).as(printed).isZero();
        return printed;
    }
}
