package org.linepack.dayahead;

/** No plan exists, or none could be computed. The message says where and why, for the user. */
public final class PlanningException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public PlanningException(String message) {
        super(message);
    }
}
