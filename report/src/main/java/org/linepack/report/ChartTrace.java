package org.linepack.report;

import org.linepack.model.Values;

/** One series of a chart. A value that is not finite leaves a gap. */
record ChartTrace(String label, Style style, String colour, Values values) {
    /** As {@code traces.js} draws them. */
    enum Style {
        LINE,
        DASHED,
        LIMIT,
        DOTS,
        BARS,
        AREA,
        STACK,
        HATCH,
        BAND,
        FLOOR,
        COLUMN,
        HATCHED_COLUMN,
        TICKS;

        ChartTrace of(String label, String colour, Values values) {
            return new ChartTrace(label, this, colour, values);
        }
    }
}
