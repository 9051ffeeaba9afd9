package org.linepack.model.series;

import java.time.Instant;
import java.util.Arrays;
import org.linepack.model.Horizon;
import org.linepack.model.Values;

/** Values at rising instants. Before the first and after the last, the nearest one holds. */
public final class Series {
    private final long[] epochSeconds;
    private final double[] values;
    private final boolean linear;

    /**
     * Copies one or more rows.
     *
     * @param linear whether to interpolate between rows, rather than hold each until the next
     */
    public Series(long[] epochSeconds, double[] values, boolean linear) {
        if (values.length == 0 || epochSeconds.length != values.length) {
            throw new IllegalArgumentException("a series needs one value for each of one or more instants");
        }
        this.epochSeconds = epochSeconds.clone();
        this.values = values.clone();
        this.linear = linear;
    }

    /** One value for each interval of a horizon, from the first. */
    public static Series perInterval(Horizon horizon, Values values, boolean linear) {
        long[] seconds = new long[values.size()];
        Arrays.setAll(seconds, t -> horizon.instant(t).getEpochSecond());
        return new Series(seconds, values.toArray(), linear);
    }

    public int rows() {
        return values.length;
    }

    public long epochSecond(int row) {
        return epochSeconds[row];
    }

    public double value(int row) {
        return values[row];
    }

    public boolean isLinear() {
        return linear;
    }

    public double at(Instant instant) {
        long second = instant.getEpochSecond();
        int found = Arrays.binarySearch(epochSeconds, second);
        int before = found >= 0 ? found : -found - 2;
        if (before < 0) {
            return values[0];
        }
        if (found >= 0 || !linear || before == values.length - 1) {
            return values[before];
        }
        double share = (double) (second - epochSeconds[before]) / (epochSeconds[before + 1] - epochSeconds[before]);
        return values[before] + share * (values[before + 1] - values[before]);
    }

    /** The row at or before an instant, which must not be before the first. */
    Instant rowUpTo(Instant instant) {
        int found = Arrays.binarySearch(epochSeconds, instant.getEpochSecond());
        return Instant.ofEpochSecond(epochSeconds[found >= 0 ? found : -found - 2]);
    }

    /** The row at or after an instant, which must not be after the last. */
    Instant rowFrom(Instant instant) {
        int found = Arrays.binarySearch(epochSeconds, instant.getEpochSecond());
        return Instant.ofEpochSecond(epochSeconds[found >= 0 ? found : -found - 1]);
    }

    public Instant first() {
        return Instant.ofEpochSecond(epochSeconds[0]);
    }

    public Instant last() {
        return Instant.ofEpochSecond(epochSeconds[epochSeconds.length - 1]);
    }
}
