package org.linepack.engine.study;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import org.linepack.model.Case;
import org.linepack.model.InputException;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.series.ForecastErrors;
import org.linepack.model.series.Quantity;
import org.linepack.model.series.Series;
import org.linepack.model.series.Signal;
import org.linepack.model.series.WindErrors;

/**
 * Other ways that one day could have gone: its wind, and whatever the case's {@code uncertainty} names. A scenario depends
 * only on the case, the seed and its number. All else in the day's actual series stays as it is.
 */
public final class Scenarios {
    /**
     * How scenarios are drawn.
     *
     * @param model the model to use even if the case has a history
     */
    public record Draws(long seed, Optional<Autoregression> model) {}

    private final Case day;
    private final long seed;
    private final WindErrorModel model;
    private final Values startErrorMw;
    private final Optional<StressSeries> stress;

    /**
     * @param continues whether the units start where real wind left them, so that a scenario must start from the real
     *     forecast error; otherwise they start on the plan, and the error from zero
     * @throws InputException if the case has nothing to draw
     */
    Scenarios(Case day, Draws draws, boolean continues) {
        // A scenario's actual series has no history, so the early warning is told of the errors here.
        this.day = draws.model()
                .map(given -> WindErrors.assumed(day, given.percentOfCapacity(), given.hours()))
                .orElseGet(() -> WindErrors.fitted(day));
        seed = mix(mix(draws.seed()) + day.horizon().start().getEpochSecond());
        model = draws.model()
                .map(given -> given.on(day))
                .or(() -> PastErrors.of(day))
                .orElseGet(() -> Autoregression.DEFAULT.on(day));
        stress = day.settings().uncertainty().map(given -> new StressSeries(day, given, continues));
        if (model.farms().isEmpty() && stressDescription().isEmpty()) {
            throw new InputException(
                    day.name(),
                    "has no wind farm to draw scenarios for, and no uncertainty; use --days to study real days");
        }
        ForecastErrors errors = ForecastErrors.of(day);
        startErrorMw = Values.of(
                model.farms().size(),
                f -> continues
                        ? errors.errorMw(model.farms().get(f), day.horizon().start())
                        : 0);
    }

    /** The day with one scenario as its actual series. Any thread may ask. */
    public Case draw(int scenario) {
        Table errorMw = model.drawMw(new Random(mix(seed + scenario)));
        Optional<ColdDraws> cold = stress.map(
                given -> new ColdDraws(given.uncertainty(), day.horizon().intervals(), mix(~(seed + scenario))));
        Values deviationMw = cold.isPresent() ? model.deviationMw() : Values.EMPTY;
        Map<Signal, Series> drawn = new LinkedHashMap<>();
        cold.ifPresent(draws -> drawn.putAll(stress.orElseThrow().of(draws)));
        for (int f = 0; f < model.farms().size(); f++) {
            Signal farm = model.farms().get(f);
            Values ownMw = errorMw.column(f);
            Values farmMw = cold.isPresent() ? cold.get().windErrorMw(ownMw, deviationMw.get(f)) : ownMw;
            drawn.put(farm, Series.perInterval(day.horizon(), availableMw(farm, farmMw, startErrorMw.get(f)), true));
        }
        return day.withSeries(day.forecast(), day.actual().with(drawn));
    }

    /** Says where the wind's errors come from, to follow "Forecast errors are"; empty with no wind. */
    Optional<String> description() {
        return Optional.of(model.description()).filter(any -> !model.farms().isEmpty());
    }

    /** A sentence on what else is drawn, if anything is. */
    Optional<String> stressDescription() {
        return stress.map(StressSeries::description).filter(sentence -> !sentence.isEmpty());
    }

    /** A forecast with its error, which in the first hour moves from the one that the day starts with to the drawn one. */
    static double blended(double forecast, double startError, double drawnError, int interval) {
        double share = Math.min(1, (double) interval / PastErrors.BLEND_INTERVALS);
        return forecast + share * drawnError + (1 - share) * startError;
    }

    /** All that the draws depend on beyond the day itself, as text. */
    String basis() {
        return seed + " " + startErrorMw + " " + model;
    }

    private Values availableMw(Signal farm, Values errorMw, double startMw) {
        Signal capacity = new Signal(Quantity.RENEWABLE_CAPACITY_MW, farm.element());
        return Values.of(errorMw.size(), t -> {
            Instant instant = day.horizon().instant(t);
            double capacityMw = day.forecast().value(capacity, instant);

            double forecastMw = clamp(day.forecast().value(farm, instant), capacityMw);
            return clamp(blended(forecastMw, startMw, errorMw.get(t), t), capacityMw);
        });
    }

    private static double clamp(double mw, double capacityMw) {
        return Math.max(0, Math.min(mw, capacityMw));
    }

    /** Neighbouring seeds would give {@link Random} streams that start alike. */
    static long mix(long value) {
        return new SplittableRandom(value).nextLong();
    }
}
