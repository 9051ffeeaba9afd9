package org.linepack.dayahead;

/** The solver failed on a program of the pipeline. That proves nothing of the case, so planning goes on without it. */
final class NoSolutionFound extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NoSolutionFound(String message) {
        super(message);
    }

    String cause() {
        return String.valueOf(getMessage());
    }
}
