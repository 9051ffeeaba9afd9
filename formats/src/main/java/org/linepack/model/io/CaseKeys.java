package org.linepack.model.io;

import static org.linepack.model.io.ValueType.Range.ANY;
import static org.linepack.model.io.ValueType.Range.LIMIT;
import static org.linepack.model.io.ValueType.Range.NOT_NEGATIVE;
import static org.linepack.model.io.ValueType.Range.POSITIVE;
import static org.linepack.model.io.ValueType.Range.whole;

import java.util.List;
import org.linepack.model.AlarmKind;
import org.linepack.model.io.ValueType.Field;
import org.linepack.model.io.ValueType.Fields;

/** Every key of {@code case.yaml}, what it may hold and what it means. */
final class CaseKeys {
    static final int FORMAT = 1;
    static final ValueType.Range RATIO = ANY.from(1).upTo(1000);

    private static final int MINUTES_PER_WEEK = 7 * 24 * 60;
    private static final ValueType TEXT = choice();
    private static final ValueType TEXTS = oneOrMore(TEXT);
    private static final ValueType SWITCH = new ValueType.Switch();
    private static final ValueType DEGREES = ANY.from(-360).upTo(360);

    private static final Field BUS = key("bus", TEXT, "The bus that it is connected to.");
    private static final Field JUNCTION = key("junction", TEXT, "The junction that it is connected to.");
    private static final Field ON = key("on", SWITCH, "Whether it is in service (true).");
    private static final Field SERIES = key("series", TEXT, "The column that it reads (its id).");
    private static final Field SCALE = key("scale", ANY, "Multiplies its series (1).");
    private static final Fields LINK = Fields.of(
            key("from", TEXT, "The end that positive flow leaves."), key("to", TEXT, "The end that it reaches."));
    private static final Fields BURNER = Fields.of(
            key("junction", TEXT, "The junction that fuels it."),
            key("fuelKgPerMwh", POSITIVE, "Gas burned for each MWh."),
            key("fuelNoLoadKgPerH", NOT_NEGATIVE, "Gas burned whenever it produces at all (0)."),
            key("fuelQuadraticKgPerMw2h", NOT_NEGATIVE, "Gas burned each hour for each MW squared (0)."),
            key("priority", whole(-1_000_000, 1_000_000), "On one junction, the lowest is cut first (0)."),
            key("minInletBar", NOT_NEGATIVE, "The pressure below which it takes no fuel (its junction's minBar)."));

    static final Fields CASE = Fields.of(
            key("format", whole(FORMAT, FORMAT), "The version of this format."),
            key("name", TEXT, "A label (the folder's name)."),
            key("start", TEXT, "The first instant, such as 2024-04-10T00:00."),
            key("timeZone", TEXT, "The zone of times without an offset, such as America/Chicago (UTC)."),
            key("intervals", whole(1, InputLimits.INTERVALS), "The count of five-minute intervals (the local day)."),
            key("forecast", seriesFiles(), "The series that the planner sees: a file or a list of them."),
            key("actual", seriesFiles(), "The series that happen. What they lack equals the forecast."),
            key("initial", initial(), "The state before the first interval."),
            key("frp", frp(), "The flexible ramping product."),
            key("admm", admm(), "The settings of IV-ADMM."),
            key("replay", replay(), "The settings of the replay."),
            key("alarms", alarms(), "When each kind of alarm is raised and cleared."),
            key("power", power(), "The grid."),
            key("gas", gas(), "The pipeline."));

    private CaseKeys() {}

