package org.linepack.model;

/**
 * The {@code replay} keys.
 *
 * @param lookAhead intervals that real-time dispatch looks ahead
 */
public record ReplaySettings(GasControl gasControl, int lookAhead, WarningSettings warning) {
    public static final ReplaySettings DEFAULTS = new ReplaySettings(GasControl.PRESSURE, 3);

    public ReplaySettings(GasControl gasControl, int lookAhead) {
        this(gasControl, lookAhead, WarningSettings.DEFAULTS);
    }

    /** What the pipeline's operator holds to the plan. */
    public enum GasControl {
        /** Suppliers and compressors hold their planned pressures within their limits. */
        PRESSURE,
        /** Suppliers inject what was planned, up to their junction's highest pressure. */
        FLOW,

        /** As {@link #PRESSURE}, but they leave those pressures, within their limits, to keep anything from being cut. */
        RESPONSIVE
    }
}
