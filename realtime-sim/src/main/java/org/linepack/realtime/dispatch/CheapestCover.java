package org.linepack.realtime.dispatch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Chooses the cheapest set of units for a need, by dynamic programming over the need in equal parts. */
final class CheapestCover {
    /** A unit's power is rounded down to whole parts, so a set that covers the need by less than a few may be missed. */
    private static final int PARTS = 1000;

    private CheapestCover() {}

    /** The set for which its own cost, with that of the need that it leaves, is least. */
    static <T> List<T> of(
            List<T> options, ToDoubleFunction<T> mw, ToDoubleFunction<T> usd, double needMw, double leftUsdPerMw) {
        double[] leastUsd = new double[PARTS + 1];
        Arrays.setAll(leastUsd, left -> leftUsdPerMw * needMw * left / PARTS);
        int[] parts = options.stream()
                .mapToInt(option ->
                        (int) Math.min(PARTS, (mw.applyAsDouble(option) + Tolerance.PLAN_MW) / needMw * PARTS))
                .toArray();
        boolean[][] taken = new boolean[options.size()][PARTS + 1];
        for (int o = 0; o < options.size(); o++) {
            double costUsd = usd.applyAsDouble(options.get(o));
            for (int left = PARTS; left > 0 && parts[o] > 0; left--) {
                double withUsd = costUsd + leastUsd[Math.max(0, left - parts[o])];
                taken[o][left] = withUsd < leastUsd[left];
                leastUsd[left] = Math.min(withUsd, leastUsd[left]);
            }
        }
        List<T> chosen = new ArrayList<>();
        int left = PARTS;
        for (int o = options.size() - 1; o >= 0; o--) {
            if (taken[o][left]) {
                chosen.add(0, options.get(o));
                left = Math.max(0, left - parts[o]);
            }
        }
        return chosen;
    }
}
