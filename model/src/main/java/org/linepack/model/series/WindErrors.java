package org.linepack.model.series;

import java.time.Instant;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.ReplaySettings;
import org.linepack.model.Values;
import org.linepack.model.WarningSettings;
import org.linepack.model.power.Renewable;

/**
 * The wind farms' forecast errors as a Gaussian process of the first order, which studies draw from and the early warning
 * projects with.
 *
 * @param deviationMw the standard deviation of each farm's error
 * @param hours the time over which an error's correlation with itself falls to 1/e
 */
public record WindErrors(List<Signal> farms, Values deviationMw, double hours) {
    /** These three are assumptions of the size that day-ahead forecasts have, not a fit to any data. */
    public static final double USUAL_PERCENT = 15;

    public static final double USUAL_HOURS = 6;
    public static final double CORRELATION_BETWEEN_FARMS = 0.5;

    /** A fit takes from three days to two months of hourly errors, none older than two years, as a study's draws do. */
    private static final int FEWEST_HOURS = 3 * 24;

    private static final int MOST_HOURS = 60 * 24;
    private static final int OLDEST_HOURS = 731 * 24;

    /** Real errors are smoother than the model's, so it is fitted over as long as the warning looks ahead. */
    private static final int FITTED_LAG_HOURS = 2;

    /** These keep a fitted correlation time between half an hour and two days. */
    private static final double LEAST_CORRELATION = 0.02;

    private static final double MOST_CORRELATION = 0.96;

    /** With the case's own keys, and the usual values for those that it lacks. */
    public static WindErrors of(Case day) {
        WarningSettings given = day.settings().replay().warning();
        return of(
                day,
                given.windErrorPercent().orElse(USUAL_PERCENT),
                given.windErrorHours().orElse(USUAL_HOURS));
    }

    public static WindErrors of(Case day, double percentOfCapacity, double hours) {
        List<Renewable> all = day.power().renewables();
        List<Signal> farms = IntStream.range(0, all.size())
                .filter(farm -> all.get(farm).kind() == Renewable.Kind.WIND)
                .mapToObj(farm -> new Signal(Quantity.RENEWABLE_MW, farm))
                .toList();
        return new WindErrors(
                farms,
                Values.of(farms.size(), f -> all.get(farms.get(f).element()).capacityMw() * percentOfCapacity / 100),
                hours);
    }

    /** The case with the keys that it lacks fitted to the errors before its start, if it has enough of those. */
    public static Case fitted(Case day) {
        WarningSettings given = day.settings().replay().warning();
        WindErrors whole = of(day, 100, USUAL_HOURS);
        ForecastErrors errors = ForecastErrors.of(day);
        List<Signal> farms =
                whole.farms.stream().filter(errors.measured()::contains).toList();
        if (farms.isEmpty()
                || whole.totalDeviationMw() == 0
                || (given.windErrorPercent().isPresent()
                        && given.windErrorHours().isPresent())) {
            return day;
        }
        double squares = 0;
        double products = 0;
        int count = 0;
        for (int back = 1; back <= OLDEST_HOURS && count < MOST_HOURS; back++) {
            Instant later = day.horizon().instant(-back * Horizon.INTERVALS_PER_HOUR);
            Instant earlier = day.horizon().instant(-(back + FITTED_LAG_HOURS) * Horizon.INTERVALS_PER_HOUR);
            if (farms.stream().allMatch(farm -> errors.isKnown(farm, later) && errors.isKnown(farm, earlier))) {
                double laterMw = farms.stream()
                        .mapToDouble(farm -> errors.errorMw(farm, later))
                        .sum();
                double earlierMw = farms.stream()
                        .mapToDouble(farm -> errors.errorMw(farm, earlier))
                        .sum();
                squares += (laterMw * laterMw + earlierMw * earlierMw) / 2;
                products += laterMw * earlierMw;
                count++;
            }
        }
        if (count < FEWEST_HOURS - FITTED_LAG_HOURS || squares == 0) {
            return day;
        }
        double correlation = Math.max(LEAST_CORRELATION, Math.min(MOST_CORRELATION, products / squares));
        return assumed(
                day,
                Math.min(100, 100 * Math.sqrt(squares / count) / whole.totalDeviationMw()),
                -FITTED_LAG_HOURS / StrictMath.log(correlation));
    }

    /** The case with these values for the keys that it lacks. */
    public static Case assumed(Case day, double percentOfCapacity, double hours) {
        ReplaySettings replay = day.settings().replay();
        WarningSettings given = replay.warning();
        WarningSettings full = new WarningSettings(
                given.act(),
                given.remedies(),
                given.chancePercent(),
                OptionalDouble.of(given.windErrorPercent().orElse(percentOfCapacity)),
                OptionalDouble.of(given.windErrorHours().orElse(hours)));
        return day.withSettings(
                day.settings().withReplay(new ReplaySettings(replay.gasControl(), replay.lookAhead(), full)));
    }

    /** φ: the part of an error that is left one interval later. */
    public static double persistence(double hours) {
        return StrictMath.exp(-Horizon.INTERVAL_HOURS / hours);
    }

    /** The standard deviation of all the farms' errors together. */
    public double totalDeviationMw() {
        return Math.sqrt(covariances().sum());
    }

    /** By farm, its expected error when that of all together is one standard deviation. */
    public Values sharesMw() {
        Values covariances = covariances();
        double totalMw = totalDeviationMw();
        return Values.of(farms.size(), f -> totalMw == 0 ? 0 : covariances.get(f) / totalMw);
    }

    /** By farm, that of its error with the sum of all, in MW². */
    private Values covariances() {
        double sumMw = deviationMw.sum();
        return Values.of(farms.size(), f -> {
            double ownMw = deviationMw.get(f);
            return ownMw * (ownMw + CORRELATION_BETWEEN_FARMS * (sumMw - ownMw));
        });
    }
}
