package org.linepack.realtime.remedy;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.linepack.events.IntervalResult;
import org.linepack.events.PowerResult;
import org.linepack.model.AlarmKind;
import org.linepack.model.Case;
import org.linepack.realtime.dispatch.Dispatcher;
import org.linepack.schemas.FuelLimits;

/**
 * How often a fuel cut came within two hours, for each chance that was stated. It leaves out the intervals in which fuel was
 * being cut, and those after which an order came before any cut, since that changes the chance.
 *
 * @param stated by chance, from 0 to 100% in steps of ten, the intervals that had it
 * @param followed how many of those a cut followed
 */
public record Calibration(List<Long> stated, List<Long> followed) {
    private static final int CHANCES = 100 / ChanceLadder.STEP_PERCENT + 1;

    public static final Calibration NONE =
            new Calibration(Collections.nCopies(CHANCES, 0L), Collections.nCopies(CHANCES, 0L));

    /** One chance that was stated, and what came of it. */
    public record Row(int chancePercent, long intervals, double cutPercent) {}

    public Calibration {
        stated = List.copyOf(stated);
        followed = List.copyOf(followed);
    }

    public static Calibration of(Case day, List<IntervalResult> results) {
        long[] stated = new long[CHANCES];
        long[] followed = new long[CHANCES];
        int nextCut = Integer.MAX_VALUE;
        int nextOrder = Integer.MAX_VALUE;
        for (int t = results.size() - 1; t >= 0; t--) {
            IntervalResult result = results.get(t);
            Double chancePercent = result.getCutChancePercent();
            int last = t + Dispatcher.PROJECTED_INTERVALS;
            if (isCut(day, result.getPower())) {
                nextCut = t;
            } else if (chancePercent != null && nextOrder > Math.min(last, nextCut)) {
                int step = (int) (chancePercent / ChanceLadder.STEP_PERCENT);
                stated[step]++;
                followed[step] += nextCut <= last ? 1 : 0;
            }
            nextOrder = result.getOrders().isEmpty() ? nextOrder : t;
        }
        return new Calibration(
                Arrays.stream(stated).boxed().toList(),
                Arrays.stream(followed).boxed().toList());
    }

    public Calibration plus(Calibration other) {
        return new Calibration(sum(stated, other.stated), sum(followed, other.followed));
    }

    /** For each chance that was ever stated. */
    public List<Row> rows() {
        return IntStream.range(0, CHANCES)
                .filter(step -> stated.get(step) > 0)
                .mapToObj(step -> new Row(
                        step * ChanceLadder.STEP_PERCENT,
                        stated.get(step),
                        100.0 * followed.get(step) / stated.get(step)))
                .toList();
    }

    /** The mean distance between a stated chance and how often the cut came. The many intervals with a chance of 0 would hide it, and are left out. */
    public OptionalDouble errorPercent() {
        List<Row> rows = rows().stream().filter(row -> row.chancePercent > 0).toList();
        double intervals = rows.stream().mapToDouble(Row::intervals).sum();
        return rows.isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(rows.stream()
                                .mapToDouble(row -> row.intervals * Math.abs(row.cutPercent - row.chancePercent))
                                .sum()
                        / intervals);
    }

    private static boolean isCut(Case day, PowerResult grid) {
        double leastMw =
                day.settings().alarms().rule(AlarmKind.FUEL_CUT_EXPECTED).threshold();
        return IntStream.range(0, grid.getFuelCutKgPerS().size())
                .filter(u -> grid.getFuelCutKgPerS().get(u) > 0)
                .anyMatch(u -> FuelLimits.mwWorth(
                                day.power().units().get(u),
                                grid.getUnitMw().get(u),
                                grid.getFuelCutKgPerS().get(u))
                        > leastMw);
    }

    private static List<Long> sum(List<Long> counts, List<Long> others) {
        return IntStream.range(0, CHANCES)
                .mapToObj(step -> counts.get(step) + others.get(step))
                .toList();
    }
}
