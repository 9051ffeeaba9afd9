package org.linepack.app.stream;

/** A run or a service could not go on. The message is for the user. */
public final class StreamException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public StreamException(String message) {
        super(message);
    }

    public StreamException(String message, Throwable cause) {
        super(message, cause);
    }

    public static StreamException interrupted() {
        Thread.currentThread().interrupt();
        return new StreamException("interrupted");
    }
}
