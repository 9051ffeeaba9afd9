package org.linepack.report;

import static org.linepack.report.ChartTrace.Style.BAND;
import static org.linepack.report.ChartTrace.Style.DASHED;
import static org.linepack.report.ChartTrace.Style.FLOOR;
import static org.linepack.report.ChartTrace.Style.HATCH;
import static org.linepack.report.ChartTrace.Style.LIMIT;
import static org.linepack.report.ChartTrace.Style.LINE;
import static org.linepack.report.ChartTrace.Style.STACK;
import static org.linepack.report.SeriesMath.VISIBLE_KG_PER_S;
import static org.linepack.report.SeriesMath.first;
import static org.linepack.report.SeriesMath.ranked;
import static org.linepack.report.SeriesMath.total;
import static org.linepack.report.SeriesMath.where;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.linepack.events.PowerResult;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.plan.GasPlan;
import org.linepack.model.series.Conditions;
import org.linepack.model.series.Quantity;
import org.linepack.report.Panel.Chart;
import org.linepack.report.ReportContents.Section;
import org.linepack.report.ReportContents.Voice;

/** Pressures, fuel, supply and linepack, as planned and as simulated. */
final class GasPanels {
    /** As many as there are line colours. */
    private static final int MOST_JUNCTIONS = 6;

    private static final int MOST_UNITS = 3;
    private static final double KG_PER_TONNE = 1000;

    private final Case day;
    private final ReportContents contents;

    GasPanels(Case day, ReportContents contents) {
        this.day = day;
        this.contents = contents;
    }

    /** Shows the simulated day where there is one, with the plan beside it for comparison. */
    void add(Optional<PipelineDay> simulated, Optional<GasPlan> plan) {
        List<Conditions> forecast = day.forecast().over(day.horizon());
        List<Conditions> actual = day.actual().over(day.horizon());
        Optional<PipelineDay> planned = plan.map(gas -> asDay(gas, forecast));
        simulated.ifPresent(gas -> pressures("Simulated pressures", gas.junctionBar(), actual));
        planned.ifPresent(gas -> pressures("Planned pressures", gas.junctionBar(), forecast));
        simulated.or(() -> planned).ifPresent(gas -> {
            describe(gas, simulated.isPresent());
            supplyAndDemand(gas, simulated.isPresent());
            List<ChartTrace> linepack = new ArrayList<>();
            planned.ifPresent(p -> linepack.add(DASHED.of("Planned", Palette.INK, tonnes(p.linepackKg()))));
            simulated.ifPresent(s -> linepack.add(LINE.of("Simulated", Palette.line(0), tonnes(s.linepackKg()))));
            contents.add(
                    Section.PIPELINE, Chart.overTime("Linepack", "The gas held in the pipes.", "tonnes", linepack));
        });
    }

    void fuel(ReplaySeries replay) {
        Table asked = replay.grid(PowerResult::getFuelRequestedKgPerS);
        Table given = replay.grid(PowerResult::getFuelDeliveredKgPerS);
        Table missing = replay.grid(PowerResult::getFuelCutKgPerS);
        List<Integer> cut = ranked(
                where(missing.elements(), u -> missing.column(u).max() > VISIBLE_KG_PER_S),
                u -> missing.column(u).sum());
        List<ChartTrace> traces = new ArrayList<>(List.of(STACK.of("Delivered", Palette.gasFired(1), total(given))));
        String note = "Every unit got what it asked for.";
        if (!cut.isEmpty()) {
            traces.add(HATCH.of("Cut", Palette.TROUBLE, total(missing)));
            List<String> ids =
                    cut.stream().map(u -> day.power().units().get(u).id()).toList();
            List<Integer> when = where(missing.intervals(), t -> missing.row(t).max() > VISIBLE_KG_PER_S);
            note = "Fuel was cut to %s %s. A starved unit soon asks for little, so the gap understates the harm."
                    .formatted(some(ids), ReportText.span(day.horizon(), when));
        }
        traces.add(LINE.of("Asked for", Palette.INK, total(asked)));
        contents.add(Section.PIPELINE, Chart.overTime("Fuel asked for against delivered", note, "kg/s", traces));
    }

    private void describe(PipelineDay gas, boolean simulated) {
        Table bar = gas.junctionBar();
        int junction = ranked(bar.elements(), j -> -bar.column(j).min()).get(0);
        double lowestBar = bar.column(junction).min();
        contents.keyFigure(
                simulated ? "Lowest pressure" : "Lowest planned pressure", ReportText.quantity(lowestBar, "bar"));
        if (!simulated) {
            return;
        }
        // The first time that reads as the lowest, since a junction held at its limit stays there to the last digit.
        int when = where(
                        bar.intervals(),
                        t -> ReportText.number(bar.get(t, junction)).equals(ReportText.number(lowestBar)))
                .get(0);
        List<Integer> cuts = where(bar.intervals(), t -> gas.heatCutKgPerS().get(t) > VISIBLE_KG_PER_S);
        String heat = cuts.isEmpty()
                ? "no firm demand was cut"
                : "%s kg of firm demand was cut %s"
                        .formatted(
                                ReportText.number(gas.heatCutKgPerS().sum() * Horizon.INTERVAL_SECONDS),
                                ReportText.span(day.horizon(), cuts));
        contents.say(
                Voice.PIPELINE,
                "The lowest pressure was %s bar, at junction %s at %s, and %s."
                        .formatted(
                                ReportText.number(lowestBar),
                                junctionId(junction),
                                ReportText.time(day.horizon(), when),
                                heat));
    }

