package org.linepack.formats.schedule;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.linepack.formats.keys.CaseSection;
import org.linepack.formats.schedule.ScheduleNames.Product;
import org.linepack.formats.schedule.ScheduleNames.Target;
import org.linepack.formats.series.RawSamples;
import org.linepack.formats.series.SeriesColumn;
import org.linepack.formats.series.SeriesFile;
import org.linepack.formats.text.Messages;
import org.linepack.formats.text.ProblemLog;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.InputException;
import org.linepack.model.Problem;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.plan.ClearedSchedule;
import org.linepack.model.power.MwRange;
import org.linepack.model.series.Conditions;
import org.linepack.model.series.Quantity;

/** Reads the part of a market's schedule that covers a case, and judges the values that it lacks. */
public final class ScheduleReader {
    /** A market's solver leaves an award of nothing this far below zero. */
    private static final double ROUNDING_MW = 1e-6;

    private final Case day;
    private final CaseSection keys;
    private final ProblemLog problems;
    private final ScheduleNames names;
    private final int units;
    private final int holders;
    private final String headerPlace;
    private final Map<Target, RawSamples> columns = new LinkedHashMap<>();
    private final ScheduleRows rows;
    private final Map<Integer, Conditions> forecast = new HashMap<>();
    private final List<String> takenAsZero = new ArrayList<>();

    private ScheduleReader(Path path, CaseSection keys, Case day) {
        this.day = day;
        this.keys = keys;
        problems = keys.problems();
        names = new ScheduleNames(day.power());
        units = day.power().units().size();
        holders = units + day.power().batteries().size();
        SeriesFile file = SeriesFile.read(path, ScheduleKeys.ofTable(keys), day.horizon());
        headerPlace = file.place();
        ScheduleColumns.of(file, keys, names)
                .forEach((target, cells) -> problems.attempt(() -> samples(target, cells))
                        .ifPresent(samples -> columns.put(target, samples)));
        problems.stopIfErrors();
        rows = new ScheduleRows(columns.values(), day.horizon(), headerPlace, problems);
    }

    /**
     * Reads a table, long or wide, of separated values or in a workbook.
     *
     * @param keys each {@code KEY=VALUE}, as {@code --schedule-key} takes them
     * @throws InputException with every problem found
     */
    public static ClearedSchedule read(Path file, List<String> keys, Case day, Consumer<Problem> warnings) {
        if (day.power().units().isEmpty()) {
            throw new InputException(file.toString(), "the case has no units to schedule");
        }
        ProblemLog problems = new ProblemLog();
        try {
            ClearedSchedule schedule =
                    new ScheduleReader(file, ScheduleKeys.parse(keys, file.toString(), problems), day).schedule();
            problems.warnings().stream().map(ScheduleKeys::withWayToSetKeys).forEach(warnings);
            return schedule;
        } catch (InputException e) {
            throw new InputException(
                    e.problems().stream().map(ScheduleKeys::withWayToSetKeys).toList());
        }
    }

    private RawSamples samples(Target target, List<SeriesColumn> cells) {
        String label = names.describe(target);
        return cells.stream()
                .map(column -> column.read(Quantity.UNIT_MAX_MW))
                .reduce((first, second) -> first.then(second, label))
                .orElseThrow()
                .sorted(label, day.horizon().zone());
    }

    private ClearedSchedule schedule() {
        Table unitMw = byRow(IntStream.range(0, units).mapToObj(this::outputMw).toList());
        Table batteryMw =
                byRow(IntStream.range(units, holders).mapToObj(this::batteryMw).toList());
        Map<Integer, Values> farmMw = new HashMap<>();
        IntStream.range(holders, names.ids().size())
                .filter(farm -> columns.containsKey(new Target(farm, Product.OUTPUT)))
                .forEach(farm -> farmMw.put(farm - holders, outputMw(farm)));
        Optional<Table> upMw = awards(Product.UP);
        Optional<Table> downMw = awards(Product.DOWN);
        if (upMw.isPresent() || downMw.isPresent()) {
            checkAwardMinutes();
        }
        problems.stopIfErrors();
        if (!takenAsZero.isEmpty()) {
            problems.warn(headerPlace, "took 0 MW where there is no value for " + Messages.list(takenAsZero));
        }
        return new ClearedSchedule(rows.start(), rows.period(), unitMw, upMw, downMw, farmMw, batteryMw);
    }

    /** Many markets' tables have no batteries, so one that is left out altogether is idle. */
    private Values batteryMw(int device) {
        if (columns.containsKey(new Target(device, Product.OUTPUT))) {
            return outputMw(device);
        }
        problems.warn(headerPlace, "there is no output for " + names.describe(device) + ", so it is idle");
        return Values.of(rows.count(), row -> 0);
    }

