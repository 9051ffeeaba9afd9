package org.linepack.model.io;

import static org.linepack.model.io.ValueType.Range.whole;
import static org.linepack.model.io.ValueType.Text.TEXT;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.InitialState;
import org.linepack.model.InputException;
import org.linepack.model.Settings;
import org.linepack.model.gas.GasNetwork;
import org.linepack.model.power.PowerNetwork;
import org.linepack.model.series.Signals;
import org.linepack.model.series.Timeline;

/** The top-level keys of {@code case.yaml}, and through them all others. */
final class CaseKeys {
    private static final int VERSION = 1;

    /** The start of a case that has no series, and so needs no date. */
    private static final String ANY_DAY = "2000-01-01T00:00";

    private static final ValueType<?> SERIES_FILES =
            TEXT.or(SeriesFileKeys.ENTRY).oneOrMore();

    static final KeySet<Case> CASE = new KeySet<>();
    private static final Key<Number> FORMAT =
            CASE.key("format", whole(VERSION, VERSION), day -> VERSION, "The version of this format.");
    private static final Key<String> NAME = CASE.add(
            Key.of("name", TEXT, "A label (the folder's name)."),
            day -> Optional.of(day.name()).filter(name -> !name.isEmpty()));
    private static final Key<String> START = CASE.key(
            "start", TEXT, day -> day.horizon().start().toString(), "The first instant, such as 2024-04-10T00:00.");
    private static final Key<String> TIME_ZONE = CASE.key(
            "timeZone",
            TEXT,
            day -> day.horizon().zone().getId(),
            "The zone of times without an offset, such as America/Chicago (UTC).");
    static final Key<Number> INTERVALS = CASE.key(
            "intervals",
            whole(1, InputLimits.INTERVALS),
            day -> day.horizon().intervals(),
            "The count of five-minute intervals (the local day).");
    static final Key<?> FORECAST =
            CASE.input("forecast", SERIES_FILES, "The series that the planner sees: a file or a list of them.");
    static final Key<?> ACTUAL =
            CASE.input("actual", SERIES_FILES, "The series that happen. What they lack equals the forecast.");
    static final Key<?> INITIAL =
            CASE.key("initial", InitialKeys.INITIAL, day -> day, "The state before the first interval.");
    static final Key<?> FRP =
            CASE.key("frp", SettingsKeys.FRP, day -> day.settings().frp(), "The flexible ramping product.");
    private static final Key<?> ADMM =
            CASE.key("admm", SettingsKeys.ADMM, day -> day.settings().admm(), "The settings of IV-ADMM.");
    private static final Key<?> REPLAY =
            CASE.key("replay", SettingsKeys.REPLAY, day -> day.settings().replay(), "The settings of the replay.");
    private static final Key<?> ALARMS = CASE.key(
            "alarms",
            AlarmKeys.ALARMS,
            day -> day.settings().alarms(),
            "When each kind of alarm is raised and cleared.");
    static final Key<?> POWER = CASE.key("power", GridKeys.GRID, Case::power, "The grid.");
    static final Key<?> GAS = CASE.key("gas", PipelineKeys.GAS, Case::gas, "The pipeline.");

    private CaseKeys() {}

    static CaseSection checked(KeyTree tree, ProblemLog problems) {
        CaseSection root = CaseSection.checked(tree, CASE, problems);
        // What is wrong with these makes nonsense of all else that could be said.
        if (root.isAtFault()
                || Stream.of(FORMAT, START, TIME_ZONE, POWER, GAS).map(root::at).anyMatch(CaseSection::isAtFault)) {
            problems.stopIfErrors();
        }
        return root;
    }

    static Case withoutSeries(CaseSection root, String name, OptionalDouble filedContractPrice) {
        PowerNetwork power = GridKeys.read(root.at(POWER));
        GasNetwork gas = PipelineKeys.read(root.at(GAS), root.at(POWER), filedContractPrice);
        if (power.isEmpty() && gas.isEmpty() && !root.problems().hasErrors()) {
            throw new InputException(root.place(), "the case has neither a grid (power) nor a pipeline (gas)");
        }
        InitialState initial = InitialKeys.read(root.at(INITIAL), power, gas);
        Settings settings = new Settings(
                SettingsKeys.frp(root.at(FRP), power.shedCostUsdPerMwh()),
                SettingsKeys.admm(root.at(ADMM)),
                SettingsKeys.replay(root.at(REPLAY)),
                AlarmKeys.read(root.at(ALARMS)));
        Timeline constant = new Timeline(Signals.of(power, gas).defaults(), Map.of());
        return new Case(root.text(NAME, name), horizon(root), power, gas, constant, constant, initial, settings);
    }

    private static Horizon horizon(CaseSection root) {
        ZoneId zone = ZoneNames.zone(root.at(TIME_ZONE), ZoneOffset.UTC);
        if (!root.has(START) && (root.has(FORECAST) || root.has(ACTUAL))) {
            throw new InputException(
                    root.place(), "a case with series needs a start, such as 'start: 2024-04-10T00:00'");
        }
        Instant start =
                Timestamp.start(root.text(START, ANY_DAY), zone, root.at(START).place());
        int inLocalDay = Horizon.localDay(start, zone).intervals();
        return new Horizon(start, zone, root.whole(INTERVALS, inLocalDay));
    }
}
