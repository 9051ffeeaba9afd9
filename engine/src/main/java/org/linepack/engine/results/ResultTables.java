package org.linepack.engine.results;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.linepack.engine.results.IntervalTable.Cell;
import org.linepack.engine.results.IntervalTable.Row;
import org.linepack.engine.results.ResultTable.Column;
import org.linepack.events.AlarmChanged;
import org.linepack.events.PowerResult;
import org.linepack.model.Case;
import org.linepack.model.Table;
import org.linepack.model.gas.Compressor;
import org.linepack.model.gas.Junction;
import org.linepack.model.gas.Supplier;
import org.linepack.model.plan.AdmmIteration;
import org.linepack.model.plan.Deliverability.Award;
import org.linepack.model.plan.FirmAward;
import org.linepack.model.plan.FrpAwards;
import org.linepack.model.plan.Schedule;
import org.linepack.model.power.Bus;
import org.linepack.model.power.Line;
import org.linepack.model.power.Unit;
import org.linepack.report.PipelineDay;
import org.linepack.schemas.Doubles;
import org.linepack.schemas.Replay.Totals;

/**
 * Every result table: its file, and each column with its value. A new table is a declaration here, a call of its
 * {@code write}, and a line in docs/results.md. Scripts read columns by place, so a new column goes last.
 */
public final class ResultTables {
    /** One of the test's awards, with the case that names its unit and its time. */
    record AwardRow(Case day, Award award) {}

    /** An hour of one unit's awards, with the case that names the unit. */
    record FirmRow(Case day, FirmAward firm) {}

    /** What the search for a commitment has a unit give from a time on, and hold in upward reserve. */
    record HourlyOutput(String time, String unit, double mw, double reserveMw) {}

    record LineFlows(Table.Entry mw, Table.Entry limitMw) {}

    /** One scenario of a study's day, with its outcome or else why it has none. */
    public record ScenarioRow(int day, int scenario, Optional<DayOutcome> outcome, String failure) {}

    /** A study's risk in one local hour. */
    public record RiskRow(int hour, double shedChancePercent, double shedMwh) {}

    private record Elements(String column, Function<Case, List<String>> ids) {}

    private static final Elements UNITS = elements("unit", day -> day.power().units(), Unit::id);
    private static final Elements JUNCTIONS =
            elements("junction", day -> day.gas().junctions(), Junction::id);
    private static final MathContext SIX_DIGITS = new MathContext(6);

    /** Each declaration below adds itself. */
    private static final List<ResultTable<?>> ALL = new ArrayList<>();

    static final IntervalTable<Schedule> SCHEDULE = byElement(
            "schedule.csv",
            UNITS,
            cell("mw", (plan, t, u) -> plan.unitMw().get(t, u)),
            cell("frpUpMw", (plan, t, u) -> plan.up().awardMw().get(t, u)),
            cell("frpDownMw", (plan, t, u) -> plan.down().awardMw().get(t, u)));

    static final ResultTable<CommitmentRow> COMMITMENT = table(
            "commitment.csv",
            column("time", CommitmentRow::time),
            column("unit", CommitmentRow::unit),
            column("on", row -> row.on() ? 1 : 0),
            column("startCostUsd", CommitmentRow::startCostUsd));

    static final ResultTable<HourlyOutput> HOURLY_DISPATCH = table(
            "hourly-dispatch.csv",
            column("time", HourlyOutput::time),
            column("unit", HourlyOutput::unit),
            column("mw", HourlyOutput::mw),
            column("reserveMw", HourlyOutput::reserveMw));

    static final IntervalTable<Table> PLAN_PRESSURES = byJunction("plan-pressures.csv", "bar");

    static final ResultTable<AdmmIteration> ADMM = table(
            "admm.csv",
            column("iteration", AdmmIteration::iteration),
            column("rho", step -> significant(step.rho())),
            column("tolerance", step -> significant(step.tolerance())),
            column("primalResidual", step -> significant(step.primalResidual())),
            column("dualResidual", step -> significant(step.dualResidual())),
            column("seconds", AdmmIteration::seconds));

    static final IntervalTable<List<FrpAwards>> FRP = byElement(
            "frp.csv",
            new Elements("direction", day -> List.of("up", "down")),
            cell("requiredMw", (frp, t, d) -> frp.get(d).requiredMw().get(t)),
            cell("awardedMw", (frp, t, d) -> frp.get(d).awardedMw(t)),
            cell("shortfallMw", (frp, t, d) -> frp.get(d).shortfallMw().get(t)),
            cell("priceUsdPerMwh", (frp, t, d) -> frp.get(d).priceUsdPerMwh().get(t)));

    static final IntervalTable<Table> PRICES = byElement(
            "prices.csv", elements("bus", day -> day.power().buses(), Bus::id), cell("usdPerMwh", Table::get));

