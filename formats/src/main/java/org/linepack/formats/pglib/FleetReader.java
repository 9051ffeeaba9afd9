package org.linepack.formats.pglib;

import static org.linepack.formats.keys.ValueType.Range.ANY;
import static org.linepack.formats.keys.ValueType.Range.NOT_NEGATIVE;
import static org.linepack.formats.keys.ValueType.Text.TEXT;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linepack.formats.casefile.SettingsKeys;
import org.linepack.formats.keys.CaseSection;
import org.linepack.formats.keys.Key;
import org.linepack.formats.keys.KeySet;
import org.linepack.formats.keys.KeyTree;
import org.linepack.formats.keys.ValueType;
import org.linepack.formats.keys.ValueType.ById;
import org.linepack.formats.keys.ValueType.ListOf;
import org.linepack.formats.loading.Overrides;
import org.linepack.formats.text.InputLimits;
import org.linepack.formats.text.ProblemLog;
import org.linepack.formats.text.TextFiles;
import org.linepack.model.Horizon;
import org.linepack.model.InputException;
import org.linepack.model.Problem;
import org.linepack.model.Values;
import org.linepack.model.fleet.Fleet;

/** Reads a pglib-uc file. */
public final class FleetReader {
    private static final String SUFFIX = ".json";

    private static final KeySet<Fleet.Farm> FARM = new KeySet<>();
    private static final Key<?> FARM_MIN =
            FARM.input("power_output_minimum", new ListOf<>(ANY)).means("MW by hour.");
    private static final Key<?> FARM_MAX =
            FARM.input("power_output_maximum", new ListOf<>(ANY)).means("MW by hour.");

    private static final KeySet<Fleet> FLEET = new KeySet<>();
    private static final Key<Number> HOURS = FLEET.input(
                    "time_periods", ValueType.Range.whole(1, InputLimits.INTERVALS / Horizon.INTERVALS_PER_HOUR))
            .means("Hours.");
    private static final Key<?> DEMAND =
            FLEET.input("demand", new ListOf<>(ANY)).means("MW by hour.");
    private static final Key<?> RESERVES =
            FLEET.input("reserves", new ListOf<>(NOT_NEGATIVE)).means("MW by hour.");
    private static final Key<?> UNITS =
            FLEET.input("thermal_generators", new ById<>(FleetUnitKeys.UNIT)).means("By name.");
    private static final Key<?> FARMS =
            FLEET.input("renewable_generators", new ById<>(FARM)).means("By name.");
    private static final Key<?> SETTINGS =
            FLEET.input("commitment", SettingsKeys.COMMITMENT).means("Linepack's own.");

    static {
        FARM.input("name", TEXT).means("Its key again.");
    }

    private FleetReader() {}

    /** Whether a path names such a file. A case may be written as JSON too, but has neither of these keys. */
    public static boolean reads(Path path) {
        if (!path.toString().toLowerCase(Locale.ROOT).endsWith(SUFFIX) || Files.isDirectory(path)) {
            return false;
        }
        String text = TextFiles.read(path, InputLimits.CASE_BYTES, new ProblemLog());
        return text.contains(HOURS.name()) || text.contains(UNITS.name());
    }

    /**
     * Reads a file, with changes to its keys.
     *
     * @param overrides pairs such as {@code commitment.gapPercent=0.1}
     * @throws InputException with every error found
     */
    public static Fleet read(Path file, List<String> overrides, Consumer<Problem> warnings) {
        ProblemLog problems = new ProblemLog();
        String place = file.toString();
        KeyTree tree = JsonTree.parse(TextFiles.read(file, InputLimits.CASE_BYTES, problems), place);
        if (!(tree instanceof KeyTree.Keys keys) || !(keys.has(HOURS.name()) || keys.has(UNITS.name()))) {
            throw new InputException(place, "is not a pglib-uc file, which has time_periods and thermal_generators");
        }
        KeyTree.Keys changes = Overrides.ofOption(CaseSection.OPTION, overrides, FLEET, place, problems);
        CaseSection root = CaseSection.checked(keys.overlaid(changes), FLEET, problems);
        Stream.of(HOURS, DEMAND, RESERVES, UNITS)
                .filter(key -> !root.has(key))
                .forEach(key -> problems.error(place, "the file lacks " + key.name()));
        problems.stopIfErrors();

        int hours = root.whole(HOURS, 0);
        String name = String.valueOf(file.getFileName());
        Fleet fleet = new Fleet(
                name.substring(0, name.length() - SUFFIX.length()),
                hourly(root.at(DEMAND), hours),
                hourly(root.at(RESERVES), hours),
                root.each(UNITS, FleetUnitKeys::read),
                root.each(FARMS, farm -> farm(farm, hours)),
                SettingsKeys.commitment(root.at(SETTINGS)));
        if (fleet.units().isEmpty()) {
            root.at(UNITS).error("has no unit to commit");
        }
        root.each(FARMS).stream()
                .filter(farm -> root.at(UNITS).has(farm.id()))
                .forEach(farm -> farm.error("has the name of a thermal generator"));
        problems.stopIfErrors();
        problems.warnings().forEach(warnings);
        return fleet;
    }

    private static Fleet.Farm farm(CaseSection farm, int hours) {
        Values minMw = hourly(farm.required(FARM_MIN), hours);
        Values maxMw = hourly(farm.required(FARM_MAX), hours);
        IntStream.range(0, Math.min(minMw.size(), maxMw.size()))
                .filter(h -> minMw.get(h) > maxMw.get(h))
                .limit(1)
                .forEach(h -> farm.at(FARM_MIN).error("is above the maximum in hour " + (h + 1)));
        return new Fleet.Farm(farm.id(), minMw, maxMw);
    }

    private static Values hourly(CaseSection listed, int hours) {
        List<CaseSection> items = listed.items();
        if (items.size() != hours) {
            listed.error("has " + items.size() + " values, but time_periods is " + hours);
        }
        return Values.of(items.size(), h -> items.get(h).number());
    }
}