    private void pressures(String title, Table bar, List<Conditions> conditions) {
        Table minBar = Table.of(
                bar.intervals(), bar.elements(), (t, j) -> conditions.get(t).minBar(j));
        Table maxBar = Table.of(
                bar.intervals(), bar.elements(), (t, j) -> conditions.get(t).maxBar(j));
        List<Integer> byRisk = ranked(
                bar.elements(),
                j -> Values.of(bar.intervals(), t -> minBar.get(t, j) - bar.get(t, j))
                        .max());
        List<Integer> shown = first(MOST_JUNCTIONS, byRisk).stream().sorted().toList();
        List<ChartTrace> traces = new ArrayList<>();
        String note = "";
        if (byRisk.size() > shown.size()) {
            traces.add(BAND.of(
                    "All junctions",
                    Palette.PALE,
                    Values.of(bar.intervals(), t -> bar.row(t).max())));
            traces.add(FLOOR.of(
                    "Lowest of all",
                    Palette.PALE,
                    Values.of(bar.intervals(), t -> bar.row(t).min())));
            note = "The %s of %s that come nearest to their lowest pressure."
                    .formatted(shown.size(), ReportText.count(byRisk.size(), "junction"));
        }
        shown.forEach(j -> traces.add(LINE.of(junctionId(j), Palette.line(shown.indexOf(j)), bar.column(j))));
        traces.addAll(limits("Lower limit", Palette.TROUBLE, minBar, shown, bar));
        traces.addAll(limits("Upper limit", Palette.GREY, maxBar, shown, bar));
        contents.add(Section.PIPELINE, Chart.overTime(title, note, "bar", traces));
    }

    /** One trace for each distinct limit, but for those so far from every pressure that they would flatten the chart. */
    private List<ChartTrace> limits(String label, String colour, Table limitBar, List<Integer> junctions, Table bar) {
        double lowestBar = bar.min();
        double highestBar = Values.of(bar.intervals(), t -> bar.row(t).max()).max();
        Map<Values, List<String>> sharing = junctions.stream()
                .filter(j -> limitBar.column(j).max() > lowestBar / 2
                        && limitBar.column(j).min() < highestBar * 1.5)
                .collect(Collectors.groupingBy(
                        limitBar::column,
                        LinkedHashMap::new,
                        Collectors.mapping(this::junctionId, Collectors.toList())));
        List<ChartTrace> traces = new ArrayList<>();
        sharing.forEach((values, ids) -> traces.add(
                LIMIT.of(ids.size() == junctions.size() ? label : label + " of " + some(ids), colour, values)));
        return traces;
    }

    private void supplyAndDemand(PipelineDay gas, boolean simulated) {
        List<ChartTrace> traces = new ArrayList<>(List.of(
                STACK.of("Firm demand", Palette.HEAT, gas.heatKgPerS()),
                STACK.of("Fuel", Palette.gasFired(1), gas.fuelKgPerS()),
                HATCH.of("Firm demand cut", Palette.TROUBLE, gas.heatCutKgPerS())));
        traces.removeIf(trace -> trace.values().max() < VISIBLE_KG_PER_S);
        traces.add(LINE.of("Supply", Palette.INK, gas.suppliedKgPerS()));
        String title = simulated ? "Gas supply and demand" : "Planned gas supply and demand";
        contents.add(Section.PIPELINE, Chart.overTime(title, "Linepack makes up the difference.", "kg/s", traces));
    }

    private String junctionId(int junction) {
        return day.gas().junctions().get(junction).id();
    }

    private static String some(List<String> ids) {
        return String.join(", ", first(MOST_UNITS, ids))
                + (ids.size() > MOST_UNITS ? " and " + (ids.size() - MOST_UNITS) + " more" : "");
    }

    private static Values tonnes(Values kg) {
        return Values.of(kg.size(), t -> kg.get(t) / KG_PER_TONNE);
    }

    private static PipelineDay asDay(GasPlan plan, List<Conditions> forecast) {
        return new PipelineDay(
                plan.junctionBar(),
                plan.linepackKg(),
                total(plan.supplyKgPerS()),
                Values.of(
                        forecast.size(),
                        t -> forecast.get(t).all(Quantity.DEMAND_KG_PER_S).sum()),
                Values.of(forecast.size(), t -> 0),
                total(plan.fuelKgPerS()));
    }
}
