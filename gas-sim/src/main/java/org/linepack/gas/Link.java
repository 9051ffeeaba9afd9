package org.linepack.gas;

/**
 * A compressor, a regulator or a valve: it makes its outlet pressure a rising function of its inlet pressure.
 *
 * <p>That function has five straight pieces. From a low inlet pressure up, the link runs at its highest ratio, holds
 * the bottom of its band of outlet pressures, keeps its usual ratio, holds the top of the band, and runs at its lowest
 * ratio.
 */
final class Link extends Branch {
    private static final int PIECES = 5;
    private static final int HIGHEST_RATIO = 0;
    private static final int BAND_BOTTOM = 1;
    private static final int USUAL_RATIO = 2;
    private static final int BAND_TOP = 3;
    private static final int LOWEST_RATIO = 4;

    /** Piece i is slope[i]·inlet + offsetBar[i], for an inlet from cornerBar[i] to cornerBar[i + 1]. */
    private final double[] cornerBar = new double[PIECES + 1];

    private final double[] slope = new double[PIECES];
    private final double[] offsetBar = new double[PIECES];
    private int piece;

    /** The inlet pressure as far as the link has followed it: it stops at each corner. */
    private double inletBar;

    private double inletMoveBar;
    private double inletReach;

    Link(int from, int to) {
        super(from, to);
        cornerBar[0] = Double.NEGATIVE_INFINITY;
        cornerBar[PIECES] = Double.POSITIVE_INFINITY;
    }

    /** Sets the ratios; without a {@link #band} the link keeps the highest. */
    void ratios(double lowest, double usual, double highest) {
        slope[HIGHEST_RATIO] = highest;
        slope[USUAL_RATIO] = Math.max(lowest, Math.min(highest, usual));
        slope[LOWEST_RATIO] = lowest;
        band(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** Sets the outlet pressures to stay between, as far as the ratios allow. */
    void band(double bottomBar, double topBar) {
        offsetBar[BAND_BOTTOM] = bottomBar;
        offsetBar[BAND_TOP] = topBar;
        cornerBar[BAND_BOTTOM] = bottomBar / slope[HIGHEST_RATIO];
        cornerBar[USUAL_RATIO] = bottomBar / slope[USUAL_RATIO];
        cornerBar[BAND_TOP] = topBar / slope[USUAL_RATIO];
        cornerBar[LOWEST_RATIO] = topBar / slope[LOWEST_RATIO];
    }

    double outletBar(double atInletBar) {
        int at = pieceAt(atInletBar);
        return slope[at] * atInletBar + offsetBar[at];
    }

    void begin(double[] bar) {
        inletBar = bar[from];
        piece = pieceAt(inletBar);
        guess(bar, 0);
    }

    @Override
    void evaluate(double[] bar) {
        // One rounding only: the ideal resistance turns the last bit of a pressure into a visible flow.
        driveBar = Math.fma(slope[piece], bar[from], offsetBar[piece] - bar[to]) - IDEAL_BAR_PER_KG_PER_S * kgPerS;
        byFrom = slope[piece];
        byTo = 1;
        byFlow = IDEAL_BAR_PER_KG_PER_S;
        inletMoveBar = bar[from] - inletBar;
    }

    @Override
    double aimStep(double[] riseBar) {
        inletMoveBar += riseBar[from];
        inletReach = reach(inletBar, inletMoveBar, cornerBar[piece] - GIVE_BAR, cornerBar[piece + 1] + GIVE_BAR);
        return Math.min(inletReach, super.aimStep(riseBar));
    }

    @Override
    boolean advance(double share) {
        boolean turns = inletReach <= share;
        if (turns) {
            int direction = inletMoveBar > 0 ? 1 : -1;
            inletBar = cornerBar[direction > 0 ? piece + 1 : piece];
            do {
                piece += direction;
            } while (cornerBar[piece] == cornerBar[piece + 1]);
        } else {
            inletBar += share * inletMoveBar;
        }
        return super.advance(share) || turns;
    }

    private int pieceAt(double atInletBar) {
        int at = 0;
        while (atInletBar > cornerBar[at + 1]) {
            at++;
        }
        return at;
    }
}
