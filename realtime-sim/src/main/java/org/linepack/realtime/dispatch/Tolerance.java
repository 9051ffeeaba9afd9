package org.linepack.realtime.dispatch;

/** Amounts of power too small to act on. */
final class Tolerance {
    /** An interior-point plan misses its limits by about 1e-6 MW, which must not count as a violation or as shed. */
    static final double PLAN_MW = 1e-4;

    /** What rounding leaves of a sum of a few thousand outputs and loads. */
    static final double ROUNDING_MW = 1e-9;

    private Tolerance() {}
}
