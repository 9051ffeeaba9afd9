package org.linepack.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.linepack.app.results.Results;
import org.linepack.model.testing.TestFiles;

/** The archive that {@code mvn package} leaves, unpacked and used as a user would. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "it runs the shell launcher")
class ArchiveIT {
    private static final String NAME = "linepack-" + System.getProperty("linepack.version");
    private static final Path THIS_JDK = Path.of(System.getProperty("java.home"));

    private record Ended(int status, String out, String err) {}

    @TempDir
    static Path folder;

    private static Path home;
    private static String launcher;

    @BeforeAll
    static void unpackUnderANameWithASpace() throws Exception {
        Path parent = Files.createDirectory(folder.resolve("my tools"));
        Files.createDirectory(folder.resolve("tmp"));
        succeeds(
                THIS_JDK,
                "tar",
                "-xzf",
                TestFiles.project("app/target/" + NAME + ".tar.gz").toString(),
                "-C",
                parent.toString());
        home = parent.resolve(NAME);
        launcher = home.resolve("bin/linepack").toString();
    }

    @Test
    void aNewUserRunsTheDemo() throws Exception {
        runsTheDemo(THIS_JDK, "demo");
    }

    @Test
    @Tag("large")
    void soDoesOneWithJava25() throws Exception {
        Optional<Path> jdk;
        try (Stream<Path> installed = Files.list(THIS_JDK.getParent())) {
            jdk = installed.filter(ArchiveIT::isJava25).findFirst();
        }
        Assumptions.assumeTrue(jdk.isPresent(), "no JDK 25 is installed beside " + THIS_JDK);
        runsTheDemo(jdk.orElseThrow(), "demo 25");
    }

    @Test
    void aLinkOnThePathFindsItsHome() throws Exception {
        Path link = Files.createSymbolicLink(folder.resolve("linepack"), Path.of(launcher));

        assertThat(succeeds(THIS_JDK, link.toString(), "--version").out())
                .isEqualTo(NAME.replaceFirst("-", " ") + "\n");
    }

    @Test
    void aMissingJavaIsNamed() throws Exception {
        Ended ended = end(start(folder.resolve("no java"), launcher, "--help"));

        assertThat(ended.status()).isEqualTo(1);
        assertThat(ended.err()).contains("no java/bin/java was not found");
    }

    @Test
    void bashCompletesCommandsAndValues() throws Exception {
        String script = """
                source "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); COMP_LINE="$*"
                _complete_linepack 2>/dev/null; echo "${COMPREPLY[@]}"
                """;
        String bash = TestFiles.program("bash", "bash").toString();
        String completion = home.resolve("completion/linepack.bash").toString();

        assertThat(Path.of(completion)).content().startsWith("#!");
        assertThat(succeeds(THIS_JDK, bash, "-c", script, completion, "linepack", "swe")
                        .out())
                .isEqualTo("sweep\n");
        assertThat(succeeds(THIS_JDK, bash, "-c", script, completion, "linepack", "plan", "--method", "cen")
                        .out())
                .isEqualTo("central\n");
    }

    @Test
    void everyLibraryHasItsLicenceNamed() throws IOException {
        String listed = Files.readString(home.resolve("licences/THIRD-PARTY.txt"));
        Set<String> jars = Pattern.compile("\\([^\\s:()]+:([^\\s:]+):(\\S+) - ")
                .matcher(listed)
                .results()
                .map(library -> library.group(1) + "-" + library.group(2))
                .collect(Collectors.toSet());

        assertThat(home.resolve("lib").toFile().list())
                .isNotEmpty()
                .allMatch(jar -> jar.startsWith("linepack-") || jars.stream().anyMatch(jar::startsWith));
        assertThat(listed).doesNotContain("Unknown license");
        assertThat(home.resolve("licences").toFile().list()).anyMatch(name -> name.startsWith("kafka-clients"));
        assertThat(home.resolve("bin/linepack.cmd")).content().startsWith("@echo off\r\n");
    }

    @Test
    @Tag("large")
    void aStudyThatIsStoppedLeavesNoResultsAndResumes() throws Exception {
        Path out = folder.resolve("study");
        String[] command = {
            launcher, "study", home.resolve("examples/six-bus").toString(), "--scenarios", "24", "--out", out.toString()
        };
        Process first = start(THIS_JDK, command);
        try {
            await().atMost(Duration.ofMinutes(3))
                    .pollInterval(Duration.ofMillis(20))
                    .until(() -> Files.readString(folder.resolve("err")).contains(" of 25"));
        } finally {
            first.destroy();
        }
        assertThat(end(first).err()).doesNotContain("error", "\tat ");
        assertThat(out.toFile().list()).containsExactly(".linepack-resume");

        assertThat(succeeds(THIS_JDK, command).out()).contains("were done before");
    }

    private static void runsTheDemo(Path jdk, String name) throws Exception {
        Path out = folder.resolve(name + " results");
        succeeds(jdk, launcher, "init", name);
        Ended run = succeeds(jdk, launcher, "run", name, "--out", out.toString());

        assertThat(new Results(out).number("replay", "shedPercent")).isCloseTo(1.86, within(0.15));
        assertThat(run.out()).startsWith("The plan costs");
        assertThat(run.err()).doesNotContainIgnoringCase("warning", "kafka.", "slf4j");
        assertThat(folder.resolve("tmp")).isEmptyDirectory();
    }

    private static boolean isJava25(Path jdk) {
        try {
            return Files.readString(jdk.resolve("release")).contains("JAVA_VERSION=\"25");
        } catch (IOException notAJdk) {
            return false;
        }
    }

    private static Ended succeeds(Path jdk, String... command) throws Exception {
        Ended ended = end(start(jdk, command));
        assertThat(ended.status())
                .as("the status of %s after:%n%s", List.of(command), ended.err())
                .isZero();
        return ended;
    }

    private static Process start(Path jdk, String... command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile());
        builder.environment()
                .putAll(Map.of(
                        "JAVA_HOME", jdk.toString(),
                        "JAVA_OPTS", "-Djava.io.tmpdir=tmp",
                        "XDG_CACHE_HOME", folder.resolve("my cache").toString()));
        return builder.start();
    }

    private static Ended end(Process process) throws Exception {
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("it ends").isTrue();
        } finally {
            process.destroyForcibly();
        }
        return new Ended(
                process.exitValue(), Files.readString(folder.resolve("out")), Files.readString(folder.resolve("err")));
    }
}