    private static ValueType seriesFiles() {
        Fields entry = Fields.of(
                key("file", TEXT, "A file of separated values, or an .xlsx workbook."),
                key(
                        "stamps",
                        choice("instant", "start", "end"),
                        "Whether a row is an instant, or an average over the period that starts or ends at it."),
                key("hold", SWITCH, "Whether quantities stay flat through each period, rather than linear (false)."),
                key("time", TEXTS, "The column or columns with the date and time (found by name)."),
                key("period", TEXT, "The column that numbers the day's periods from 1 (found by name)."),
                key("periodMinutes", whole(1, MINUTES_PER_WEEK), "The length of a period (found from the rows)."),
                key("timeZone", TEXT, "The zone of this file's times (the case's)."),
                key("zoneColumn", TEXT, "The column that tells summer from winter time (found by name)."),
                key("start", TEXT, "The time in this file that stands for the case's start (the same time)."),
                key("dateOrder", choice("dmy", "mdy", "ymd"), "How to read a date such as 03/04/2024."),
                key("where", byId(TEXTS), "Keeps only the rows that have these values in these columns."),
                key("nameColumn", TEXTS, "In long form, the column or columns that name each row's series."),
                key("valueColumn", TEXT, "In long form, the column with the values."),
                key("columns", byId(TEXTS), "For each series, its column, or the columns to add up. No other is read."),
                key("field", TEXT, "Reads each column ID as ID.field."),
                key("unit", new ValueType.Text(UnitOfMeasure.symbols()), "The unit of the values (the case's own units)."),
                key("normDensity", POSITIVE, "The kg in a cubic metre of gas, for a unit of volume."),
                key("scale", ANY, "Multiplies every value (1)."),
                key("maxGapMinutes", NOT_NEGATIVE, "The longest gap that is filled (60, or two rows)."),
                key("decimal", choice("point", "comma"), "The decimal mark (found from the numbers)."),
                key("delimiter", choice(",", ";", "|", "tab"), "What separates the columns (found from the rows)."),
                key("encoding", TEXT, "The code page, such as windows-1251 (UTF-8, UTF-16 or Windows-1252)."),
                key("sheet", TEXT, "The name of a workbook's sheet (its only one)."));
        return oneOrMore(new ValueType.Either(TEXT, entry));
    }

    private static ValueType initial() {
        Fields pipeline = Fields.of(
                key("nodeBar", new ValueType.ListOf(POSITIVE), "The pressure at each node of the grid of cells."),
                key("cellKgPerS", new ValueType.ListOf(ANY), "The flow in each cell."));
        return Fields.of(
                key("pressureBar", byId(POSITIVE), "Measured pressures by junction."),
                key("mw", byId(ANY), "Measured outputs by unit."),
                key("pipeline", pipeline, "The whole pipeline as the day before left it. Linepack writes this."));
    }

    private static ValueType frp() {
        Fields step = Fields.of(
                key("mw", LIMIT.above(0), "The width of the step. The last has no end."),
                key("cost", NOT_NEGATIVE, "Its price in $/MWh."));
        return Fields.of(
                key("percentOfPeakPerHour", NOT_NEGATIVE, "The requirement, as a share of peak load each hour (0)."),
                key("percentile", POSITIVE.upTo(100), "Sizes the requirement from past forecast errors instead."),
                key("historyDays", whole(1, 36_600), "The days of errors that the percentile is taken over (30)."),
                key(
                        "shortfallCost",
                        new ValueType.Either(NOT_NEGATIVE, new ValueType.ListOf(step)),
                        "The $/MWh of requirement left unmet, or steps of it (a quarter of shedCost)."),
                key("sharesRamp", SWITCH, "Whether scheduled movement uses up an award's ramp (false)."),
                key("deployMinutes", whole(5, MINUTES_PER_WEEK), "How long the deliverability test adds awards (5)."),
                key("holdMinutes", whole(5, MINUTES_PER_WEEK), "How long the deliverability test runs (60)."),
                key("deliverable", SWITCH, "Whether to award only what both networks can deliver (false)."));
    }

    private static ValueType admm() {
        return Fields.of(
                key("rho", POSITIVE, "The first penalty, in $/h per MW squared (0.25)."),
                key("alpha", POSITIVE, "The first solver tolerance (0.1)."),
                key("beta", ANY.from(1), "The factor by which the tolerance falls (2.4)."),
                key("delta", ANY.from(1), "The factor by which the penalty changes (2)."),
                key("omega", ANY.from(1), "The ratio of the residuals at which the penalty changes (3.8)."),
                key("epsilon", POSITIVE, "The relative gap that counts as agreement (0.02)."),
                key("maxIterations", whole(1, 1_000_000), "The most iterations (200)."));
    }

