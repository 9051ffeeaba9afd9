package org.linepack.model.plan;

/** A deliverable share as the terminal and the report show it. */
public final class ShownPercent {
    /** Sums of doubles can leave a share such as 40% this far below itself, which is no reason to show 39.9%. */
    private static final double ROUNDING_PERCENT = 1e-9;

    private ShownPercent() {}

    /** Rounded down to a tenth, so that awards never look as if they met a threshold that they missed. */
    public static double of(double percent) {
        return Math.floor(10 * (percent + ROUNDING_PERCENT)) / 10;
    }
}
