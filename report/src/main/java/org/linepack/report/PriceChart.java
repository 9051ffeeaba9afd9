package org.linepack.report;

import static org.linepack.report.ChartTrace.Style.DASHED;
import static org.linepack.report.ChartTrace.Style.LINE;

import java.util.List;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.report.Panel.Chart;
import org.linepack.report.ReportContents.Section;

/** Prices at any number of places, as one line or as their range. */
final class PriceChart {
    /** Prices closer than this share of the highest are one line on a chart. */
    private static final double SAME_PRICE_SHARE = 1e-3;

    private PriceChart() {}

    /** Adds nothing if no price is known. */
    static void add(String title, String place, String unit, Table prices, ReportContents contents) {
        if (prices.elements() == 0 || prices.rows().stream().allMatch(row -> Double.isNaN(row.sum()))) {
            return;
        }
        Values lowest = Values.of(prices.intervals(), t -> prices.row(t).min());
        Values highest = Values.of(prices.intervals(), t -> prices.row(t).max());
        double spread = Values.of(prices.intervals(), t -> highest.get(t) - lowest.get(t))
                .max();
        Values mean = Values.of(prices.intervals(), t -> prices.row(t).sum() / prices.elements());
        List<ChartTrace> traces = spread <= SAME_PRICE_SHARE * Math.abs(highest.max())
                ? List.of(LINE.of("Every " + place, Palette.line(0), mean))
                : List.of(
                        LINE.of("Dearest " + place, Palette.line(1), highest),
                        DASHED.of("Mean", Palette.INK, mean),
                        LINE.of("Cheapest " + place, Palette.line(0), lowest));
        contents.add(Section.PRICES, Chart.overTime(title, "", unit, traces));
    }
}