    private static ValueType replay() {
        return Fields.of(
                key("gasControl", choice("pressure", "flow"), "What suppliers hold to the plan (pressure)."),
                key("lookAhead", whole(0, 288), "The intervals that real-time dispatch looks ahead (3)."));
    }

    private static ValueType alarms() {
        Fields any = Fields.of(
                key("enabled", SWITCH, "Whether it is ever raised (true)."),
                key("priority", choice("low", "medium", "high"), "How urgent it is."),
                key("raiseAfterMinutes", whole(0, MINUTES_PER_WEEK), "How long its condition must last."),
                key("clearAfterMinutes", whole(0, MINUTES_PER_WEEK), "How long its condition must be gone."));
        Fields alarms = Fields.of(
                key("evenIfPlanned", SWITCH, "Whether a limit that the plan itself reaches raises an alarm (false)."),
                key("maxShelveMinutes", whole(1, MINUTES_PER_WEEK), "The longest that an alarm can be shelved (480)."));
        for (AlarmKind kind : AlarmKind.values()) {
            Fields rule = kind.unitSuffix().isEmpty()
                    ? any
                    : any.with(
                            key("threshold" + kind.unitSuffix(), NOT_NEGATIVE, "The value that raises it."),
                            key(
                                    "deadband" + kind.unitSuffix(),
                                    NOT_NEGATIVE,
                                    "How far back the value must go to clear it."));
            alarms = alarms.with(key(kind.label(), rule, "The rule of this kind of alarm."));
        }
        return alarms;
    }

    private static ValueType power() {
        Fields line = LINK.with(
                key("reactance", ANY, "Per unit of baseMva; not zero."),
                key("limitMw", LIMIT, "The limit in either direction (none)."),
                key("tap", POSITIVE, "A transformer's ratio, which multiplies the reactance (1)."),
                key("shiftDegrees", DEGREES, "A phase shifter's angle (0)."),
                key("minAngleDegrees", DEGREES, "The least angle from end to end (none)."),
                key("maxAngleDegrees", DEGREES, "The greatest angle from end to end (none)."),
                ON);
        Fields farm = Fields.of(BUS, key("capacityMw", NOT_NEGATIVE, "The most that it can give."), SERIES, SCALE);
        return Fields.of(
                key("file", TEXT, "A MATPOWER file. The other keys add to it or override it."),
                key("dcLines", SWITCH, "Whether the file's DC lines carry their scheduled power (false)."),
                key("baseMva", POSITIVE, "The base of the reactances (100)."),
                key("shedCost", POSITIVE, "The value of lost load in $/MWh (10000)."),
                key("buses", new ValueType.ListOf(TEXT), "Buses in the order of the results (those that lines join)."),
                key("loads", byId(ANY), "MW by bus. The series 'load' is shared out in these proportions."),
                key("lines", byId(line), "Lines and transformers by id."),
                key("units", byId(unit()), "Dispatchable units by id."),
                key("wind", byId(farm), "Wind farms by id."),
                key("solar", byId(farm), "Solar farms by id."));
    }

    private static ValueType unit() {
        Fields point = Fields.of(key("mw", ANY, "The output."), key("cost", ANY, "Its cost in $/h."));
        Fields cost = Fields.of(
                key("constant", ANY, "$/h while it is on (0)."),
                key("linear", ANY, "$/MWh (0)."),
                key("quadratic", NOT_NEGATIVE, "$/h for each MW squared (0)."),
                key(
                        "points",
                        new ValueType.ListOf(new ValueType.Either(new ValueType.ListOf(ANY), point)),
                        "Instead, the corners [MW, $/h] of a convex piecewise-linear cost."));
        return BURNER.with(
                BUS,
                key("minMw", ANY, "The least output while it is on (0)."),
                key("maxMw", ANY, "The greatest output."),
                key("rampMwPerHour", LIMIT, "How fast it can move (no limit)."),
                key("cost", cost, "Its cost, fuel included."),
                ON,
                key("restartMinutes", NOT_NEGATIVE, "How long a fuel cut to below minMw trips it for (0)."));
    }

