package org.linepack.report;

import static org.linepack.report.ChartTrace.Style.DASHED;
import static org.linepack.report.ChartTrace.Style.DOTS;
import static org.linepack.report.ChartTrace.Style.LINE;
import static org.linepack.report.SeriesMath.VISIBLE_MW;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.linepack.model.Case;
import org.linepack.model.Values;
import org.linepack.model.gas.Offtake;
import org.linepack.model.plan.AdmmIteration;
import org.linepack.model.plan.Plan;
import org.linepack.model.plan.PlanNote;
import org.linepack.model.plan.PlanSummary;
import org.linepack.model.plan.Schedule;
import org.linepack.model.power.Unit;
import org.linepack.report.Panel.Chart;
import org.linepack.report.Panel.Column;
import org.linepack.report.Panel.Listing;
import org.linepack.report.Panel.XAxis;
import org.linepack.report.ReportContents.Section;
import org.linepack.report.ReportContents.Voice;

/** What a plan costs, its prices, and how it was reached. */
final class PlanPanels {

    private static final int MOST_UNITS = 3;

    private final Case day;
    private final Plan plan;
    private final ReportContents contents;

    PlanPanels(Case day, Plan plan, ReportContents contents) {
        this.day = day;
        this.plan = plan;
        this.contents = contents;
    }

    void add() {
        describe(plan.summary());
        notes(plan.summary().notes());
        PriceChart.add("Energy prices", "bus", "$/MWh", plan.schedule().priceUsdPerMwh(), contents);
        rampPrices(plan.schedule());
        PriceChart.add("Gas prices", "junction", "$/kg", plan.gas().priceUsdPerKg(), contents);
        if (!plan.iterations().isEmpty()) {
            XAxis x = new XAxis(
                    "Iteration",
                    plan.iterations().stream()
                            .map(i -> Integer.toString(i.iteration()))
                            .toList(),
                    false);
            convergence(x);
            views(x);
        }
        figures(plan.summary());
    }

    private void describe(PlanSummary summary) {
        String cost = ReportText.quantity(summary.totalCostUsd(), "$");
        contents.keyFigure("Cost of the plan", cost);
        StringBuilder sentence = new StringBuilder("The plan costs " + cost);
        if (!day.power().isEmpty()) {
            boolean sheds = SeriesMath.total(plan.schedule().shedMw()).max() > VISIBLE_MW
                    || summary.energy().shedMwh() > VISIBLE_MW;
            sentence.append(
                    sheds
                            ? " and sheds "
                                    + ReportText.quantity(summary.energy().shedMwh(), "MWh")
                            : " and sheds no load");
        }
        if (summary.energy().frpShortfallMwh() > VISIBLE_MW) {
            sentence.append(", with " + ReportText.quantity(summary.energy().frpShortfallMwh(), "MWh")
                    + " of flexible ramp unmet");
        }
        contents.say(Voice.PLAN, sentence + ".");
        if (!summary.certified()) {
            String fault = summary.faults().isEmpty()
                    ? ""
                    : ": " + summary.faults().get(0).replaceFirst("\\.$", "");
            contents.say(Voice.UNSOUND_PLAN, "The plan is not certified" + fault + ".");
        } else if (!summary.converged()) {
            contents.remark(
                    "The plan is certified, but it may not be the cheapest: planning stopped before it converged.");
        }
    }

    private void notes(List<PlanNote> notes) {
        if (notes.isEmpty()) {
            return;
        }
        contents.remark(
                notes.size() == 1
                        ? notes.get(0).text()
                        : "The plan has " + notes.size() + " notes on what it gave up or fell back on.");
        List<Column> columns = List.of(
                Column.text("Kind"),
                Column.text("Element"),
                Column.text("From"),
                Column.text("Until"),
                Column.number("Size"),
                Column.text("Note"));
        List<List<String>> rows = notes.stream()
                .map(note -> List.of(
                        note.kind(),
                        note.element(),
                        ReportText.time(day.horizon(), note.firstInterval()),
                        ReportText.time(day.horizon(), note.lastInterval()),
                        ReportText.quantity(note.size(), note.unit()),
                        note.text()))
                .toList();
        contents.add(Section.NOTES, new Listing("What the plan gave up or fell back on", "", true, columns, rows));
    }

