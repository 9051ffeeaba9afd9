package org.linepack.app.cli;

/** The input was sound but the work could not be done. The message is for the user. */
final class RunFailedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    RunFailedException(String message) {
        super(message);
    }
}
