package org.linepack.app.terminal;

/** Progress for a log: a line at each quarter of the work, and one more whenever it has been quiet for long. */
final class PlainProgress implements Progress {
    private static final int PARTS = 4;
    private static final long LONGEST_SILENCE_NANOS = 30_000_000_000L;

    private final long total;
    private final Terminal terminal;
    private long shownPart;
    private long shownAtNanos = System.nanoTime();

    PlainProgress(String task, long total, Terminal terminal) {
        this.total = total;
        this.terminal = terminal;
        terminal.note(task + " ...");
    }

    @Override
    public synchronized void at(long done, String detail) {
        long part = PARTS * done / total;
        if (part > shownPart || System.nanoTime() - shownAtNanos > LONGEST_SILENCE_NANOS) {
            shownPart = part;
            shownAtNanos = System.nanoTime();
            terminal.note(("  " + done + " of " + total + "  " + detail).stripTrailing());
        }
    }

    @Override
    public void close() {}
}
