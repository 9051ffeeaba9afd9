package org.linepack.dayahead.deliverability;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.linepack.dayahead.common.IntervalSpan;
import org.linepack.dayahead.deliverability.RemedySearch.Trial;
import org.linepack.model.Values;
import org.linepack.model.series.Conditions;
import org.linepack.model.series.Quantity;
import org.linepack.model.series.Signal;

/** The remedy of higher ratings, for the lines that a window's awards overload. */
final class LineRatings {
    private LineRatings() {}

    /** Once the lines let it, a unit may turn out to lack fuel. The ratings must then do without its counterflow. */
    static Optional<Trial> find(PlannedNetworks networks, WindowResult before) {
        TestedAwards window = before.window();
        return rated(networks, window, List.of(window.wholeShares())).flatMap(trial -> {
            WindowResult after = trial.result();
            if (after.units().noneMatch(u -> after.isShort(u) && after.isHeldByLine(u))) {
                return Optional.of(trial);
            }
            Values fuelled = Values.of(
                    window.units(),
                    u -> after.isHeldByPipeline(u) ? after.shares().share(u) : 1);
            return rated(networks, window, List.of(window.wholeShares(), fuelled));
        });
    }

    /** With room for each of some sets of shares. */
    private static Optional<Trial> rated(PlannedNetworks networks, TestedAwards window, List<Values> shares) {
        Map<Signal, Double> extraMw = new HashMap<>();
        List<String> words = new ArrayList<>();
        List<Changes.CaseValues> changes = new ArrayList<>();
        IntervalSpan span = new IntervalSpan(window.start(), window.end() + 1);
        GridLimits grid = networks.grid(window);
        Map<Integer, Double> overMw = new TreeMap<>();
        for (Values each : shares) {
            grid.overloads(each)
                    .forEach(over -> overMw.merge(over.line(), grid.overRatingMw(over.line(), each), Math::max));
        }
        for (Map.Entry<Integer, Double> over : overMw.entrySet()) {
            Signal limit = new Signal(Quantity.LINE_LIMIT_MW, over.getKey());
            double mw = Math.ceil(10 * over.getValue()) / 10;
            if (mw > 0) {
                extraMw.put(limit, mw);
                words.add("line "
                        + networks.day().power().lines().get(over.getKey()).id() + " by " + RemedyDraft.amount(mw)
                        + " MW");
                Values raisedMw = Values.of(
                        span.length(),
                        k -> networks.lineConditions().apply(span.first() + k).get(limit) + mw);
                changes.add(new Changes.CaseValues(limit, span.first(), raisedMw));
            }
        }
        if (changes.isEmpty()) {
            return Optional.empty();
        }
        List<Conditions> rated = IntStream.range(span.first(), span.end())
                .mapToObj(t -> raised(networks.lineConditions(), t, extraMw))
                .toList();
        String clause = "raise the limit of " + RemedyDraft.list(words) + " "
                + span.when(networks.day().horizon());
        return Optional.of(new Trial(
                RemedyDraft.of(clause, changes),
                networks.withLineLimits(t -> rated.get(t - span.first())).test(window)));
    }

    private static Conditions raised(IntFunction<Conditions> conditions, int interval, Map<Signal, Double> extraMw) {
        Conditions now = conditions.apply(interval);
        Map<Signal, Double> limitMw = new HashMap<>(extraMw);
        limitMw.replaceAll((limit, mw) -> now.get(limit) + mw);
        return now.with(limitMw);
    }
}
