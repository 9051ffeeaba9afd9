package org.linepack.engine.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.series.ForecastErrors;
import org.linepack.model.series.Quantity;
import org.linepack.model.series.Signal;

/**
 * Errors that happened: blocks of the days before this one, each at its own time of day and with all farms from the same
 * day, which keeps both how long errors last and how farms err together.
 *
 * @param daysMw the errors of each earlier day, by interval and farm
 */
record PastErrors(List<Signal> farms, List<Table> daysMw) implements WindErrorModel {
    /** Fewer days than this would only repeat themselves. */
    static final int FEWEST_DAYS = 3;

    /** Two months keep to the season. */
    private static final int MOST_DAYS = 60;

    private static final int OLDEST_DAYS = 731;
    private static final int BLOCK_HOURS = 6;
    private static final int BLOCK_INTERVALS = BLOCK_HOURS * Horizon.INTERVALS_PER_HOUR;

    /** Blocks are blended over this long, because a step between them would be a ramp that never happened. */
    static final int BLEND_INTERVALS = Horizon.INTERVALS_PER_HOUR;

    /** The latest whole days before a case's start, if it has enough of them. */
    static Optional<WindErrorModel> of(Case day) {
        ForecastErrors errors = ForecastErrors.of(day);
        List<Signal> farms = errors.measured().stream()
                .filter(signal -> signal.quantity() == Quantity.RENEWABLE_MW)
                .sorted(Comparator.comparingInt(Signal::element))
                .toList();
        Horizon today = day.horizon();
        List<Table> daysMw = IntStream.rangeClosed(1, farms.isEmpty() ? 0 : OLDEST_DAYS)
                .mapToObj(back -> new Horizon(
                        today.start().atZone(today.zone()).minusDays(back).toInstant(),
                        today.zone(),
                        today.intervals()))
                .filter(past -> past.instant(past.intervals() - 1).isBefore(today.start()))
                .filter(past -> isWhole(errors, farms, past))
                .limit(MOST_DAYS)
                .map(past -> Table.of(
                        past.intervals(), farms.size(), (t, f) -> errors.errorMw(farms.get(f), past.instant(t))))
                .toList();
        return daysMw.size() < FEWEST_DAYS ? Optional.empty() : Optional.of(new PastErrors(farms, daysMw));
    }

    @Override
    public Table drawMw(Random random) {
        int intervals = daysMw.get(0).intervals();
        // The joins fall at other times in each draw, so that no hour of the day gets them all.
        int phase = random.nextInt(BLOCK_INTERVALS);
        List<Table> blocks = new ArrayList<>();
        while (blocks.size() < 2 + (intervals + phase) / BLOCK_INTERVALS) {
            blocks.add(daysMw.get(random.nextInt(daysMw.size())));
        }
        return Table.of(intervals, farms.size(), (t, f) -> {
            int block = 1 + (t + phase) / BLOCK_INTERVALS;
            double share = Math.min(1, (1.0 + (t + phase) % BLOCK_INTERVALS) / BLEND_INTERVALS);
            return share * blocks.get(block).get(t, f)
                    + (1 - share) * blocks.get(block - 1).get(t, f);
        });
    }

    @Override
    public Values deviationMw() {
        return Values.of(
                farms.size(),
                f -> Math.sqrt(daysMw.stream()
                        .flatMapToDouble(day -> Arrays.stream(day.column(f).toArray()))
                        .map(mw -> mw * mw)
                        .average()
                        .orElseThrow()));
    }

    @Override
    public String description() {
        return "drawn in " + BLOCK_HOURS + "-hour blocks from " + daysMw.size() + " earlier days, all farms together";
    }

    private static boolean isWhole(ForecastErrors errors, List<Signal> farms, Horizon past) {
        return IntStream.range(0, past.intervals())
                .allMatch(t -> farms.stream().allMatch(farm -> errors.isKnown(farm, past.instant(t))));
    }
}