    static final IntervalTable<Table> GAS_PRICES = byJunction("gas-prices.csv", "usdPerKg");
    static final IntervalTable<LineFlows> PLAN_LINES = lines("plan-lines.csv");
    static final IntervalTable<ControlStates> PLAN_SUPPLIERS =
            suppliers("plan-suppliers.csv", ControlStates::plannedSupplierLimit);
    static final IntervalTable<ControlStates> PLAN_COMPRESSORS = compressors("plan-compressors.csv");
    static final IntervalTable<ControlStates> SUPPLIERS = suppliers("suppliers.csv", ControlStates::supplierLimit);
    static final IntervalTable<ControlStates> COMPRESSORS = compressors("compressors.csv");
    static final IntervalTable<Table> PRESSURES = byJunction("pressures.csv", "bar");

    static final IntervalTable<List<PowerResult>> DISPATCH = byElement(
            "dispatch.csv",
            UNITS,
            cell("mw", (grid, t, u) -> grid.get(t).getUnitMw().get(u)),
            cell("frpDeployedMw", (grid, t, u) -> grid.get(t).getFrpDeployedMw().get(u)),
            cell(
                    "fuelRequestedKgPerS",
                    (grid, t, u) -> grid.get(t).getFuelRequestedKgPerS().get(u)),
            cell(
                    "fuelDeliveredKgPerS",
                    (grid, t, u) -> grid.get(t).getFuelDeliveredKgPerS().get(u)));

    static final IntervalTable<LineFlows> LINES = lines("lines.csv");

    static final IntervalTable<PipelineDay> GAS = byInterval(
            "gas.csv",
            cell("linepackKg", (gas, t, all) -> gas.linepackKg().get(t)),
            cell("suppliedKgPerS", (gas, t, all) -> gas.suppliedKgPerS().get(t)),
            cell("heatKgPerS", (gas, t, all) -> gas.heatKgPerS().get(t)),
            cell("heatCutKgPerS", (gas, t, all) -> gas.heatCutKgPerS().get(t)),
            cell("fuelKgPerS", (gas, t, all) -> gas.fuelKgPerS().get(t)));

    static final IntervalTable<List<PowerResult>> BALANCE = byInterval(
            "balance.csv",
            cell("demandMw", (grid, t, all) -> grid.get(t).getDemandMw()),
            cell("thermalMw", (grid, t, all) -> sum(grid.get(t).getUnitMw())),
            cell("renewableMw", (grid, t, all) -> sum(grid.get(t).getRenewableMw())),
            cell("shedMw", (grid, t, all) -> grid.get(t).getShedMw()),
            cell("shedForFuelMw", (grid, t, all) -> grid.get(t).getShedForFuelMw()),
            cell("curtailedMw", (grid, t, all) -> grid.get(t).getCurtailedMw()));

    static final ResultTable<AwardRow> DELIVERABILITY = table(
            "deliverability.csv",
            column("time", row -> row.day.horizon().iso(row.award.interval())),
            column("unit", row -> row.day.power().units().get(row.award.unit()).id()),
            column("direction", row -> row.award.direction().label()),
            column("awardMw", row -> row.award.awardMw()),
            column("deliverableMw", row -> row.award.deliverableMw()),
            column("limitedBy", row -> row.award.limitedBy()),
            column("rampLeftMw", row -> row.award.rampLeftMw()),
            column("cause", row -> row.award.causeLabel()),
            column("remedy", row -> row.award.remedyText()));

    static final ResultTable<FirmRow> FIRM = table(
            "firm.csv",
            column("hour", row -> DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(row.firm.hour())),
            column("unit", row -> row.day.power().units().get(row.firm.unit()).id()),
            column("direction", row -> row.firm.direction().label()),
            column("awardMw", row -> row.firm.awardMw()),
            column("firmMw", row -> row.firm.firmMw()));

    static final ResultTable<AlarmChanged> ALARMS = table(
            "alarms.csv",
            column("time", AlarmChanged::getTime),
            column("id", AlarmChanged::getId),
            column("kind", AlarmChanged::getKind),
            column("priority", AlarmChanged::getPriority),
            column("state", AlarmChanged::getState),
            column("message", AlarmChanged::getMessage));

    public static final ResultTable<SweepRun> SWEEP = sweep();

    public static final ResultTable<RealDay> DAYS = table(
            "days.csv",
            column("day", RealDay::number),
            column("start", day -> day.day().horizon().iso(0)),
            column("totalCostUsd", day -> day.summary().map(plan -> plan.totalCostUsd())),
            column("shedMwh", day -> day.totals().map(Totals::shedMwh)),
            column("shedForFuelMwh", day -> day.totals().map(Totals::shedForFuelMwh)),
            column("minPressureBar", day -> day.totals().map(Totals::minPressureBar)),
            column("startLinepackKg", RealDay::startLinepackKg),
            column("endLinepackKg", RealDay::endLinepackKg),
            column("massErrorKg", day -> day.totals().map(Totals::massErrorKg)),
            column("failure", RealDay::failure),
            column("planNotes", day -> day.summary().map(plan -> plan.notes().size())));

