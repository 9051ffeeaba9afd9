package org.linepack.app.stream;

/** A run or a service could not go on. The message is for the user. */
public final class StreamException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    StreamException(String message) {
        super(message);
    }

    StreamException(String message, Throwable cause) {
        super(message, cause);
    }

    static StreamException interrupted() {
        Thread.currentThread().interrupt();
        return new StreamException("interrupted");
    }
}
