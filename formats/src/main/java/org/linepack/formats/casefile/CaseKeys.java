package org.linepack.formats.casefile;

import static org.linepack.formats.keys.ValueType.Range.whole;
import static org.linepack.formats.keys.ValueType.Text.TEXT;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.linepack.formats.keys.CaseSection;
import org.linepack.formats.keys.Key;
import org.linepack.formats.keys.KeySet;
import org.linepack.formats.keys.KeyTree;
import org.linepack.formats.keys.ValueType;
import org.linepack.formats.series.SeriesFileKeys;
import org.linepack.formats.series.Timestamp;
import org.linepack.formats.series.ZoneNames;
import org.linepack.formats.text.InputLimits;
import org.linepack.formats.text.ProblemLog;
import org.linepack.model.Case;
import org.linepack.model.CommitmentSettings;
import org.linepack.model.Horizon;
import org.linepack.model.InitialState;
import org.linepack.model.InputException;
import org.linepack.model.Settings;
import org.linepack.model.gas.GasNetwork;
import org.linepack.model.power.PowerNetwork;
import org.linepack.model.series.Signals;
import org.linepack.model.series.Timeline;

/** The top-level keys of {@code case.yaml}, and through them all others. */
public final class CaseKeys {
    private static final int VERSION = 1;

    /** The start of a case that has no series, and so needs no date. */
    private static final String ANY_DAY = "2000-01-01T00:00";

    private static final ValueType<?> SERIES_FILES =
            TEXT.or(SeriesFileKeys.ENTRY).oneOrMore();

    public static final KeySet<Case> CASE = new KeySet<>();
    private static final Key<Number> FORMAT =
            CASE.key("format", whole(VERSION, VERSION), day -> VERSION).means("The version of this format.");
    private static final Key<String> NAME = CASE.optional(
                    "name", TEXT, day -> Optional.of(day.name()).filter(name -> !name.isEmpty()))
            .means("A label (the folder's name).");
    private static final Key<String> START = CASE.key(
                    "start", TEXT, day -> day.horizon().start().toString())
            .means("The first instant, such as 2024-04-10T00:00.");
    private static final Key<String> TIME_ZONE = CASE.key(
                    "timeZone", TEXT, day -> day.horizon().zone().getId())
            .means("The zone of times without an offset, such as America/Chicago (UTC).");
    public static final Key<Number> INTERVALS = CASE.key(
                    "intervals",
                    whole(1, InputLimits.INTERVALS),
                    day -> day.horizon().intervals())
            .means("The count of five-minute intervals (the local day).");
    public static final Key<?> FORECAST =
            CASE.input("forecast", SERIES_FILES).means("The series that the planner sees: a file or a list of them.");
    public static final Key<?> ACTUAL =
            CASE.input("actual", SERIES_FILES).means("The series that happen. What they lack equals the forecast.");
    static final Key<?> INITIAL =
            CASE.key("initial", InitialKeys.INITIAL, day -> day).means("The state before the first interval.");
    public static final Key<?> FRP =
            CASE.key("frp", SettingsKeys.FRP, day -> day.settings().frp()).means("The flexible ramping product.");
    private static final Key<?> ADMM =
            CASE.key("admm", SettingsKeys.ADMM, day -> day.settings().admm()).means("The settings of IV-ADMM.");
    public static final Key<?> COMMITMENT = CASE.optional(
                    "commitment",
                    SettingsKeys.COMMITMENT,
                    day -> Optional.of(day.settings().commitment())
                            .filter(settings -> !settings.equals(CommitmentSettings.DEFAULTS)))
            .means("The settings of the search for a commitment.");
    private static final Key<?> REPLAY = CASE.key(
                    "replay", SettingsKeys.REPLAY, day -> day.settings().replay())
            .means("The settings of the replay.");
    private static final Key<?> ALARMS = CASE.key(
                    "alarms", AlarmKeys.ALARMS, day -> day.settings().alarms())
            .means("When each kind of alarm is raised and cleared.");
    private static final Key<?> UNCERTAINTY = CASE.optional(
                    "uncertainty",
                    UncertaintyKeys.UNCERTAINTY,
                    day -> day.settings().uncertainty().map(any -> day))
            .means("What a study draws beside the wind.");
    public static final Key<?> POWER =
            CASE.key("power", GridKeys.GRID, Case::power).means("The grid.");
    public static final Key<?> GAS =
            CASE.key("gas", PipelineKeys.GAS, Case::gas).means("The pipeline.");

    private CaseKeys() {}

    public static CaseSection checked(KeyTree tree, ProblemLog problems) {
        if (tree.entries().containsKey("thermal_generators")) {
            throw new InputException(tree.place(), "this is a pglib-uc file and no case; 'linepack commit' reads it");
        }
        CaseSection root = CaseSection.checked(tree, CASE, problems);
        // What is wrong with these makes nonsense of all else that could be said.
        if (root.isAtFault()
                || Stream.of(FORMAT, START, TIME_ZONE, POWER, GAS).map(root::at).anyMatch(CaseSection::isAtFault)) {
            problems.stopIfErrors();
        }
        return root;
    }

    public static Case withoutSeries(CaseSection root, String name, OptionalDouble filedContractPrice) {
        PowerNetwork power = GridKeys.read(root.at(POWER));
        GasNetwork pipeline = PipelineKeys.read(root.at(GAS), root.at(POWER), filedContractPrice);
        ZoneId zone = ZoneNames.zone(root.at(TIME_ZONE), ZoneOffset.UTC);
        GasNetwork gas = pipeline.withContracts(
                root.at(GAS).each(PipelineKeys.CONTRACTS, new ContractKeys(power, pipeline.offtakes(), zone)::read));
        if (power.isEmpty() && gas.isEmpty() && !root.problems().hasErrors()) {
            throw root.refusal("the case has neither a grid (power) nor a pipeline (gas)");
        }
        InitialState initial = InitialKeys.read(root.at(INITIAL), power, gas, zone);
        Settings settings = new Settings(
                SettingsKeys.frp(root.at(FRP), power.shedCostUsdPerMwh()),
                SettingsKeys.admm(root.at(ADMM)),
                SettingsKeys.replay(root.at(REPLAY)),
                AlarmKeys.read(root.at(ALARMS)),
                SettingsKeys.commitment(root.at(COMMITMENT)),
                root.has(UNCERTAINTY)
                        ? Optional.of(UncertaintyKeys.read(root.at(UNCERTAINTY), power, gas))
                        : Optional.empty());
        Timeline constant = new Timeline(Signals.of(power, gas).defaults(), Map.of());
        return new Case(root.text(NAME, name), horizon(root, zone), power, gas, constant, constant, initial, settings);
    }

    private static Horizon horizon(CaseSection root, ZoneId zone) {
        if (!root.has(START) && (root.has(FORECAST) || root.has(ACTUAL))) {
            throw root.refusal("a case with series needs a start, such as 'start: 2024-04-10T00:00'");
        }
        Instant start =
                Timestamp.start(root.text(START, ANY_DAY), zone, root.at(START).place());
        int inLocalDay = Horizon.localDay(start, zone).intervals();
        return new Horizon(start, zone, root.whole(INTERVALS, inLocalDay));
    }
}
