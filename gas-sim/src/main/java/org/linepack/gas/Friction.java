package org.linepack.gas;

/**
 * The pressure that a cell loses to friction, g = K·f|f|/p̄, with its derivatives. K is the cell's resistance, f its
 * flow and p̄ the mean pressure of its ends.
 */
public final class Friction {
    private Friction() {}

    public static double lossBar(double resistance, double kgPerS, double meanBar) {
        return resistance * kgPerS * Math.abs(kgPerS) / meanBar;
    }

    /** ∂g/∂f. */
    public static double byFlow(double resistance, double kgPerS, double meanBar) {
        return 2 * resistance * Math.abs(kgPerS) / meanBar;
    }

    /** ∂g/∂p̄. */
    public static double byMeanPressure(double resistance, double kgPerS, double meanBar) {
        return -lossBar(resistance, kgPerS, meanBar) / meanBar;
    }

    /** With no flow and so no friction, the pressure at a cell's end over that at its start. Only its climb sets it. */
    public static double restingRatio(Cell cell) {
        return (2 - cell.climb()) / (2 + cell.climb());
    }
}
