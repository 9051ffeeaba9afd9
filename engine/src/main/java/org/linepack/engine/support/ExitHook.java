package org.linepack.engine.support;

/** Work to do if the process is told to end, as by Ctrl-C. */
public final class ExitHook {
    private final Thread thread;

    public ExitHook(Runnable work) {
        thread = new Thread(work, "linepack-exit");
    }

    public void add() {
        Runtime.getRuntime().addShutdownHook(thread);
    }

    public void remove() {
        try {
            Runtime.getRuntime().removeShutdownHook(thread);
        } catch (IllegalStateException e) {
            // The process is ending, and this may be the hook itself.
        }
    }
}
