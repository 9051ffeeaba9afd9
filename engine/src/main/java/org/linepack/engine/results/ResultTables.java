package org.linepack.engine.results;

import static org.linepack.engine.results.TableShapes.BATTERIES;
import static org.linepack.engine.results.TableShapes.BUSES;
import static org.linepack.engine.results.TableShapes.byElement;
import static org.linepack.engine.results.TableShapes.byJunction;
import static org.linepack.engine.results.TableShapes.cell;
import static org.linepack.engine.results.TableShapes.column;
import static org.linepack.engine.results.TableShapes.compressors;
import static org.linepack.engine.results.TableShapes.lines;
import static org.linepack.engine.results.TableShapes.suppliers;
import static org.linepack.engine.results.TableShapes.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.linepack.engine.results.ResultTable.Column;
import org.linepack.engine.results.TableShapes.Elements;
import org.linepack.events.ContractResult;
import org.linepack.model.Case;
import org.linepack.model.Table;
import org.linepack.model.plan.AdmmIteration;
import org.linepack.model.plan.Deliverability.Award;
import org.linepack.model.plan.FirmAward;
import org.linepack.model.plan.FrpAwards;
import org.linepack.model.plan.Schedule;
import org.linepack.realtime.remedy.Calibration;
import org.linepack.schemas.Replay.Totals;

