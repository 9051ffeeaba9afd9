package org.linepack.dayahead.coordination;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.linepack.model.Table;

/**
 * Anderson's acceleration. Where costs are linear, ADMM circles its solution for many iterations. This starts the next
 * one from the blend of the last few whose residuals cancel best, which is the middle of the circle.
 */
final class AndersonAcceleration {
    private static final int MEMORY = 6;

    /** Keeps the blend near the latest iterate when the residuals are all alike, as they are while a price climbs. */
    private static final double REGULARISATION = 1e-2;

    /** A residual that grows by this factor shows that the earlier ones no longer tell anything. */
    private static final double SETBACK = 2;

    private record Iteration(Agreement from, Agreement to) {}

    private final List<Iteration> memory = new ArrayList<>();

    /** Where the next iteration should start, given where the last one started and ended. */
    Agreement next(Agreement from, Agreement to) {
        if (to.rho() != from.rho()) {
            memory.clear();
            return to;
        }
        memory.add(new Iteration(from, to));
        if (memory.size() > MEMORY) {
            memory.remove(0);
        }
        List<double[]> residuals =
                memory.stream().map(each -> residual(each, Math.sqrt(to.rho()))).toList();
        int last = residuals.size() - 1;
        double size = dot(residuals.get(last), residuals.get(last));
        if (last > 0 && size > SETBACK * SETBACK * dot(residuals.get(last - 1), residuals.get(last - 1))) {
            memory.subList(0, last).clear();
            return to;
        }
        if (last == 0 || size == 0) {
            return to;
        }
        double[] shares = shares(residuals, size);
        return new Agreement(blend(shares, Agreement::gasMw), blend(shares, Agreement::multipliers), to.rho());
    }

    /** The shares add up to 1, and make the blend of the residuals as small as they can. */
    private static double[] shares(List<double[]> residuals, double size) {
        int last = residuals.size() - 1;
        double[] latest = residuals.get(last);
        double[][] changes = new double[last][latest.length];
        for (int i = 0; i < last; i++) {
            double[] earlier = residuals.get(i);
            Arrays.setAll(changes[i], e -> earlier[e] - latest[e]);
        }
        double[][] normal = new double[last][last + 1];
        for (int i = 0; i < last; i++) {
            for (int j = 0; j < last; j++) {
                normal[i][j] = dot(changes[i], changes[j]) + (i == j ? REGULARISATION * size : 0);
            }
            normal[i][last] = -dot(changes[i], latest);
        }
        // The matrix is positive definite, so Gauss-Jordan needs no pivoting.
        for (int i = 0; i < last; i++) {
            for (int row = 0; row < last; row++) {
                double factor = row == i ? 0 : normal[row][i] / normal[i][i];
                for (int column = i; column <= last; column++) {
                    normal[row][column] -= factor * normal[i][column];
                }
            }
        }
        double[] shares = new double[last + 1];
        Arrays.setAll(shares, i -> i < last ? normal[i][last] / normal[i][i] : 0);
        shares[last] = 1 - Arrays.stream(shares).sum();
        return shares;
    }

    private Table blend(double[] shares, Function<Agreement, Table> part) {
        List<Table> tables = memory.stream().map(Iteration::to).map(part).toList();
        return Table.of(tables.get(0).intervals(), tables.get(0).elements(), (t, c) -> {
            double sum = 0;
            for (int i = 0; i < shares.length; i++) {
                sum += shares[i] * tables.get(i).get(t, c);
            }
            return sum;
        });
    }

    /** The moves of z and of λ, in the norm in which ADMM contracts. */
    private static double[] residual(Iteration iteration, double rootRho) {
        Table shape = iteration.to().gasMw();
        double[] moves = new double[2 * shape.intervals() * shape.elements()];
        int next = 0;
        for (int t = 0; t < shape.intervals(); t++) {
            for (int c = 0; c < shape.elements(); c++) {
                moves[next++] = rootRho
                        * (iteration.to().gasMw().get(t, c)
                                - iteration.from().gasMw().get(t, c));
                moves[next++] = (iteration.to().multipliers().get(t, c)
                                - iteration.from().multipliers().get(t, c))
                        / rootRho;
            }
        }
        return moves;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
