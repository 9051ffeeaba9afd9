package org.linepack.console.web;

import static org.linepack.console.web.ApiJson.rounded;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.linepack.events.Order;
import org.linepack.events.TestedRemedy;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.Values;
import org.linepack.model.power.Unit;
import org.linepack.model.series.Quantity;
import org.linepack.schemas.RemedyText;
import org.linepack.schemas.RemedyTrials.Course;
import org.linepack.schemas.RemedyTrials.Tried;

/** The API's {@code Trial}: a run's future without some orders and with them, by interval from {@code from}. */
record TrialView(
        String id,
        int from,
        int until,
        boolean safe,
        String effect,
        List<OrderView> orders,
        double costUsd,
        double shedMwh,
        double remainingShedMwh,
        double heatCutKg,
        double remainingHeatCutKg,
        Futures shedMw,
        Futures heatCutKgPerS,
        Futures fuelCutKgPerS,
        List<Pressure> junctions,
        List<Output> units) {
    /** Of junctions, and of units. A large case's days of every element would take megabytes. */
    private static final int MOST_ELEMENTS = 12;

    /** A unit whose output changes by less is not affected. */
    private static final double UNSEEN_MWH = 0.05;

    /** One figure in both futures. */
    record Futures(List<@Nullable Double> without, List<@Nullable Double> with) {
        static Futures of(Tried tried, Function<Course, Values> figure) {
            return new Futures(rounded(figure.apply(tried.without())), rounded(figure.apply(tried.with())));
        }
    }

    /** A junction's pressure, and its lowest allowed when the trial begins. */
    record Pressure(String id, double minBar, Futures bar) {}

    /** A unit's output. */
    record Output(String id, Futures mw) {}

    static TrialView of(String id, Case day, Tried tried) {
        TestedRemedy figures = tried.figures();
        return new TrialView(
                id,
                figures.getTestedIn() + 1,
                figures.getUntil(),
                tried.safe(),
                new RemedyText(day).effect(figures),
                OrderView.of(figures.getOrders()),
                rounded(figures.getCostUsd()),
                rounded(figures.getShedMwh()),
                rounded(figures.getRemainingShedMwh()),
                rounded(figures.getHeatCutKg()),
                rounded(figures.getRemainingHeatCutKg()),
                Futures.of(tried, Course::shedMw),
                Futures.of(tried, Course::heatCutKgPerS),
                Futures.of(tried, Course::fuelCutKgPerS),
                tightest(day, tried),
                affected(day, tried));
    }

    /** From the junction that comes nearest to its lowest pressure, over both futures. */
    private static List<Pressure> tightest(Case day, Tried tried) {
        Values minBar = day.forecastAt(tried.figures().getTestedIn() + 1).all(Quantity.JUNCTION_MIN_BAR);
        Values marginsBar = Values.of(
                minBar.size(),
                j -> tried.without().junctionBar().column(j).min()
                        + tried.with().junctionBar().column(j).min()
                        - 2 * minBar.get(j));
        return IntStream.range(0, minBar.size())
                .boxed()
                .sorted(Comparator.comparingDouble(marginsBar::get))
                .limit(MOST_ELEMENTS)
                .map(j -> new Pressure(
                        day.gas().junctions().get(j).id(),
                        rounded(minBar.get(j)),
                        Futures.of(tried, course -> course.junctionBar().column(j))))
                .toList();
    }

    /** The units under orders, and then the others whose output changes, each from the greatest change. */
    private static List<Output> affected(Case day, Tried tried) {
        List<String> ids = day.power().units().stream().map(Unit::id).toList();
        Set<String> ordered =
                tried.figures().getOrders().stream().map(Order::getElement).collect(Collectors.toSet());
        Values movedMwh = Values.of(ids.size(), u -> movedMwh(tried, u));
        return IntStream.range(0, ids.size())
                .filter(u -> ordered.contains(ids.get(u)) || movedMwh.get(u) >= UNSEEN_MWH)
                .boxed()
                .sorted(Comparator.comparing((Integer u) -> !ordered.contains(ids.get(u)))
                        .thenComparingDouble(u -> -movedMwh.get(u)))
                .limit(MOST_ELEMENTS)
                .map(u -> new Output(
                        ids.get(u), Futures.of(tried, course -> course.unitMw().column(u))))
                .toList();
    }

    private static double movedMwh(Tried tried, int unit) {
        Values without = tried.without().unitMw().column(unit);
        Values with = tried.with().unitMw().column(unit);
        return Horizon.INTERVAL_HOURS
                * Values.of(with.size(), k -> Math.abs(with.get(k) - without.get(k)))
                        .sum();
    }
}
