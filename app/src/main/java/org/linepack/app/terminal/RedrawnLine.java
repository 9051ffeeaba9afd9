package org.linepack.app.terminal;

import java.io.PrintWriter;
import me.tongfei.progressbar.ProgressBarConsumer;
import org.linepack.app.text.CliText;

/** A line of a terminal that is drawn over with a carriage return alone, which needs no native library. */
final class RedrawnLine implements ProgressBarConsumer {
    private static final int COLUMNS = 79;

    private final PrintWriter err;
    private boolean closed;

    RedrawnLine(PrintWriter err) {
        this.err = err;
    }

    @Override
    public int getMaxRenderedLength() {
        return COLUMNS;
    }

    @Override
    public synchronized void accept(String rendered) {
        if (!closed) {
            err.print(CliText.format("\r%-" + COLUMNS + "." + COLUMNS + "s\r", rendered));
            err.flush();
        }
    }

    /** Erases the line. */
    @Override
    public synchronized void close() {
        accept("");
        closed = true;
    }
}
