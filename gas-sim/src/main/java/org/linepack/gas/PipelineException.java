package org.linepack.gas;

/** The pipeline has no state under its inputs. The message says where and when, for the user. */
public final class PipelineException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    PipelineException(String message) {
        super(message);
    }
}
