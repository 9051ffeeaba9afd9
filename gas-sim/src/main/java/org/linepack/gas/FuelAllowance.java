package org.linepack.gas;

import java.util.BitSet;
import java.util.List;
import java.util.TreeMap;
import org.linepack.model.Values;
import org.linepack.model.gas.Offtake;

/** The fuel that each offtake may take in one trial of an interval. */
final class FuelAllowance {
    private final Values kgPerS;
    private final BitSet strict;

    FuelAllowance(Values kgPerS) {
        this(kgPerS, new BitSet());
    }

    private FuelAllowance(Values kgPerS, BitSet strict) {
        this.kgPerS = kgPerS;
        this.strict = strict;
    }

    double kgPerS(int offtake) {
        return kgPerS.get(offtake);
    }

    /** Whether the offtake holds its lowest pressure exactly, without the lenience of {@link Withdrawals}. */
    boolean isStrict(int offtake) {
        return strict.get(offtake);
    }

    FuelAllowance strictFor(List<Integer> units) {
        BitSet marked = new BitSet();
        units.forEach(marked::set);
        return new FuelAllowance(kgPerS, marked);
    }

    FuelAllowance without(int offtake) {
        return new FuelAllowance(Values.of(kgPerS.size(), o -> o == offtake ? 0 : kgPerS(o)));
    }

    double totalKgPerS(List<Integer> units) {
        return units.stream().mapToDouble(this::kgPerS).sum();
    }

    /** Takes an amount from some units: the lowest priority first, and pro rata within one. */
    FuelAllowance less(double cutKgPerS, List<Integer> units, List<Offtake> offtakes) {
        TreeMap<Integer, Double> byPriority = new TreeMap<>();
        units.forEach(o -> byPriority.merge(offtakes.get(o).priority(), kgPerS(o), Double::sum));
        double[] left = kgPerS.toArray();
        for (int o : units) {
            int priority = offtakes.get(o).priority();
            double lowerKgPerS = byPriority.headMap(priority).values().stream()
                    .mapToDouble(Double::doubleValue)
                    .sum();
            double equalKgPerS = byPriority.getOrDefault(priority, 0.0);
            double dueKgPerS = cutKgPerS - lowerKgPerS;
            if (dueKgPerS > Withdrawals.NEGLIGIBLE_KG_PER_S / 2) {
                boolean all = dueKgPerS > equalKgPerS - Withdrawals.NEGLIGIBLE_KG_PER_S;
                left[o] = all ? 0 : left[o] * (1 - dueKgPerS / equalKgPerS);
            }
        }
        return new FuelAllowance(Values.of(left));
    }
}
