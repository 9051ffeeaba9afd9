package org.linepack.model.series;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.linepack.model.Values;

/** What later intervals look like if the forecast errors of a measured one last. */
public final class PersistentErrors {
    private final Conditions measured;
    private final Conditions forecast;
    private final Set<Quantity> unforeseen = EnumSet.noneOf(Quantity.class);

    /** Both are of the same interval. */
    public PersistentErrors(Conditions measured, Conditions forecast) {
        this.measured = measured;
        this.forecast = forecast;
        for (Quantity quantity : Quantity.values()) {
            if (!measured.all(quantity).equals(forecast.all(quantity))) {
                unforeseen.add(quantity);
            }
        }
    }

    /**
     * One later value, from its own forecast {@code ahead}. A quantity keeps its error, and does not pass through zero. A
     * limit or a switch that is not as forecast keeps its value.
     */
    public static double later(Quantity quantity, double measured, double forecast, double ahead) {
        if (measured == forecast) {
            return ahead;
        }
        return quantity.isLinear()
                ? Math.max(ahead + (measured - forecast), Math.min(0, Math.min(ahead, measured)))
                : measured;
    }

    public boolean isAsForecast(Quantity quantity) {
        return !unforeseen.contains(quantity);
    }

    /** All later values, from their own forecast. */
    public Conditions later(Conditions ahead) {
        Map<Quantity, Values> changed = new EnumMap<>(Quantity.class);
        for (Quantity quantity : unforeseen) {
            Values now = measured.all(quantity);
            Values expected = forecast.all(quantity);
            Values then = ahead.all(quantity);
            changed.put(
                    quantity, Values.of(now.size(), e -> later(quantity, now.get(e), expected.get(e), then.get(e))));
        }
        return ahead.withAll(changed);
    }
}
