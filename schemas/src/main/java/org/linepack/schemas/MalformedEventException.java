package org.linepack.schemas;

/** Bytes that are not an event. The message says why. */
public final class MalformedEventException extends Exception {
    private static final long serialVersionUID = 1L;

    public MalformedEventException(String cause) {
        super(cause);
    }
}