    private void rampPrices(Schedule schedule) {
        if (Math.max(
                                schedule.up().requiredMw().max(),
                                schedule.down().requiredMw().max())
                        > VISIBLE_MW
                && !Double.isNaN(schedule.up().priceUsdPerMwh().sum())) {
            List<ChartTrace> traces = List.of(
                    LINE.of("Up", Palette.line(0), schedule.up().priceUsdPerMwh()),
                    DASHED.of("Down", Palette.line(1), schedule.down().priceUsdPerMwh()));
            contents.add(Section.PRICES, Chart.overTime("Flexible ramp prices", "", "$/MWh", traces));
        }
    }

    private void convergence(XAxis x) {
        List<ChartTrace> residuals = List.of(
                DOTS.of("Primal residual, MW", Palette.line(0), byIteration(AdmmIteration::primalResidual)),
                DOTS.of("Dual residual, $/MWh", Palette.line(1), byIteration(AdmmIteration::dualResidual)),
                DASHED.of("Solver tolerance, relative", Palette.GREY, byIteration(AdmmIteration::tolerance)));
        String unit = "MW, $/MWh or relative";
        contents.add(
                Section.PLANNING,
                Chart.against(x, "ADMM residuals", "A residual of zero leaves a gap.", unit, residuals)
                        .onLogScale());
        List<ChartTrace> rho = List.of(DOTS.of("ρ", Palette.line(0), byIteration(AdmmIteration::rho)));
        contents.add(
                Section.PLANNING,
                Chart.against(x, "ADMM penalty ρ", "", "$/h per MW²", rho).onLogScale());
    }

    private void views(XAxis x) {
        List<Integer> disputed = SeriesMath.ranked(
                plan.iterations().get(0).powerSideMwh().size(),
                u -> byIteration(i -> Math.abs(
                                i.powerSideMwh().get(u) - i.gasSideMwh().get(u)))
                        .sum());
        // The grid operator's half of a plan has the units but no pipeline.
        List<String> units = day.gas().isEmpty()
                ? day.power().units().stream()
                        .filter(Unit::isGasFired)
                        .map(Unit::id)
                        .toList()
                : day.gas().offtakes().stream().map(Offtake::id).toList();
        List<ChartTrace> traces = new ArrayList<>();
        for (int u : SeriesMath.first(MOST_UNITS, disputed)) {
            String id = units.get(u);
            String colour = Palette.line(disputed.indexOf(u));
            traces.add(DOTS.of(
                    id + ", asked by the grid",
                    colour,
                    byIteration(i -> i.powerSideMwh().get(u))));
            traces.add(DASHED.of(
                    id + ", offered by the pipeline",
                    colour,
                    byIteration(i -> i.gasSideMwh().get(u))));
        }
        if (!traces.isEmpty()) {
            String note =
                    "Energy over the day" + (disputed.size() > MOST_UNITS ? ", for the units most in dispute." : ".");
            contents.add(
                    Section.PLANNING, Chart.against(x, "Each side's view of a gas-fired unit", note, "MWh", traces));
        }
    }

    private void figures(PlanSummary summary) {
        List<List<String>> rows = new ArrayList<>();
        String iterations =
                plan.iterations().isEmpty() ? "" : ", " + ReportText.count(summary.iterations(), "iteration");
        rows.add(List.of("Method", summary.method() + iterations));
        if (!day.power().isEmpty()) {
            rows.add(List.of(
                    "Thermal energy", ReportText.quantity(summary.energy().thermalMwh(), "MWh")));
            rows.add(List.of(
                    "Wind and sun curtailed",
                    ReportText.quantity(summary.energy().curtailedMwh(), "MWh")));
        }
        summary.guaranteeCostUsd()
                .ifPresent(usd -> rows.add(List.of("Cost of deliverable awards", ReportText.quantity(usd, "$"))));
        summary.pipeline().ifPresent(pipeline -> {
            rows.add(List.of("Fuel", ReportText.quantity(pipeline.fuelKg(), "kg")));
            rows.add(List.of("Certified by the nonlinear stepper", summary.certified() ? "yes" : "no"));
            rows.add(List.of("Tightness ratio, mean", ReportText.number(pipeline.tightnessMean())));
            rows.add(List.of("Slack in the worst cell", ReportText.quantity(pipeline.worstSlackBar(), "bar")));
            pipeline.refinedErrorBar()
                    .ifPresent(bar -> rows.add(List.of("Gap to a finer grid", ReportText.quantity(bar, "bar"))));
        });
        List<Column> columns = List.of(Column.text("Figure"), Column.number("Value"));
        contents.add(
                Section.PLANNING,
                new Listing("The plan in figures", String.join(" ", summary.faults()), false, columns, rows));
    }

    private Values byIteration(ToDoubleFunction<AdmmIteration> value) {
        return Values.of(plan.iterations().stream().mapToDouble(value).toArray());
    }
}
