package org.linepack.dayahead.common;

/** The solver failed on a program of the pipeline. That proves nothing of the case, so planning goes on without it. */
public final class NoSolutionFound extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public NoSolutionFound(String message) {
        super(message);
    }

    public String cause() {
        return String.valueOf(getMessage());
    }
}
