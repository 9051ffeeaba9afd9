package org.linepack.report;

import java.util.List;
import org.linepack.model.Values;

/**
 * One run for each value of a key.
 *
 * @param measures what was measured; the opening sentence follows the first
 */
public record SweepOverview(String key, List<String> values, List<Measure> measures) {
    /** One figure of each run, or NaN where a run failed or lacks it. */
    public record Measure(String label, String unit, Values values) {}

    public SweepOverview {
        values = List.copyOf(values);
        measures = List.copyOf(measures);
    }
}
