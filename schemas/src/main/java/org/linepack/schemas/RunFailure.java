package org.linepack.schemas;

/** A service cannot go on with a run. The message is for the user, and ends that run and no other. */
public final class RunFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public RunFailure(String message) {
        super(message);
    }
}
