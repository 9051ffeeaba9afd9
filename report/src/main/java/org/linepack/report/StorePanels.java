package org.linepack.report;

import static org.linepack.report.ChartTrace.Style.DASHED;
import static org.linepack.report.ChartTrace.Style.LIMIT;
import static org.linepack.report.ChartTrace.Style.LINE;
import static org.linepack.report.SeriesMath.total;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.linepack.events.PowerResult;
import org.linepack.model.Case;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.plan.Schedule;
import org.linepack.model.power.Battery;
import org.linepack.model.power.Unit;
import org.linepack.report.Panel.Chart;
import org.linepack.report.ReportContents.Section;

/** What the batteries store, and what is left in the tanks of backup fuel. */
final class StorePanels {
    private static final int MOST_LINES = 4;

    private final Case day;
    private final ReportContents contents;

    StorePanels(Case day, ReportContents contents) {
        this.day = day;
        this.contents = contents;
    }

    void add(Optional<ReplaySeries> replay, Optional<Schedule> plan) {
        batteries(
                replay.filter(r -> r.has(PowerResult::getStoredMwh)).map(r -> r.grid(PowerResult::getStoredMwh)),
                plan.map(Schedule::storedMwh).filter(mwh -> mwh.elements() > 0));
        replay.filter(r -> r.has(PowerResult::getTankMwh)).ifPresent(this::tanks);
    }

    private void batteries(Optional<Table> replayedMwh, Optional<Table> plannedMwh) {
        List<Battery> batteries = day.power().batteries();
        List<Integer> all = SeriesMath.where(batteries.size(), b -> true);
        IntFunction<String> id = b -> batteries.get(b).id();
        List<ChartTrace> traces = new ArrayList<>();
        replayedMwh.ifPresent(mwh -> traces.addAll(lines(LINE, mwh, all, id, "")));
        plannedMwh.ifPresent(
                mwh -> traces.addAll(lines(replayedMwh.isPresent() ? DASHED : LINE, mwh, all, id, ", planned")));
        if (traces.isEmpty()) {
            return;
        }
        if (batteries.size() == 1 || batteries.size() > MOST_LINES) {
            double fullMwh =
                    batteries.stream().mapToDouble(Battery::capacityMwh).sum();
            traces.add(LIMIT.of("Full", Palette.GREY, Values.of(day.horizon().intervals(), t -> fullMwh)));
        }
        contents.add(Section.GRID, Chart.overTime("Energy in the batteries", "At each interval's end.", "MWh", traces));
    }

    private void tanks(ReplaySeries replay) {
        List<Unit> units = day.power().units();
        List<Integer> tanks =
                SeriesMath.where(units.size(), u -> units.get(u).backupFuel().isPresent());
        List<ChartTrace> traces = lines(
                LINE,
                replay.grid(PowerResult::getTankMwh),
                tanks,
                u -> units.get(u).id(),
                "");
        Values backupMw = replay.system(PowerResult::getBackupMw);
        List<Integer> burning = SeriesMath.where(backupMw.size(), t -> backupMw.get(t) > SeriesMath.VISIBLE_MW);
        String burned = ReportText.quantity(SeriesMath.mwh(backupMw), "MWh");
        String note = burning.isEmpty()
                ? "None was burned."
                : "It gave %s %s, for %s more than gas."
                        .formatted(
                                burned,
                                ReportText.span(day.horizon(), burning),
                                ReportText.quantity(
                                        replay.system(PowerResult::getBackupCostUsd)
                                                .sum(),
                                        "$"));
        contents.keyFigure("Output on backup fuel", burned);
        contents.add(Section.GRID, Chart.overTime("Backup fuel in the tanks", note, "MWh of output", traces));
    }

    /** A line for each store, or one for their sum if they are many. */
    private static List<ChartTrace> lines(
            ChartTrace.Style style, Table mwh, List<Integer> stores, IntFunction<String> id, String suffix) {
        if (stores.size() > MOST_LINES) {
            return List.of(style.of("All " + stores.size() + suffix, Palette.line(0), total(mwh, stores)));
        }
        return stores.stream()
                .map(s -> style.of(id.apply(s) + suffix, Palette.line(stores.indexOf(s)), mwh.column(s)))
                .toList();
    }
}
