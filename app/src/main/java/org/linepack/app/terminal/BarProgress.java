package org.linepack.app.terminal;

import java.io.PrintWriter;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** Progress for a terminal: one line that is redrawn in place, and erased when the work ends. */
final class BarProgress implements Progress {
    private static final int REDRAW_MILLIS = 150;

    private final RedrawnLine line;
    private final ProgressBar bar;

    BarProgress(String task, long total, PrintWriter err) {
        line = new RedrawnLine(err);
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
}
