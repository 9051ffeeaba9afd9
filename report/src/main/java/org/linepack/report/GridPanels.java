package org.linepack.report;

import static org.linepack.report.ChartTrace.Style.AREA;
import static org.linepack.report.ChartTrace.Style.DASHED;
import static org.linepack.report.ChartTrace.Style.HATCH;
import static org.linepack.report.ChartTrace.Style.LINE;
import static org.linepack.report.ChartTrace.Style.STACK;
import static org.linepack.report.SeriesMath.VISIBLE_MW;
import static org.linepack.report.SeriesMath.first;
import static org.linepack.report.SeriesMath.mwh;
import static org.linepack.report.SeriesMath.ranked;
import static org.linepack.report.SeriesMath.total;
import static org.linepack.report.SeriesMath.where;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.linepack.events.PowerResult;
import org.linepack.model.Case;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.plan.Schedule;
import org.linepack.model.power.Line;
import org.linepack.model.power.Renewable;
import org.linepack.model.series.Conditions;
import org.linepack.report.Panel.Chart;
import org.linepack.report.Panel.Column;
import org.linepack.report.Panel.Listing;
import org.linepack.report.ReportContents.Section;
import org.linepack.report.ReportContents.Voice;

/** Dispatch, wind and lines, as planned and as replayed. */
final class GridPanels {
    private static final int MOST_LINES = 8;

    private final Case day;
    private final ReportContents contents;
    private final List<Conditions> forecast;
    private final List<Conditions> actual;

    GridPanels(Case day, ReportContents contents) {
        this.day = day;
        this.contents = contents;
        forecast = day.forecast().over(day.horizon());
        actual = day.actual().over(day.horizon());
    }

    /** Shows the replay where there is one, and the plan beside it. */
    void add(Optional<ReplaySeries> replay, Optional<Schedule> plan) {
        replay.ifPresent(this::replayed);
        plan.ifPresent(this::planned);
        plan.flatMap(Schedule::commitment).ifPresent(chosen -> new CommitmentPanel(day, chosen, replay).add(contents));
        new StorePanels(day, contents).add(replay, plan);
        replay.ifPresentOrElse(
                r -> weather("Taken", r.grid(PowerResult::getRenewableMw), r.grid(PowerResult::getAvailableMw)),
                () -> plan.ifPresent(p -> weather("Taken in the plan", p.renewableMw(), availableMw(actual))));
        replay.map(r -> r.grid(PowerResult::getLineMw))
                .or(() -> plan.map(Schedule::lineMw))
                .ifPresent(lineMw -> busiestLines(lineMw, replay.isPresent()));
    }

    private void replayed(ReplaySeries replay) {
        Values demandMw = replay.system(PowerResult::getDemandMw);
        Values shedMw = replay.system(PowerResult::getShedMw);
        describeShed(shedMw, replay.system(PowerResult::getShedForFuelMw), demandMw);
        dispatch(
                "Dispatch in the replay",
                replay.grid(PowerResult::getUnitMw),
                replay.grid(PowerResult::getBatteryMw),
                replay.grid(PowerResult::getRenewableMw),
                shedMw,
                demandMw);
    }

    private void planned(Schedule plan) {
        Values demandMw = Values.of(forecast.size(), t -> forecast.get(t).loadMw());
        dispatch(
                "Planned dispatch",
                plan.unitMw(),
                plan.batteryMw(),
                plan.renewableMw(),
                total(plan.shedMw()),
                demandMw);
    }

    private void weather(String taken, Table takenMw, Table actualMw) {
        for (Renewable.Kind kind : Renewable.Kind.values()) {
            List<Integer> farms = farms(kind);
            Values expected = total(availableMw(forecast), farms);
            Values measured = total(actualMw, farms);
            boolean wind = kind == Renewable.Kind.WIND;
            if (!farms.isEmpty() && (wind || !expected.equals(measured))) {
                List<ChartTrace> traces = List.of(
                        AREA.of(taken, Palette.PALE, total(takenMw, farms)),
                        DASHED.of("Forecast", Palette.INK, expected),
                        LINE.of("Actual", Palette.line(0), measured));
                String title = (wind ? "Wind" : "Sun") + ", forecast against actual";
                String note = "The power available from " + ReportText.count(farms.size(), "farm") + ".";
                contents.add(Section.GRID, Chart.overTime(title, note, "MW", traces));
            }
        }
    }

