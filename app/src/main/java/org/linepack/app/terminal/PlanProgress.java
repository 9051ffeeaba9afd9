package org.linepack.app.terminal;

import java.time.Duration;
import java.util.Optional;
import java.util.Timer;
import java.util.TimerTask;
import org.linepack.app.text.CliText;
import org.linepack.dayahead.PlanListener;
import org.linepack.engine.run.PlanNarrator;
import org.linepack.model.plan.AdmmIteration;

/**
 * Shows what the planner is doing, and the time that it has used. A terminal has one line, which is redrawn. A log has
 * a line for each stage, for some of the iterations, and after each long silence.
 */
public final class PlanProgress implements PlanListener, AutoCloseable {
    private static final long TICK_MILLIS = 500;
    private static final int ITERATIONS_PER_LINE = 10;
    private static final double SECONDS_PER_LINE = 2;
    private static final double LONGEST_SILENCE_SECONDS = 30;

    private final Terminal terminal;
    private final String ofLimit;
    private final Optional<RedrawnLine> line;
    private final Timer clock = new Timer("linepack-plan-progress", true);
    private final long startNanos = System.nanoTime();
    private String latest = "starting";
    private boolean isLatestLogged = true;
    private double loggedAtSeconds;
    private boolean closed;

    public PlanProgress(String name, Optional<Duration> timeLimit, Terminal terminal) {
        this.terminal = terminal;
        ofLimit = timeLimit
                .map(limit -> " of " + CliText.plain(limit.toMillis() / 1000.0))
                .orElse("");
        line = terminal.interactive() ? Optional.of(new RedrawnLine(terminal.err())) : Optional.empty();
        if (line.isEmpty()) {
            terminal.note("Planning " + name + " ...");
        }
        clock.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        tick();
                    }
                },
                TICK_MILLIS,
                TICK_MILLIS);
    }

    @Override
    public synchronized void iteration(AdmmIteration step) {
        latest = PlanNarrator.describe(step);
        isLatestLogged = false;
        show(step.iteration() == 1 || step.iteration() % ITERATIONS_PER_LINE == 0 || quietSeconds() > SECONDS_PER_LINE);
    }

    /** The iteration before a stage is logged too, since its residuals say where the two sides stopped. */
    @Override
    public synchronized void stage(String what) {
        if (!what.equals(latest)) {
            show(!isLatestLogged);
            latest = what;
            show(true);
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        clock.cancel();
        line.ifPresent(RedrawnLine::close);
    }

    private synchronized void tick() {
        if (!closed) {
            show(quietSeconds() > LONGEST_SILENCE_SECONDS);
        }
    }

    private void show(boolean isWorthLogging) {
        String status = CliText.format("%.1f%s s: %s", seconds(), ofLimit, latest);
        if (line.isPresent()) {
            line.get().accept(Terminal.printable("Planning, " + status));
        } else if (isWorthLogging) {
            terminal.note("  " + status);
            isLatestLogged = true;
            loggedAtSeconds = seconds();
        }
    }

    private double quietSeconds() {
        return seconds() - loggedAtSeconds;
    }

    private double seconds() {
        return (System.nanoTime() - startNanos) / 1e9;
    }
}
