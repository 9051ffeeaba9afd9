package org.linepack.app.cli;

import org.jspecify.annotations.Nullable;
import org.linepack.app.terminal.Terminal;
import org.linepack.app.text.CliText;
import org.linepack.engine.study.ShedRisk;
import picocli.CommandLine.Option;

/** Lets a script fail on shed load. */
final class ShedGate {
    @Option(
            names = "--require-shed-below",
            paramLabel = "MWH",
            converter = NumberRanges.NotNegative.class,
            description = "Exit with 3 unless less load than this is shed; 0 allows none.")
    @Nullable
    Double limitMwh;

    /**
     * Says so if the limit is missed.
     *
     * @param what such as {@code the replay sheds}
     */
    boolean passes(String what, double shedMwh, Terminal terminal) {
        if (limitMwh == null || shedMwh < limitMwh || shedMwh <= ShedRisk.NO_SHED_MWH) {
            return true;
        }
        terminal.error(what + " " + CliText.mwh(shedMwh) + ", and --require-shed-below is " + CliText.plain(limitMwh));
        return false;
    }
}
