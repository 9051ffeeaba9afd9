package org.linepack.app.cli;

import java.io.PrintWriter;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarConsumer;
import me.tongfei.progressbar.ProgressBarStyle;

/** Progress for a terminal: one line that is redrawn in place, and erased when the work ends. */
final class BarProgress implements Progress {
    private static final int COLUMNS = 79;
    private static final int REDRAW_MILLIS = 150;

    private final Line line;
    private final ProgressBar bar;

    BarProgress(String task, long total, PrintWriter err) {
        line = new Line(err);
        bar = new ProgressBarBuilder()
                .setTaskName(Terminal.printable(task))
                .setInitialMax(total)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(REDRAW_MILLIS)
                .setConsumer(line)
                .continuousUpdate()
                .build();
    }

    @Override
    public void at(long done, String detail) {
        bar.stepTo(done).setExtraMessage(Terminal.printable(detail));
    }

    @Override
    public void close() {
        bar.close();
        line.close();
    }

    /** Draws with a carriage return alone, which needs no native terminal library. */
    private static final class Line implements ProgressBarConsumer {
        private final PrintWriter err;
        private boolean closed;

        Line(PrintWriter err) {
            this.err = err;
        }

        @Override
        public int getMaxRenderedLength() {
            return COLUMNS;
        }

        @Override
        public synchronized void accept(String rendered) {
            if (!closed) {
                err.print(Terminal.format("\r%-" + COLUMNS + "." + COLUMNS + "s\r", rendered));
                err.flush();
            }
        }

        @Override
        public synchronized void close() {
            accept("");
            closed = true;
        }
    }
}
