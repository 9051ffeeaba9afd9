package org.linepack.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.linepack.app.terminal.Progress;
import org.linepack.app.terminal.Terminal;
import org.linepack.model.testing.TestFiles;

class UsageTest {
    @Test
    void helpIsAResultAndNoCommandIsAMistake() {
        assertThat(CliRun.of("--help").exits(0).out()).contains("Usage: linepack", "Exit status");
        assertThat(CliRun.of().exits(2).err()).contains("Usage: linepack");
    }

    @Test
    void aMistypedCommandGetsASuggestion() {
        assertThat(CliRun.of("hepl").exits(2).err()).contains("hepl", "linepack help");
    }

    @Test
    void helpListsEachOptionOnceUnderItsHeading() {
        assertThat(CliRun.of("run", "--help").exits(0).out())
                .containsOnlyOnce("--speed=N")
                .containsSubsequence(
                        "--set",
                        "--help",
                        "measurements:",
                        "--speed",
                        "embedded unless",
                        "--kafka=",
                        "consoles:",
                        "--webhook");
    }

    @Test
    void theManualNamesEveryCommandAndNoOptionThatIsNotThere() throws IOException {
        String manual = Files.readString(TestFiles.project("docs/commands.md"));
        PrintWriter nowhere = new PrintWriter(new StringWriter());
        Set<String> commands = Cli.commandLine(new Terminal(nowhere, nowhere, false))
                .getSubcommands()
                .keySet();
        String help = commands.stream()
                .map(name -> CliRun.of(name, "--help").exits(0).out())
                .collect(Collectors.joining());

        assertThat(commands).allMatch(name -> name.equals("help") || manual.contains("| `" + name));
        assertThat(Pattern.compile("--[a-z][a-z-]+").matcher(manual).results().map(MatchResult::group))
                .allMatch(help::contains);
    }

    @Test
    void aLogGetsAFewLinesOfProgress() {
        assertThat(progressOfADay(false).lines())
                .containsExactly("Replaying ...", "  72 of 288", "  144 of 288", "  216 of 288", "  288 of 288");
    }

    @Test
    void aTerminalGetsABarThatIsErased() {
        assertThat(progressOfADay(true))
                .contains("288/288")
                .doesNotContain("\n")
                .endsWith("   \r");
    }

    private static String progressOfADay(boolean interactive) {
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(new PrintWriter(new StringWriter()), new PrintWriter(err), interactive);
        try (Progress progress = terminal.progress("Replaying", 288)) {
            for (int done = 1; done <= 288; done++) {
                progress.at(done, "");
            }
        }
        return err.toString();
    }
}
