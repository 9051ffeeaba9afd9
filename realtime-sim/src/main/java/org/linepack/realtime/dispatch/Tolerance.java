package org.linepack.realtime.dispatch;

/** Amounts of power too small to act on. */
final class Tolerance {
    /** An interior-point plan misses its limits by about 1e-6 MW, which must not count as a violation or as shed. */
    static final double PLAN_MW = 1e-4;

    /** What rounding leaves of a sum of a few thousand outputs and loads. */
    static final double ROUNDING_MW = 1e-9;

    /** Less shed, or less room, than this starts no unit, switches no fuel and sets no price. */
    static final double NOTABLE_MW = 0.01;

    /** A line's sensitivity this small is rounding, and would make a poor pivot. */
    static final double NO_SENSITIVITY = 1e-10;

    private Tolerance() {}
}
