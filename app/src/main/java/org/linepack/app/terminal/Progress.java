package org.linepack.app.terminal;

/** Shows how far a piece of work has come. Any thread may report. */
public interface Progress extends AutoCloseable {
    /** Reports that {@code done} steps are done, with a few words on the latest, which may be empty. */
    void at(long done, String detail);

    @Override
    void close();
}
