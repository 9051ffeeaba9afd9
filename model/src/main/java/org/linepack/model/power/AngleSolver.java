package org.linepack.model.power;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import org.linepack.model.InputException;
import org.ojalgo.matrix.decomposition.LU;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;

/**
 * Solves B·θ = injection by Kron reduction, the bus with the fewest neighbours first. Negative reactances can leave
 * buses with no safe pivot; those few are solved together by a dense inverse.
 */
final class AngleSolver {
    /** The smallest pivot, as a share of the largest entry in its row, which bounds the growth of rounding errors. */
    private static final double SAFE_PIVOT_SHARE = 1e-3;

    /** A pivot this far below the susceptances that met at its bus is what rounding left of zero. */
    private static final double CANCELLED_SHARE = 1e-12;

    /** One bus taken out, and the share of its injection that each remaining neighbour takes over. */
    private static final class Step {
        final int bus;
        final double pivot;
        final int[] neighbours;
        final double[] shares;

        Step(int bus, double pivot, Map<Integer, Double> row) {
            this.bus = bus;
            this.pivot = pivot;
            neighbours = row.keySet().stream().mapToInt(Integer::intValue).toArray();
            shares = row.values().stream().mapToDouble(entry -> -entry / pivot).toArray();
        }
    }

    private final List<Step> steps = new ArrayList<>();
    private final int[] denseBuses;
    private final MatrixStore<Double> denseInverse;

    AngleSolver(PowerNetwork power, double[] mwPerRadian, IntPredicate isReference) {
        Matrix matrix = new Matrix(power, mwPerRadian, isReference);
        for (int bus = matrix.nextPivot(); bus >= 0; bus = matrix.nextPivot()) {
            steps.add(matrix.eliminate(bus));
        }
        denseBuses = matrix.remaining.stream().mapToInt(Integer::intValue).toArray();
        denseInverse = invert(matrix, denseBuses, power);
    }

    /** The angles in radians, which are zero at the references. Overwrites its argument. */
    double[] solve(double[] injectionMw) {
        for (Step step : steps) {
            for (int i = 0; i < step.neighbours.length; i++) {
                injectionMw[step.neighbours[i]] += step.shares[i] * injectionMw[step.bus];
            }
        }
        double[] radians = new double[injectionMw.length];
        for (int i = 0; i < denseBuses.length; i++) {
            for (int j = 0; j < denseBuses.length; j++) {
                radians[denseBuses[i]] += denseInverse.doubleValue(i, j) * injectionMw[denseBuses[j]];
            }
        }
        for (int s = steps.size() - 1; s >= 0; s--) {
            Step step = steps.get(s);
            double angle = injectionMw[step.bus] / step.pivot;
            for (int i = 0; i < step.neighbours.length; i++) {
                angle += step.shares[i] * radians[step.neighbours[i]];
            }
            radians[step.bus] = angle;
        }
        return radians;
    }

    private static MatrixStore<Double> invert(Matrix matrix, int[] buses, PowerNetwork power) {
        if (buses.length == 0) {
            return R064Store.FACTORY.make(1, 1);
        }
        R064Store dense = R064Store.FACTORY.make(buses.length, buses.length);
        for (int i = 0; i < buses.length; i++) {
            for (int j = 0; j < buses.length; j++) {
                dense.set(i, j, matrix.get(buses[i], buses[j]));
            }
        }
        LU<Double> factors = LU.R064.make(dense);
        if (!factors.decompose(dense) || !factors.isSolvable()) {
            throw new InputException(
                    "power.lines",
                    "the reactances around bus " + power.buses().get(buses[0]).id()
                            + " cancel out, so the flows are not determined");
        }
        return factors.getInverse();
    }

    /** The susceptance matrix of the buses that are neither references nor eliminated yet. */
    private static final class Matrix {
        private final List<Map<Integer, Double>> offDiagonal = new ArrayList<>();
        private final double[] diagonal;
        private final double[] magnitude;
        private final NavigableSet<Integer> remaining =
                new TreeSet<>(Comparator.<Integer>comparingInt(this::degree).thenComparingInt(b -> b));

        Matrix(PowerNetwork power, double[] mwPerRadian, IntPredicate isReference) {
            diagonal = new double[power.buses().size()];
            magnitude = new double[diagonal.length];
            power.buses().forEach(bus -> offDiagonal.add(new TreeMap<>()));
            for (int l = 0; l < mwPerRadian.length; l++) {
                Line line = power.lines().get(l);
                if (mwPerRadian[l] != 0 && line.from() != line.to()) {
                    connect(line.from(), line.to(), mwPerRadian[l], isReference);
                    connect(line.to(), line.from(), mwPerRadian[l], isReference);
                }
            }
            for (int b = 0; b < diagonal.length; b++) {
                if (!isReference.test(b)) {
                    remaining.add(b);
                }
            }
        }

        double get(int row, int column) {
            if (row != column) {
                return offDiagonal.get(row).getOrDefault(column, 0.0);
            }
            return Math.abs(diagonal[row]) > CANCELLED_SHARE * magnitude[row] ? diagonal[row] : 0;
        }

        /** The bus with a safe pivot and the fewest neighbours, or -1. */
        int nextPivot() {
            for (int bus : remaining) {
                double largest = 0;
                for (double entry : offDiagonal.get(bus).values()) {
                    largest = Math.max(largest, Math.abs(entry));
                }
                if (Math.abs(get(bus, bus)) > SAFE_PIVOT_SHARE * largest) {
                    return bus;
                }
            }
            return -1;
        }

        Step eliminate(int bus) {
            remaining.remove(bus);
            Step step = new Step(bus, diagonal[bus], offDiagonal.get(bus));
            for (int i = 0; i < step.neighbours.length; i++) {
                int neighbour = step.neighbours[i];
                // Its degree orders the set, so it must be out while that changes.
                remaining.remove(neighbour);
                Map<Integer, Double> row = offDiagonal.get(neighbour);
                row.remove(bus);
                for (int j = 0; j < step.neighbours.length; j++) {
                    double fill = -step.pivot * (step.shares[i] * step.shares[j]);
                    if (i == j) {
                        diagonal[neighbour] += fill;
                    } else {
                        row.merge(step.neighbours[j], fill, Double::sum);
                    }
                }
                remaining.add(neighbour);
            }
            return step;
        }

        private int degree(int bus) {
            return offDiagonal.get(bus).size();
        }

        private void connect(int bus, int other, double mwPerRadian, IntPredicate isReference) {
            diagonal[bus] += mwPerRadian;
            magnitude[bus] += Math.abs(mwPerRadian);
            if (!isReference.test(other)) {
                offDiagonal.get(bus).merge(other, -mwPerRadian, Double::sum);
            }
        }
    }
}
