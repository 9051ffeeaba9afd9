package org.linepack.app.stream;

/** Work to do if the process is told to end, as by Ctrl-C. */
final class ExitHook {
    private final Thread thread;

    ExitHook(Runnable work) {
        thread = new Thread(work, "linepack-exit");
    }

    void add() {
        Runtime.getRuntime().addShutdownHook(thread);
    }

    void remove() {
        try {
            Runtime.getRuntime().removeShutdownHook(thread);
        } catch (IllegalStateException e) {
            // The process is ending, and this may be the hook itself.
        }
    }
}
