package org.linepack.realtime.remedy;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.linepack.events.IntervalResult;
import org.linepack.events.PowerResult;
import org.linepack.model.Horizon;
import org.linepack.model.Values;
import org.linepack.model.series.Conditions;
import org.linepack.realtime.dispatch.Tank;
import org.linepack.schemas.Doubles;

/**
 * How some intervals would go, as the mean of a few equally likely paths.
 *
 * @param first the interval of each path's first row
 */
record Future(int first, List<List<Row>> paths) {
    /** Less than this is rounding, in MW and in kg/s. */
    static final double LEAST = 0.01;

    /**
     * One interval of one path.
     *
     * @param cutKgPerS by unit
     * @param overBar by how much the junctions are above their highest pressures, together
     * @param underBar the same below their lowest; cuts hold only those that have a load
     * @param isShort whether anything is cut or shed, or a unit is off gas
     */
    record Row(
            double shedMw,
            double heatCutKgPerS,
            Values cutKgPerS,
            Values unitMw,
            Values batteryMw,
            Values junctionBar,
            double overloadMw,
            double overBar,
            double underBar,
            double runningUsd,
            boolean isShort) {
        static Row of(IntervalResult result, Conditions limits, double runningUsd) {
            PowerResult grid = result.getPower();
            Values cutKgPerS = Doubles.values(grid.getFuelCutKgPerS());
            Values bar = Doubles.values(result.getPipeline().getJunctionBar());
            return new Row(
                    grid.getShedMw(),
                    heatCutKgPerS(result),
                    cutKgPerS,
                    Doubles.values(grid.getUnitMw()),
                    Doubles.values(grid.getBatteryMw()),
                    bar,
                    grid.getOverloadMw(),
                    Values.of(bar.size(), j -> Math.max(0, bar.get(j) - limits.maxBar(j)))
                            .sum(),
                    Values.of(bar.size(), j -> Math.max(0, limits.minBar(j) - bar.get(j)))
                            .sum(),
                    runningUsd,
                    loses(result)
                            || cutKgPerS.max() > LEAST
                            || grid.getUnitFuel().stream().anyMatch(fuel -> !fuel.isEmpty() && !fuel.equals(Tank.GAS)));
        }

        /** Whether an interval sheds load or cuts heat. */
        static boolean loses(IntervalResult result) {
            return result.getPower().getShedMw() > LEAST || heatCutKgPerS(result) > LEAST;
        }

        private static double heatCutKgPerS(IntervalResult result) {
            return Doubles.values(result.getPipeline().getHeatCutKgPerS()).sum();
        }
    }

    int intervals() {
        return paths.get(0).size();
    }

    /** A figure in each interval. */
    Values series(ToDoubleFunction<Row> figure) {
        return Values.of(
                intervals(),
                k -> Values.of(
                                        paths.size(),
                                        p -> figure.applyAsDouble(paths.get(p).get(k)))
                                .sum()
                        / paths.size());
    }

    double shedMwh() {
        return series(Row::shedMw).sum() * Horizon.INTERVAL_HOURS;
    }

    double heatCutKg() {
        return series(Row::heatCutKgPerS).sum() * Horizon.INTERVAL_SECONDS;
    }

    double fuelCutKg() {
        return series(row -> row.cutKgPerS.sum()).sum() * Horizon.INTERVAL_SECONDS;
    }

    /** All but the shed. */
    double runningUsd() {
        return series(Row::runningUsd).sum();
    }

    /** Whether this overloads no line, and takes no junction past a pressure limit, more than another does. */
    boolean isAsSafeAs(Future other) {
        return worst(Row::overloadMw) <= other.worst(Row::overloadMw) + LEAST
                && worst(Row::overBar) <= other.worst(Row::overBar) + LEAST
                && worst(Row::underBar) <= other.worst(Row::underBar) + LEAST;
    }

    /** The most in any path. */
    double worst(ToDoubleFunction<Row> figure) {
        return paths.stream().flatMap(List::stream).mapToDouble(figure).max().orElse(0);
    }

    /** The most by which one element's figure differs from that in another future, in any path. */
    double greatestChange(Future other, Function<Row, Values> figure, int element) {
        return IntStream.range(0, paths.size())
                .mapToDouble(p -> Values.of(
                                intervals(),
                                k -> Math.abs(figure.apply(paths.get(p).get(k)).get(element)
                                        - figure.apply(other.paths.get(p).get(k))
                                                .get(element)))
                        .max())
                .max()
                .orElseThrow();
    }

    /** The intervals in which any path has something, in order. */
    IntStream when(Predicate<Row> holds) {
        return IntStream.range(0, intervals())
                .filter(k -> paths.stream().anyMatch(path -> holds.test(path.get(k))))
                .map(k -> first + k);
    }
}