    /** Markets leave out what does not run, so a device needs no value while the case leaves it no choice. */
    private Values outputMw(int device) {
        Target target = new Target(device, Product.OUTPUT);
        Values given = given(target);
        Values mw =
                Values.of(rows.count(), row -> Double.isNaN(given.get(row)) ? fixedMw(device, row) : given.get(row));
        int[] lacking = IntStream.range(0, rows.count())
                .filter(row -> Double.isNaN(mw.get(row)))
                .toArray();
        if (lacking.length > 0 && keys.text(ScheduleKeys.MISSING).equals("zero")) {
            takenAsZero.add(names.describe(target));
        } else if (lacking.length > 0) {
            String when = columns.containsKey(target)
                    ? " at " + rows.time(lacking[0])
                            + (lacking.length > 1 ? " or in " + (lacking.length - 1) + " later rows" : "")
                    : "";
            problems.error(
                    place(target, lacking[0]),
                    "there is no output for " + names.describe(device) + when
                            + ", which the case has in service; give one, or set the file's 'missing' to zero");
        }
        return Values.of(mw.size(), row -> Double.isNaN(mw.get(row)) ? 0 : mw.get(row));
    }

    /** The one output that the case allows, such as none for a unit that is off; NaN if it allows more. */
    private double fixedMw(int device, int row) {
        return rows.intervals(row)
                .mapToObj(t -> forecast.computeIfAbsent(t, day::forecastAt))
                .map(now -> names.isFarm(device)
                        ? new MwRange(0, now.availableMw(device - holders))
                        : names.isBattery(device)
                                ? MwRange.ofBattery(day.power().batteries().get(device - units))
                                : MwRange.ofUnit(now, device))
                .mapToDouble(range -> range.lowMw() == range.highMw() ? range.lowMw() : Double.NaN)
                .average()
                .orElseThrow();
    }

    private Optional<Table> awards(Product product) {
        if (columns.keySet().stream().noneMatch(target -> target.product() == product)) {
            return Optional.empty();
        }
        return Optional.of(byRow(IntStream.range(0, holders)
                .mapToObj(unit -> awardMw(new Target(unit, product)))
                .toList()));
    }

    private Values awardMw(Target target) {
        Values mw = given(target);
        IntStream.range(0, rows.count())
                .filter(row -> mw.get(row) < -ROUNDING_MW)
                .findFirst()
                .ifPresent(row -> problems.error(
                        place(target, row),
                        names.describe(target) + " is " + Messages.number(mw.get(row))
                                + " MW; an award is a size, and is not negative in either direction"));
        if (columns.containsKey(target) && Double.isNaN(mw.sum())) {
            takenAsZero.add(names.describe(target));
        }
        double share = Horizon.INTERVAL_MINUTES / keys.number(ScheduleKeys.AWARD_MINUTES);
        return Values.of(mw.size(), row -> mw.get(row) > 0 ? share * mw.get(row) : 0);
    }

    /** An award that is split over intervals is tested whole only if the test deploys as many. */
    private void checkAwardMinutes() {
        double minutes = keys.number(ScheduleKeys.AWARD_MINUTES);
        int deployMinutes = day.settings().frp().deployMinutes();
        if (minutes > deployMinutes) {
            problems.error(
                    headerPlace,
                    String.format(
                            Locale.ROOT,
                            "its awards take %.0f minutes, of which the test would deploy only %d; set frp.deployMinutes to %.0f",
                            minutes,
                            deployMinutes,
                            Math.ceil(minutes)));
        } else if (minutes > Horizon.INTERVAL_MINUTES) {
            problems.warn(
                    headerPlace,
                    String.format(
                            Locale.ROOT,
                            "every result, firm.csv too, gives awards for five minutes; multiply them by %s for this table's %.0f",
                            BigDecimal.valueOf(minutes / Horizon.INTERVAL_MINUTES)
                                    .stripTrailingZeros()
                                    .toPlainString(),
                            minutes));
        }
    }

    /** By row, with NaN where the file has no value. */
    private Values given(Target target) {
        RawSamples column = columns.get(target);
        if (column == null) {
            return Values.of(rows.count(), row -> Double.NaN);
        }
        int[] indexes = rows.indexesIn(column);
        return Values.of(rows.count(), row -> indexes[row] < 0 ? Double.NaN : column.value(indexes[row]));
    }

    private String place(Target target, int row) {
        RawSamples column = columns.get(target);
        if (column == null) {
            return headerPlace;
        }
        int index = rows.indexesIn(column)[row];
        return index < 0 ? rows.place(row) : column.place(index);
    }

    private Table byRow(List<Values> byDevice) {
        return Table.of(
                rows.count(),
                byDevice.size(),
                (row, device) -> byDevice.get(device).get(row));
    }
}
