package org.linepack.gas;

import java.util.BitSet;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import org.linepack.model.Values;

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

    /** Takes an amount from some units: the lowest rank first, and pro rata within one. */
    FuelAllowance less(double cutKgPerS, List<Integer> units, IntToLongFunction rank) {
        TreeMap<Long, Double> byRank = new TreeMap<>();
        units.forEach(o -> byRank.merge(rank.applyAsLong(o), kgPerS(o), Double::sum));
        double[] left = kgPerS.toArray();
        for (int o : units) {
            long own = rank.applyAsLong(o);
            double lowerKgPerS = byRank.headMap(own).values().stream()
                    .mapToDouble(Double::doubleValue)
                    .sum();
            double equalKgPerS = byRank.getOrDefault(own, 0.0);
            double dueKgPerS = cutKgPerS - lowerKgPerS;
            if (dueKgPerS > Withdrawals.NEGLIGIBLE_KG_PER_S / 2) {
                boolean all = dueKgPerS > equalKgPerS - Withdrawals.NEGLIGIBLE_KG_PER_S;
                left[o] = all ? 0 : left[o] * (1 - dueKgPerS / equalKgPerS);
            }
        }
        return new FuelAllowance(Values.of(left));
    }
}