/**
 * The tables of plans, sweeps, studies and contingencies: each one's file, and each column with its value. A new table is a
 * declaration here or in {@link ReplayTables}, a place in {@code all}, a call of its {@code write}, and a line in docs/results.md.
 * Scripts read columns by place, so a new column goes last.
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

    private static final MathContext SIX_DIGITS = new MathContext(6);

    static final IntervalTable<Schedule> SCHEDULE = byElement(
            "schedule.csv",
            new Elements("unit", day -> day.power().awardHolders()),
            cell("mw", (plan, t, u) -> ofHolder(plan.unitMw(), plan.batteryMw(), t, u)),
            cell("frpUpMw", (plan, t, u) -> awardMw(plan.up(), t, u)),
            cell("frpDownMw", (plan, t, u) -> awardMw(plan.down(), t, u)));

    static final IntervalTable<Schedule> PLAN_BATTERIES = byElement(
            "plan-batteries.csv",
            BATTERIES,
            cell("mw", (plan, t, b) -> plan.batteryMw().get(t, b)),
            cell("storedMwh", (plan, t, b) -> plan.storedMwh().get(t, b)),
            cell("frpUpMw", (plan, t, b) -> plan.up().batteryAwardMw().get(t, b)),
            cell("frpDownMw", (plan, t, b) -> plan.down().batteryAwardMw().get(t, b)));

    static final ResultTable<CommitmentRow> COMMITMENT = TableShapes.commitment("commitment.csv");

    static final IntervalTable<List<List<ContractResult>>> PLAN_NOMINATIONS =
            TableShapes.nominations("plan-nominations.csv");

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

    static final IntervalTable<Table> PRICES = byElement("prices.csv", BUSES, cell("usdPerMwh", Table::get));

    static final IntervalTable<Table> GAS_PRICES = byJunction("gas-prices.csv", "usdPerKg");
    static final IntervalTable<LineFlows> PLAN_LINES = lines("plan-lines.csv");
    static final IntervalTable<ControlStates> PLAN_SUPPLIERS =
            suppliers("plan-suppliers.csv", ControlStates::plannedSupplierLimit);
    static final IntervalTable<ControlStates> PLAN_COMPRESSORS = compressors("plan-compressors.csv");

    static final ResultTable<AwardRow> DELIVERABILITY = table(
            "deliverability.csv",
            column("time", row -> row.day.horizon().iso(row.award.interval())),
            column("unit", row -> row.day.power().awardHolders().get(row.award.unit())),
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
            column("unit", row -> row.day.power().awardHolders().get(row.firm.unit())),
            column("direction", row -> row.firm.direction().label()),
            column("awardMw", row -> row.firm.awardMw()),
            column("firmMw", row -> row.firm.firmMw()));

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
            column("failure", ScenarioRow::failure),
            column("heatCutKg", row -> row.outcome.map(DayOutcome::heatCutKg)),
            shedBy("shedByPipelineMwh", ShedCause.PIPELINE),
            shedBy("shedByContractMwh", ShedCause.CONTRACT),
            shedBy("shedByOutageMwh", ShedCause.OUTAGE),
            shedBy("shedByCapacityMwh", ShedCause.CAPACITY));

    public static final ResultTable<ContingencyRow> CONTINGENCIES = table(
            "contingencies.csv",
            column("contingency", row -> row.lost().id()),
            column("kind", row -> row.lost().kind().label()),
            column("start", row -> row.day().horizon().iso(row.lost().start())),
            column("minutesToFirstCut", row -> row.cut().map(Harm.Cut::minutes)),
            column("firstCut", row -> row.cut().map(cut -> cut.id(row.day()))),
            column("lostMw", row -> row.harm().map(Harm::lostMw)),
            column("shedMwh", row -> row.harm().map(Harm::shedMwh)),
            column("heatCutKg", row -> row.harm().map(Harm::heatCutKg)),
            column("overloadMw", row -> row.harm().map(Harm::overloadMw)),
            column("junction", row -> row.cut().map(cut -> cut.junctionId(row.day()))),
            column("firstCutKind", row -> row.cut().map(cut -> cut.kind().name().toLowerCase(Locale.ROOT))),
            column("fuelCutKg", row -> row.harm().map(Harm::fuelCutKg)),
            column("peakShedMw", row -> row.harm().map(Harm::peakShedMw)),
            column(
                    "addedShedMwh",
                    row -> row.harm().map(harm -> harm.shedMwh() - row.base().shedMwh())),
            column("minutesToAddedCut", row -> row.addedCut().map(Harm.Cut::minutes)),
            column("harmful", row -> row.harm().map(any -> row.isHarmful() ? 1 : 0)),
            column("islands", ContingencyRow::islands),
            column("failure", ContingencyRow::failure));

    public static final ResultTable<RiskRow> RISK = table(
            "risk.csv",
            column("hour", RiskRow::hour),
            column("shedChancePercent", RiskRow::shedChancePercent),
            column("shedMwh", RiskRow::shedMwh));

    public static final ResultTable<Calibration.Row> CALIBRATION = table(
            "calibration.csv",
            column("chancePercent", Calibration.Row::chancePercent),
            column("intervals", Calibration.Row::intervals),
            column("cutPercent", Calibration.Row::cutPercent));

    private ResultTables() {}

    /** Those of {@link ReplayTables} too. */
    static List<ResultTable<?>> all() {
        return Stream.concat(
                        Stream.of(
                                SCHEDULE.table(),
                                PLAN_BATTERIES.table(),
                                COMMITMENT,
                                PLAN_NOMINATIONS.table(),
                                HOURLY_DISPATCH,
                                PLAN_PRESSURES.table(),
                                ADMM,
                                FRP.table(),
                                PRICES.table(),
                                GAS_PRICES.table(),
                                PLAN_LINES.table(),
                                PLAN_SUPPLIERS.table(),
                                PLAN_COMPRESSORS.table(),
                                DELIVERABILITY,
                                FIRM,
                                SWEEP,
                                DAYS,
                                SCENARIOS,
                                CONTINGENCIES,
                                RISK,
                                CALIBRATION),
                        ReplayTables.all().stream())
                .toList();
    }

    private static Column<ScenarioRow> shedBy(String name, ShedCause cause) {
        return column(name, row -> row.outcome.map(outcome -> outcome.shedMwh(cause)));
    }

    private static double awardMw(FrpAwards awards, int interval, int holder) {
        return ofHolder(awards.awardMw(), awards.batteryAwardMw(), interval, holder);
    }

    private static double ofHolder(Table units, Table batteries, int interval, int holder) {
        return holder < units.elements()
                ? units.get(interval, holder)
                : batteries.get(interval, holder - units.elements());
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
}
