package org.linepack.realtime.remedy;

import java.util.function.IntPredicate;

/**
 * Finds a chance, to ten percent, from a few paths. Less wind never needs less gas, so if a path is cut, so is every worse
 * one, and the chance is that of the best path that is still cut.
 */
final class ChanceLadder {
    static final int STEP_PERCENT = 10;

    /** The standard normal values that are exceeded with a chance of 5%, 15% and so on to 95%. */
    private static final double[] DEVIATIONS = {
        1.6449, 1.0364, 0.6745, 0.3853, 0.1257, -0.1257, -0.3853, -0.6745, -1.0364, -1.6449
    };

    /** Those that are exceeded with half of each chance. */
    private static final double[] PASSED_DEVIATIONS = {
        1.9600, 1.4395, 1.1503, 0.9346, 0.7554, 0.5978, 0.4538, 0.3186, 0.1891, 0.0627
    };

    private ChanceLadder() {}

    /** The shortfall of wind, in standard deviations, whose path is cut if the chance is at least this. */
    static double deviations(double chancePercent) {
        return DEVIATIONS[index(chancePercent)];
    }

    /**
     * The same for a limit that any one interval can pass. By the reflection principle, a random walk passes a level on its
     * way twice as often as it ends beyond it.
     */
    static double passedDeviations(double chancePercent) {
        return PASSED_DEVIATIONS[index(chancePercent)];
    }

    private static int index(double chancePercent) {
        return Math.max(1, (int) Math.ceil(chancePercent / STEP_PERCENT)) - 1;
    }

    /** Walks from a guess in growing strides, and then halves what is left. The test is of the path of a chance. */
    static int percent(int guessPercent, IntPredicate isCut) {
        int least = 0;
        int most = DEVIATIONS.length;
        int rung = Math.max(1, guessPercent / STEP_PERCENT);
        for (int stride = 1; least < most; stride *= 2) {
            boolean cut = isCut.test(rung * STEP_PERCENT);
            least = cut ? rung : least;
            most = cut ? most : rung - 1;
            int middle = (least + most + 1) / 2;
            rung = cut ? Math.min(rung + stride, middle) : Math.max(rung - stride, middle);
        }
        return least * STEP_PERCENT;
    }
}
