package org.linepack.model.power;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.linepack.model.Values;
import org.linepack.model.series.Conditions;

/**
 * The DC power flow of one topology. Each island's first bus is its reference, and takes up whatever the island's
 * injections leave unbalanced. A line that is off carries nothing and has no limits. Safe to share between threads.
 */
public final class DcNetwork {
    private final List<Line> lines;
    private final Values loadMw;
    private final double[] mwPerRadian;
    private final int[] islandOfBus;
    private final int islands;
    private final AngleSolver angles;
    private final Values shiftFlowsMw;
    private final AtomicReferenceArray<Values> sensitivities;

    private DcNetwork(PowerNetwork power, Conditions conditions) {
        lines = power.lines();
        loadMw = Values.of(
                power.buses().size(), b -> Math.max(0, power.buses().get(b).loadMw()));
        mwPerRadian = new double[lines.size()];
        Arrays.setAll(
                mwPerRadian,
                l -> conditions.lineOn(l) ? power.baseMva() / lines.get(l).reactance() : 0);
        int[] referenceOfBus = references(power.buses().size());
        islandOfBus = new int[referenceOfBus.length];
        int found = 0;
        for (int b = 0; b < islandOfBus.length; b++) {
            islandOfBus[b] = referenceOfBus[b] == b ? found++ : islandOfBus[referenceOfBus[b]];
        }
        islands = found;
        angles = new AngleSolver(power, mwPerRadian, b -> referenceOfBus[b] == b);
        shiftFlowsMw = shiftFlows();
        sensitivities = new AtomicReferenceArray<>(lines.size());
    }

    /** Factors the network of the lines that are on. {@link DcNetworks} does so once for each topology. */
    public static DcNetwork of(PowerNetwork power, Conditions conditions) {
        return new DcNetwork(power, conditions);
    }

    public int islands() {
        return islands;
    }

    /** Islands are numbered from 0 in the order of their first buses. */
    public int islandOf(int bus) {
        return islandOfBus[bus];
    }

    /** Each line's flow from its {@code from} bus, phase shifts included. */
    public Values flowsMw(Values injectionMwByBus) {
        double[] radians = angles.solve(injectionMwByBus.toArray());
        return Values.of(lines.size(), l -> flowMw(l, radians) + shiftFlowsMw.get(l));
    }

    /** The flows once each island's loads have taken up its imbalance pro rata, so that no choice of reference shows. */
    public Values balancedFlowsMw(Values injectionMwByBus) {
        Values surplusMw = islandSumsMw(injectionMwByBus);
        Values allLoadMw = islandSumsMw(loadMw);
        return flowsMw(Values.of(islandOfBus.length, b -> {
            double share = loadMw.get(b) > 0 ? loadMw.get(b) / allLoadMw.get(islandOfBus[b]) : 0;
            return injectionMwByBus.get(b) - share * surplusMw.get(islandOfBus[b]);
        }));
    }

    /** By island, the sum over its buses. */
    public Values islandSumsMw(Values mwByBus) {
        double[] sumsMw = new double[islands];
        for (int b = 0; b < islandOfBus.length; b++) {
            sumsMw[islandOfBus[b]] += mwByBus.get(b);
        }
        return Values.of(sumsMw);
    }

    /** By bus, the MW that a line carries for each MW injected there and withdrawn at the island's reference. */
    public Values sensitivity(int line) {
        Values row = sensitivities.get(line);
        if (row == null) {
            // The susceptance matrix is symmetric, so one solve gives a whole row.
            double[] ends = new double[islandOfBus.length];
            ends[lines.get(line).from()] += mwPerRadian[line];
            ends[lines.get(line).to()] -= mwPerRadian[line];
            row = Values.of(angles.solve(ends));
            sensitivities.set(line, row);
        }
        return row;
    }

    /** The flow that phase shifters drive through a line when nothing is injected. */
    public double shiftFlowMw(int line) {
        return shiftFlowsMw.get(line);
    }

    /** The flows that the line's rating and angle limits allow. An end that has no limit is infinite. */
    public MwRange flowRange(int line, Conditions conditions) {
        if (mwPerRadian[line] == 0) {
            return MwRange.ANY;
        }
        return new MwRange(
                Math.max(-conditions.lineLimitMw(line), flowAtAngleLimitMw(line, mwPerRadian[line] < 0)),
                Math.min(conditions.lineLimitMw(line), flowAtAngleLimitMw(line, mwPerRadian[line] > 0)));
    }

    private double flowAtAngleLimitMw(int line, boolean upper) {
        Line.Angles limits = lines.get(line).angles();
        double degrees = upper ? limits.maxDegrees() : limits.minDegrees();
        return mwPerRadian[line] * Math.toRadians(degrees - limits.shiftDegrees());
    }

    private double flowMw(int line, double[] radians) {
        return mwPerRadian[line]
                * (radians[lines.get(line).from()] - radians[lines.get(line).to()]);
    }

    /** A phase shift acts as a pair of injections at the ends of its line. */
    private Values shiftFlows() {
        double[] injectionMw = new double[islandOfBus.length];
        double[] shiftMw = new double[lines.size()];
        for (int l = 0; l < shiftMw.length; l++) {
            Line line = lines.get(l);
            shiftMw[l] = mwPerRadian[l] * Math.toRadians(line.angles().shiftDegrees());
            injectionMw[line.from()] += shiftMw[l];
            injectionMw[line.to()] -= shiftMw[l];
        }
        double[] radians = angles.solve(injectionMw);
        return Values.of(shiftMw.length, l -> flowMw(l, radians) - shiftMw[l]);
    }

    /** For each bus, the first bus of its island, by union-find. */
    private int[] references(int buses) {
        int[] parent = new int[buses];
        Arrays.setAll(parent, b -> b);
        for (int l = 0; l < lines.size(); l++) {
            if (mwPerRadian[l] != 0) {
                int from = root(parent, lines.get(l).from());
                int to = root(parent, lines.get(l).to());
                parent[Math.max(from, to)] = Math.min(from, to);
            }
        }
        Arrays.setAll(parent, b -> root(parent, b));
        return parent;
    }

    private static int root(int[] parent, int bus) {
        int root = bus;
        while (parent[root] != root) {
            parent[root] = parent[parent[root]];
            root = parent[root];
        }
        return root;
    }
}
