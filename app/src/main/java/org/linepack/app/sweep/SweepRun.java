package org.linepack.app.sweep;

import org.linepack.model.Values;

/**
 * What one value of a sweep came to.
 *
 * @param folder where its results are, inside the sweep's
 * @param figures in the order of {@link Figure}
 * @param failure why it did not finish; empty if it did
 */
public record SweepRun(String value, String folder, Values figures, String failure) {
    /** NaN if the run has no such figure. */
    @SuppressWarnings("EnumOrdinal") // The row is made from the same enum, and is never stored by position.
    public double get(Figure figure) {
        return figures.get(figure.ordinal());
    }

    public boolean failed() {
        return !failure.isEmpty();
    }
}
