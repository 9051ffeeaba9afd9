package org.linepack.app.cli;

/** The exit statuses that scripts rely on. */
final class ExitStatus {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int THRESHOLD_MISSED = 3;

    private ExitStatus() {}

    static int ifMet(boolean thresholds) {
        return thresholds ? DONE : THRESHOLD_MISSED;
    }
}
