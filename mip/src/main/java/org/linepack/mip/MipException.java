package org.linepack.mip;

/** HiGHS could not be loaded, or ended with neither a solution nor a proof that there is none. */
public final class MipException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    MipException(String message) {
        super(message);
    }

    MipException(String message, Throwable cause) {
        super(message, cause);
    }
}
