package org.linepack.dayahead.deliverability;

import java.util.List;
import java.util.function.DoublePredicate;

/** The sizes that a remedy names: bar, kg/s, or a ratio. */
final class RoundSizes {
    private static final List<Double> SIZES = List.of(
            0.0, 0.01, 0.02, 0.05, 0.1, 0.2, 0.3, 0.5, 0.7, 1.0, 1.5, 2.0, 3.0, 4.0, 5.0, 7.0, 10.0, 15.0, 20.0, 30.0,
            50.0, 70.0, 100.0, 150.0, 200.0, 300.0, 500.0, 1000.0);

    private RoundSizes() {}

    static List<Double> upTo(double most) {
        return SIZES.stream().filter(size -> size <= most).toList();
    }

    /** The sizes below an amount, and the first that covers it. */
    static List<Double> covering(double amount) {
        int below = (int) SIZES.stream().filter(size -> size < amount).count();
        return SIZES.subList(0, Math.min(SIZES.size(), below + 1));
    }

    /** By bisection, the first size that passes. The last is taken to, without a test. */
    static double firstOf(List<Double> sizes, DoublePredicate passes) {
        int fails = -1;
        int holds = sizes.size() - 1;
        while (holds - fails > 1) {
            int middle = (fails + holds) / 2;
            if (passes.test(sizes.get(middle))) {
                holds = middle;
            } else {
                fails = middle;
            }
        }
        return sizes.get(holds);
    }
}