    public static final ResultTable<ScenarioRow> SCENARIOS = table(
            "scenarios.csv",
            column("day", ScenarioRow::day),
            column("scenario", ScenarioRow::scenario),
            column("shedMwh", row -> row.outcome.map(DayOutcome::shedMwh)),
            column("shedForFuelMwh", row -> row.outcome.map(DayOutcome::shedForFuelMwh)),
            column("minPressureBar", row -> row.outcome.map(DayOutcome::minPressureBar)),
            column("failure", ScenarioRow::failure));

    public static final ResultTable<RiskRow> RISK = table(
            "risk.csv",
            column("hour", RiskRow::hour),
            column("shedChancePercent", RiskRow::shedChancePercent),
            column("shedMwh", RiskRow::shedMwh));

    private ResultTables() {}

    static List<ResultTable<?>> all() {
        return List.copyOf(ALL);
    }

    private static IntervalTable<LineFlows> lines(String file) {
        return byElement(
                file,
                elements("line", day -> day.power().lines(), Line::id),
                cell("mw", (flows, t, l) -> flows.mw.at(t, l)),
                cell("limitMw", (flows, t, l) -> flows.limitMw.at(t, l)));
    }

    private static IntervalTable<ControlStates> suppliers(String file, Cell<ControlStates> limit) {
        return byElement(
                file,
                elements("supplier", day -> day.gas().suppliers(), Supplier::id),
                cell("kgPerS", ControlStates::supplyKgPerS),
                cell("bar", ControlStates::supplierBar),
                cell("setPointBar", ControlStates::setPointBar),
                cell("maxKgPerS", ControlStates::maxKgPerS),
                cell("limit", limit));
    }

    private static IntervalTable<ControlStates> compressors(String file) {
        return byElement(
                file,
                elements("compressor", day -> day.gas().compressors(), Compressor::id),
                cell("kgPerS", ControlStates::compressorKgPerS),
                cell("inletBar", ControlStates::inletBar),
                cell("outletBar", ControlStates::outletBar),
                cell("ratio", (states, t, c) -> states.outletBar(t, c) / states.inletBar(t, c)),
                cell("limit", ControlStates::compressorLimit));
    }

    private static ResultTable<SweepRun> sweep() {
        List<Column<SweepRun>> all = new ArrayList<>();
        measures(SweepMeasure.COST, SweepMeasure.LOWEST_PRESSURE).forEach(all::add);
        all.add(column("folder", SweepRun::folder));
        all.add(column("failure", SweepRun::failure));
        all.add(column("planNotes", run -> run.planNotes().map(List::size)));
        measures(SweepMeasure.UP_DELIVERABLE, SweepMeasure.DOWN_DELIVERABLE).forEach(all::add);
        return table("sweep.csv", List.of(column("key", SweepRun::key), column("value", SweepRun::value)), all);
    }

    private static Stream<Column<SweepRun>> measures(SweepMeasure first, SweepMeasure last) {
        return EnumSet.range(first, last).stream().map(measure -> column(measure.column(), run -> run.get(measure)));
    }

    /** Tolerances and residuals are read on a log scale, so they keep six digits however small they are. */
    private static Number significant(double value) {
        return Double.isFinite(value) ? new BigDecimal(value, SIX_DIGITS) : (Number) value;
    }

    private static double sum(List<Double> values) {
        return Doubles.values(values).sum();
    }

    @SafeVarargs
    private static <R> ResultTable<R> table(String file, Column<R>... columns) {
        return table(file, List.of(), List.of(columns));
    }

    /** The time, and then the given columns. */
    @SafeVarargs
    private static <S> IntervalTable<S> byInterval(String file, Column<Row<S>>... columns) {
        return new IntervalTable<>(
                table(file, List.of(column("time", Row::time)), List.of(columns)), day -> List.of(""));
    }

    /** The time, the element's id, and then the given columns. */
    @SafeVarargs
    private static <S> IntervalTable<S> byElement(String file, Elements elements, Column<Row<S>>... columns) {
        List<Column<Row<S>>> keys = List.of(column("time", Row::time), column(elements.column, Row::id));
        return new IntervalTable<>(table(file, keys, List.of(columns)), elements.ids);
    }

    private static <R> ResultTable<R> table(String file, List<Column<R>> keys, List<Column<R>> others) {
        ResultTable<R> table = new ResultTable<>(
                file, Stream.concat(keys.stream(), others.stream()).toList());
        ALL.add(table);
        return table;
    }

    private static IntervalTable<Table> byJunction(String file, String column) {
        return byElement(file, JUNCTIONS, cell(column, Table::get));
    }

    private static <E> Elements elements(String column, Function<Case, List<E>> all, Function<E, String> id) {
        return new Elements(column, day -> all.apply(day).stream().map(id).toList());
    }

    private static <R> Column<R> column(String name, Function<R, Object> cell) {
        return new Column<>(name, cell);
    }

    private static <S> Column<Row<S>> cell(String name, Cell<S> cell) {
        return new Column<>(name, row -> cell.at(row.source(), row.interval(), row.element()));
    }
}
