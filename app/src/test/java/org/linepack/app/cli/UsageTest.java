package org.linepack.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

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