    private void busiestLines(Table lineMw, boolean replayed) {
        List<Conditions> limits = replayed ? actual : forecast;
        Table percent = Table.of(lineMw.intervals(), lineMw.elements(), (t, l) -> {
            double limitMw = limits.get(t).lineLimitMw(l);
            return limitMw > 0 ? 100 * Math.abs(lineMw.get(t, l)) / limitMw : 0;
        });
        List<Integer> loaded = where(percent.elements(), l -> percent.column(l).max() > 0);
        List<List<String>> rows = new ArrayList<>();
        for (int l : first(MOST_LINES, ranked(loaded, l -> percent.column(l).max()))) {
            int peak = ranked(percent.intervals(), t -> percent.get(t, l)).get(0);
            Line line = day.power().lines().get(l);
            rows.add(List.of(
                    line.id(),
                    busId(line.from()) + " – " + busId(line.to()),
                    ReportText.time(day.horizon(), peak),
                    ReportText.number(Math.abs(lineMw.get(peak, l))),
                    ReportText.number(Math.rint(percent.get(peak, l)))));
        }
        if (!rows.isEmpty()) {
            List<Column> columns = List.of(
                    Column.text("Line"),
                    Column.text("Buses"),
                    Column.text("Peak at"),
                    Column.number("MW"),
                    Column.number("% of limit"));
            String note = replayed ? "In the replay." : "In the plan.";
            contents.add(Section.GRID, new Listing("Most loaded lines", note, false, columns, rows));
        }
    }

    private void describeShed(Values shedMw, Values forFuelMw, Values demandMw) {
        List<Integer> shedding = where(demandMw.size(), t -> shedMw.get(t) > VISIBLE_MW);
        double shedMwh = shedding.isEmpty() ? 0 : mwh(shedMw);
        contents.keyFigure("Load shed in the replay", ReportText.quantity(shedMwh, "MWh"));
        if (shedding.isEmpty()) {
            contents.say(
                    Voice.REPLAY, "The replay served all of its " + ReportText.number(mwh(demandMw)) + " MWh of load.");
            return;
        }
        long fuelPercent = Math.round(100 * mwh(forFuelMw) / shedMwh);
        String cause = fuelPercent >= 100 ? "all" : fuelPercent <= 0 ? "none of it" : fuelPercent + "% of it";
        contents.say(
                Voice.REPLAY,
                "The replay shed %s MWh, %s%% of the load, %s%s."
                        .formatted(
                                ReportText.number(shedMwh),
                                ReportText.number(100 * shedMwh / mwh(demandMw)),
                                ReportText.span(day.horizon(), shedding),
                                day.gas().isEmpty() ? "" : ", " + cause + " for lack of fuel"));
    }

    private void dispatch(
            String title, Table unitMw, Table batteryMw, Table renewableMw, Values shedMw, Values demandMw) {
        Table producedMw = clipped(unitMw, Math::max);
        Values consumedMw = total(clipped(unitMw, Math::min));
        List<ChartTrace> traces = new ArrayList<>(UnitLayers.of(day.power().units(), producedMw));
        traces.add(STACK.of("Wind", Palette.WIND, total(renewableMw, farms(Renewable.Kind.WIND))));
        traces.add(STACK.of("Sun", Palette.SUN, total(renewableMw, farms(Renewable.Kind.SOLAR))));
        traces.add(STACK.of("Batteries", Palette.BATTERY, total(clipped(batteryMw, Math::max))));
        traces.add(HATCH.of("Load shed", Palette.TROUBLE, shedMw));
        traces.add(AREA.of("Dispatchable loads", Palette.PALE, consumedMw));
        // Two areas below zero would hide each other.
        traces.add((consumedMw.min() > -VISIBLE_MW ? AREA : LINE)
                .of("Charging", Palette.CHARGING, total(clipped(batteryMw, Math::min))));
        traces.removeIf(
                trace -> trace.values().max() < VISIBLE_MW && trace.values().min() > -VISIBLE_MW);
        traces.add(LINE.of("Load", Palette.INK, demandMw));
        contents.add(Section.GRID, Chart.overTime(title, "", "MW", traces));
    }

    /** The part above zero, or the part below it. */
    private static Table clipped(Table mw, DoubleBinaryOperator maxOrMin) {
        return Table.of(mw.intervals(), mw.elements(), (t, e) -> maxOrMin.applyAsDouble(0, mw.get(t, e)));
    }

    private List<Integer> farms(Renewable.Kind kind) {
        List<Renewable> all = day.power().renewables();
        return where(all.size(), r -> all.get(r).kind() == kind);
    }

    private String busId(int bus) {
        return day.power().buses().get(bus).id();
    }

    private Table availableMw(List<Conditions> conditions) {
        return Table.of(
                conditions.size(),
                day.power().renewables().size(),
                (t, r) -> conditions.get(t).availableMw(r));
    }
}