    private static ValueType gas() {
        Fields junction = Fields.of(
                key("minBar", NOT_NEGATIVE, "The lowest pressure, in absolute bar."),
                key("maxBar", POSITIVE, "The highest pressure, in absolute bar."),
                key("heightM", ANY.from(-100_000).upTo(100_000), "Its elevation (0)."));
        Fields pipe = LINK.with(
                key("lengthKm", POSITIVE, "Its length."),
                key("diameterM", POSITIVE, "Its inner diameter."),
                key("friction", POSITIVE, "The Darcy friction factor."));
        Fields compressor = LINK.with(
                key("maxRatio", RATIO, "The greatest ratio of outlet to inlet pressure (its ratio)."),
                key("ratio", RATIO, "Fixes the ratio."),
                ON);
        Fields resistor = LINK.with(
                key("dragFactor", NOT_NEGATIVE, "The loss in units of the dynamic pressure (0)."),
                key("diameterM", NOT_NEGATIVE, "The bore that the drag factor refers to."),
                key("lossBar", NOT_NEGATIVE, "A fixed loss in the direction of flow (0)."));
        Fields supplier = Fields.of(
                JUNCTION,
                key("minKgPerS", ANY, "The least flow (0)."),
                key("maxKgPerS", LIMIT, "The greatest flow (none)."),
                key("maxChangeKgPerSPerHour", LIMIT, "How fast its planned flow may change (none)."),
                key("price", ANY, "$/kg (0)."),
                key("pressureBar", POSITIVE, "Fixes its pressure."),
                ON);
        Fields demand = Fields.of(JUNCTION, key("kgPerS", ANY, "The flow when no series gives it."), SERIES, SCALE);
        return Fields.of(
                key("file", TEXT, "A GasLib .net or a matgas file. The other keys add to it or override it."),
                key("nomination", TEXT, "A GasLib .scn file with the flows at entries and exits."),
                key("scenario", TEXT, "The id of the nomination's scenario (its only one)."),
                key("soundSpeed", ANY.from(10).upTo(10_000), "The isothermal speed of sound in m/s (350)."),
                key("segmentKm", POSITIVE, "The longest grid cell (10)."),
                key("substeps", whole(1, 300), "The stepper's steps in each interval (1)."),
                key("diameterScale", POSITIVE, "Multiplies every diameter (1)."),
                key("marginBar", NOT_NEGATIVE, "How far above every minBar the plan stays (0)."),
                key("contractPrice", ANY, "The $/kg already inside units' costs (the files' highest price)."),
                key("demandProfile", TEXT, "A column that multiplies the kgPerS of each demand with no series."),
                key("junctions", byId(junction), "Junctions by id."),
                key("pipes", byId(pipe), "Pipes by id."),
                key("compressors", byId(compressor), "Compressors by id."),
                key(
                        "regulators",
                        byId(LINK.with(key("pressureBar", POSITIVE, "Fixes its outlet pressure."))),
                        "Regulators and control valves by id."),
                key(
                        "valves",
                        byId(LINK.with(key("open", SWITCH, "Whether it is open (true)."))),
                        "Valves and short pipes by id."),
                key("resistors", byId(resistor), "Local losses of pressure by id."),
                key("suppliers", byId(supplier), "Sources of gas by id."),
                key("demands", byId(demand), "Firm heat demands by id."),
                key(
                        "offtakes",
                        byId(BURNER.with(key("capacityMw", NOT_NEGATIVE, "The unit's greatest output."))),
                        "Gas-fired units by id, for a gas operator's case that has no grid."));
    }

    private static Field key(String name, ValueType shape, String meaning) {
        return new Field(name, shape, meaning);
    }

    private static ValueType choice(String... choices) {
        return new ValueType.Text(List.of(choices));
    }

    private static ValueType byId(ValueType element) {
        return new ValueType.ById(element);
    }

    private static ValueType oneOrMore(ValueType item) {
        return new ValueType.Either(item, new ValueType.ListOf(item));
    }
}
