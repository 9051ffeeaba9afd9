package org.linepack.app.terminal;

import java.io.PrintWriter;
import java.util.regex.Pattern;
import org.linepack.model.Problem;

/** Where a command speaks: results on standard output; progress, warnings and errors on standard error. */
public record Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
    /** Names come from users' files, and must not move the cursor or retitle the window. */
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}&&[^\\n\\t]]");

    static String printable(String text) {
        return CONTROLS.matcher(text).replaceAll("?");
    }

    /** Prints a line of the result. */
    public void say(String line) {
        out.println(printable(line));
    }

    /** Prints a line that is not part of the result. */
    public void note(String line) {
        err.println(printable(line));
    }

    public void warn(Problem problem) {
        note("warning: " + problem);
    }

    /** Says nothing after Ctrl-C, which makes whatever is under way fail. */
    public void error(String message) {
        if (!isStopping()) {
            note("error: " + message);
        }
    }

    /** Starts to show work of {@code total} steps. */
    public Progress progress(String task, long total) {
        return interactive ? new BarProgress(task, total, err) : new PlainProgress(task, total, this);
    }

    private static boolean isStopping() {
        try {
            Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
            return false;
        } catch (IllegalStateException shuttingDown) {
            return true;
        }
    }
}
