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

/**
 * Other ways that one day's wind could have gone. A scenario depends only on the case, the seed and its number. All else
 * in the day's actual series, such as load and outages, stays as it is.
 */
public final class WindScenarios {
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

    /**
     * @param continues whether the units start where real wind left them, so that a scenario must start from the real
     *     forecast error; otherwise they start on the plan, and the error from zero
     * @throws InputException if the case has no farm to draw errors for
     */
    WindScenarios(Case day, Draws draws, boolean continues) {
        this.day = day;
        seed = mix(mix(draws.seed()) + day.horizon().start().getEpochSecond());
        model = draws.model()
                .map(given -> given.on(day))
                .or(() -> PastErrors.of(day))
                .orElseGet(() -> Autoregression.DEFAULT.on(day));
        if (model.farms().isEmpty()) {
            throw new InputException(
                    day.name(), "has no wind farm to draw scenarios for; use --days to study real days");
        }
        ForecastErrors errors = ForecastErrors.of(day);
        startErrorMw = Values.of(
                model.farms().size(),
                f -> continues
                        ? errors.errorMw(model.farms().get(f), day.horizon().start())
                        : 0);
    }

    /** The day with the wind of one scenario as its actual series. Any thread may ask. */
    public Case draw(int scenario) {
        Table errorMw = model.drawMw(new Random(mix(seed + scenario)));
        Map<Signal, Series> drawn = new LinkedHashMap<>();
        for (int f = 0; f < model.farms().size(); f++) {
            Signal farm = model.farms().get(f);
            drawn.put(
                    farm,
                    Series.perInterval(day.horizon(), availableMw(farm, errorMw.column(f), startErrorMw.get(f)), true));
        }
        return day.withSeries(day.forecast(), day.actual().with(drawn));
    }

    /** Says where the errors come from, to follow "Forecast errors are". */
    String description() {
        return model.description();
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
            double share = Math.min(1, (double) t / PastErrors.BLEND_INTERVALS);
            double forecastMw = clamp(day.forecast().value(farm, instant), capacityMw);
            return clamp(forecastMw + share * errorMw.get(t) + (1 - share) * startMw, capacityMw);
        });
    }

    private static double clamp(double mw, double capacityMw) {
        return Math.max(0, Math.min(mw, capacityMw));
    }

    /** Neighbouring seeds would give {@link Random} streams that start alike. */
    private static long mix(long value) {
        return new SplittableRandom(value).nextLong();
    }
}
