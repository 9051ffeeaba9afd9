package org.linepack.report;

import static java.util.stream.Collectors.groupingBy;
import static org.linepack.report.ChartTrace.Style.COLUMN;
import static org.linepack.report.ChartTrace.Style.HATCHED_COLUMN;
import static org.linepack.report.ChartTrace.Style.TICKS;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.linepack.model.Horizon;
import org.linepack.model.Values;
import org.linepack.model.plan.Direction;
import org.linepack.model.plan.FirmAward;
import org.linepack.report.Panel.Chart;
import org.linepack.report.Panel.XAxis;
import org.linepack.report.ReportContents.Section;

/** The rows of {@code firm.csv}, summed over the units: a chart for each direction that has awards. */
final class FirmPanels {
    private static final String NOTE = "Firm is each unit's least in the hour of award, deliverable MW and ramp left.";

    private final Horizon horizon;
    private final List<OffsetDateTime> hours;

    FirmPanels(Horizon horizon) {
        this.horizon = horizon;
        hours = IntStream.range(0, horizon.intervals())
                .mapToObj(horizon::clockHour)
                .distinct()
                .toList();
    }

    void add(List<FirmAward> firm, ReportContents contents) {
        for (Direction direction : Direction.values()) {
            Map<OffsetDateTime, List<FirmAward>> byHour = firm.stream()
                    .filter(award -> award.direction() == direction)
                    .collect(groupingBy(FirmAward::hour));
            if (!byHour.isEmpty()) {
                contents.add(Section.FIRM, chart(direction, byHour));
            }
        }
    }

    private Chart chart(Direction direction, Map<OffsetDateTime, List<FirmAward>> byHour) {
        Values notFirmMw = total(byHour, award -> award.deliverableMw() - award.firmMw());
        Values lackingMw = total(byHour, award -> award.awardMw() - award.deliverableMw());
        List<ChartTrace> traces = new ArrayList<>();
        traces.add(COLUMN.of("Firm", Palette.line(0), total(byHour, FirmAward::firmMw)));
        if (notFirmMw.max() > SeriesMath.VISIBLE_MW) {
            traces.add(COLUMN.of("Deliverable, but not firm", Palette.HEAT, notFirmMw));
        }
        if (lackingMw.max() > SeriesMath.VISIBLE_MW) {
            traces.add(HATCHED_COLUMN.of("Not deliverable", Palette.TROUBLE, lackingMw));
        }
        traces.add(TICKS.of("Awarded", Palette.INK, total(byHour, FirmAward::awardMw)));
        XAxis x = new XAxis(
                "Hour beginning, " + horizon.zone(),
                hours.stream().map(hour -> ReportText.time(horizon, hour)).toList(),
                false);
        return Chart.against(
                x, ReportText.capitalised(direction.label()) + ": awarded against firm", NOTE, "MW", traces);
    }

    private Values total(Map<OffsetDateTime, List<FirmAward>> byHour, ToDoubleFunction<FirmAward> mw) {
        return Values.of(
                hours.size(),
                h -> byHour.getOrDefault(hours.get(h), List.of()).stream()
                        .mapToDouble(mw)
                        .sum());
    }
}
