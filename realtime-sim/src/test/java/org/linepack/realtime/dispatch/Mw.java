package org.linepack.realtime.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.assertj.core.data.Offset;
import org.linepack.model.Values;

/** Compares powers that can be worked out by hand. */
final class Mw {
    static final double ANY = Double.POSITIVE_INFINITY;
    static final Offset<Double> EXACTLY = within(1e-7);

    private Mw() {}

    static void assertMw(Values actual, double... expected) {
        assertMw(actual.toArray(), expected);
    }

    static void assertMw(double[] actual, double... expected) {
        assertThat(actual).containsExactly(expected, EXACTLY);
    }
}
