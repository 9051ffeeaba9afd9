package org.linepack.app.cli;

import org.jspecify.annotations.Nullable;
import org.linepack.app.study.Risk;
import picocli.CommandLine.Option;

/** Lets a script fail on shed load. */
final class ShedGate {
    @Option(
            names = "--require-shed-below",
            paramLabel = "MWH",
            converter = Bounds.NotNegative.class,
            description = "Exit with 3 unless less load than this is shed; 0 allows none.")
    @Nullable
    Double limitMwh;

    boolean isSet() {
        return limitMwh != null;
    }

    /**
     * Says so if the limit is missed.
     *
     * @param what such as {@code the replay sheds}
     */
    boolean passes(String what, double shedMwh, Terminal terminal) {
        if (limitMwh == null || shedMwh < limitMwh || shedMwh <= Risk.NO_SHED_MWH) {
            return true;
        }
        terminal.error(what + " " + Words.mwh(shedMwh) + ", and --require-shed-below is " + Words.plain(limitMwh));
        return false;
    }
}
