package org.linepack.realtime.dispatch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.linepack.model.Values;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;

/** A linear program whose variables run from zero to a bound, at prices that are not negative. */
final class BoxedProgram {
    /** Bounds the work by pivots rather than by time, so that results never depend on the machine. */
    private static final int PIVOTS_PER_VARIABLE = 50;

    /** The most by which an answer may miss a row, for each unit of that row's terms. */
    private static final double ROUNDING = 1e-10;

    /** Σ coefficient·variable ≤ {@code most}, or equal to it. */
    @SuppressWarnings("ArrayRecordComponent") // It lives only while one program is solved.
    record Row(double[] coefficients, double most, boolean equal) {}

    private final double[] prices;
    private final double[] upper;
    private final List<Row> rows = new ArrayList<>();

    BoxedProgram(double[] prices, double[] upper) {
        this.prices = prices;
        this.upper = upper;
    }

    void equal(double[] coefficients, double value) {
        rows.add(new Row(coefficients, value, true));
    }

    void atMost(double[] coefficients, double most) {
        rows.add(new Row(coefficients, most, false));
    }

    /** The cheapest values, or nothing if none are found. Where rounding spoils the quick answer, ojAlgo gives it. */
    Optional<double[]> optimum() {
        return quickOptimum().or(this::generalOptimum);
    }

    Optional<double[]> quickOptimum() {
        return new DualSimplex(prices, upper, rows)
                .solve()
                .filter(values -> rows.stream().allMatch(row -> holds(row, values)));
    }

    Optional<double[]> generalOptimum() {
        LinearSolver.Builder builder = LinearSolver.newBuilder()
                .objective(prices)
                .lower(new double[prices.length])
                .upper(upper);
        for (Row row : rows) {
            if (row.equal) {
                builder.equality(row.most, row.coefficients);
            } else {
                builder.inequality(row.most, row.coefficients);
            }
        }
        Optimisation.Options options = new Optimisation.Options();
        options.iterations_abort = PIVOTS_PER_VARIABLE * prices.length;
        options.sparse = false;
        Optimisation.Result result = builder.build(options).solve();
        return result.getState().isOptimal()
                ? Optional.of(Values.of(prices.length, result::doubleValue).toArray())
                : Optional.empty();
    }

    private static boolean holds(Row row, double[] values) {
        double excess = -row.most;
        double size = 100 + Math.abs(row.most);
        for (int v = 0; v < values.length; v++) {
            excess += row.coefficients[v] * values[v];
            size += Math.abs(row.coefficients[v] * values[v]);
        }
        return (row.equal ? Math.abs(excess) : excess) <= ROUNDING * size;
    }
}
