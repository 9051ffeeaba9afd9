package org.linepack.gas;

/**
 * The momentum equation of a {@link Cell}. A fixed loss stops all flow until the pressure difference exceeds it, so
 * such a cell is two of these, one for each direction.
 */
final class CellBranch extends Branch {
    private final Cell cell;
    private final double lossBar;
    private double oldKgPerS;
    private double inertiaBarPerKgPerS;

    private CellBranch(Cell cell, double lossBar) {
        super(cell.from(), cell.to());
        this.cell = cell;
        this.lossBar = lossBar;
    }

    /** All of the cell's flow, or the forward part if it has a fixed loss. */
    static CellBranch forward(Cell cell) {
        return new CellBranch(cell, cell.lossBar());
    }

    static CellBranch backward(Cell cell) {
        return new CellBranch(cell, -cell.lossBar());
    }

    /** Begins a step from the cell's flow. */
    void begin(double[] bar, double cellKgPerS, double seconds) {
        oldKgPerS = cellKgPerS;
        inertiaBarPerKgPerS = cell.inertia() / seconds;
        limit(lossBar > 0 ? 0 : Double.NEGATIVE_INFINITY, lossBar < 0 ? 0 : Double.POSITIVE_INFINITY);
        guess(bar, cellKgPerS);
    }

    @Override
    void evaluate(double[] bar) {
        double meanBar = (bar[from] + bar[to]) / 2;
        double resistance = cell.resistance();
        double idealBarPerKgPerS = cell.inertia() == 0 ? IDEAL_BAR_PER_KG_PER_S : 0;
        driveBar = (bar[from] - bar[to] - lossBar)
                - inertiaBarPerKgPerS * (kgPerS - oldKgPerS)
                - Friction.lossBar(resistance, kgPerS, meanBar)
                - cell.climb() * meanBar
                - idealBarPerKgPerS * kgPerS;
        double byEnd = (Friction.byMeanPressure(resistance, kgPerS, meanBar) + cell.climb()) / 2;
        // Far from the solution friction can exceed the pressure itself. Keeping the signs keeps the pivots positive.
        byFrom = Math.max(0, 1 - byEnd);
        byTo = Math.max(0, 1 + byEnd);
        byFlow = inertiaBarPerKgPerS + idealBarPerKgPerS + frictionSlope(meanBar);
    }

    /** The tangent, unless the flow is so small that it would overshoot: then the chord to the flow that is driven. */
    private double frictionSlope(double meanBar) {
        double tangent = Friction.byFlow(cell.resistance(), kgPerS, meanBar);
        double chordSquared = cell.resistance() * Math.abs(driveBar) / meanBar;
        return tangent * tangent >= chordSquared ? tangent : Math.sqrt(chordSquared);
    }
}
