package org.linepack.formats.series;

import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.linepack.formats.keys.CaseSection;
import org.linepack.formats.keys.ValueType.Range;
import org.linepack.formats.table.CellNumbers;
import org.linepack.formats.table.Sheet;
import org.linepack.formats.text.Messages;
import org.linepack.formats.text.NumberText;
import org.linepack.formats.text.UnitOfMeasure;
import org.linepack.formats.text.UnitOfMeasure.Kind;
import org.linepack.model.InputException;
import org.linepack.model.series.Quantity;

/** One named series of one file: a column, or the sum of several. Its cells are parsed only if something reads it. */
public final class SeriesColumn {

    /** Rows that share their times: all of a wide table's, or those of one name in a long one. */
    static final class Rows {
        private final List<Sheet.Row> rows;
        private final java.util.function.Supplier<long[]> clock;
        private long @Nullable [] seconds;

        Rows(List<Sheet.Row> rows, java.util.function.Supplier<long[]> clock) {
            this.rows = rows;
            this.clock = clock;
        }

        private long[] seconds() {
            if (seconds == null) {
                seconds = clock.get();
            }
            return seconds;
        }
    }

    /** One column of cells, over some rows. */
    record Cells(Rows rows, int column) {}

    /** What all the columns of a file share. */
    record Source(SeriesTable table, CaseSection entry, RawSamples.Timing timing, CellNumbers numbers, ZoneId zone) {}

    private final String name;
    private final Source source;
    private final List<Cells> terms;

    SeriesColumn(String name, Source source, List<Cells> terms) {
        this.name = name;
        this.source = source;
        this.terms = terms;
    }

    public String name() {
        return name;
    }

    /** The place of its heading. */
    public String place() {
        return source.table().sheet().place(source.table().header());
    }

    /** The place of its first row. */
    public String firstPlace() {
        return source.table().sheet().place(terms.get(0).rows().rows.get(0));
    }

    /** Whether any cell has a number other than zero, however the rest are filled. */
    public boolean hasNonZero() {
        return terms.stream()
                .flatMap(cells -> cells.rows().rows.stream().map(row -> row.cell(cells.column())))
                .anyMatch(cell ->
                        Math.abs(NumberText.spelled(cell, false)) > 0 || Math.abs(NumberText.spelled(cell, true)) > 0);
    }

    /** Its place in the table, unless it is a sum. */
    int index() {
        if (terms.size() > 1) {
            throw new InputException(
                    place(), Messages.quote(name) + " is a sum of columns, which a long table cannot have");
        }
        return terms.get(0).column();
    }

    SeriesColumn part(String partName, Cells cells) {
        return new SeriesColumn(partName, source, List.of(cells));
    }

    /** Its rows, in the case's own unit for a quantity. */
    public RawSamples read(Quantity quantity) {
        RawSamples sum = read(terms.get(0), quantity);
        for (Cells term : terms.subList(1, terms.size())) {
            String label = "the series " + Messages.quote(name);
            sum = sum.sorted(label, source.zone()).plus(read(term, quantity).sorted(label, source.zone()));
        }
        return sum;
    }

    private RawSamples read(Cells cells, Quantity quantity) {
        long[] seconds = cells.rows().seconds();
        Sheet sheet = source.table().sheet();
        boolean isSwitch = quantity.isSwitch();
        DoubleUnaryOperator toOwnUnit = conversion(cells, quantity);
        Range range = range(quantity);
        RawSamples samples = new RawSamples(source.timing());
        RowErrors faults = new RowErrors(sheet);
        for (int i = 0; i < seconds.length; i++) {
            Sheet.Row row = cells.rows().rows.get(i);
            String cell = row.cell(cells.column());
            double value = isSwitch
                    ? NumberText.onOrOff(cell)
                    : toOwnUnit.applyAsDouble(source.numbers().read(row, cells.column()));
            if (Double.isNaN(value) && range.unlimited() && Range.NO_LIMIT.contains(cell.toLowerCase(Locale.ROOT))) {
                value = Double.POSITIVE_INFINITY;
            }
            if (Double.isNaN(value) ? !NumberText.isMissing(cell) : !range.allows(value)) {
                faults.add(
                        row,
                        Messages.quote(name) + " must be " + (isSwitch ? "1 or 0" : range.demand(value)) + ", but is "
                                + Messages.quote(cell));
            } else if (seconds[i] != RowTimes.NEVER) {
                samples.add(seconds[i], value, sheet.file(), row.line());
            }
        }
        faults.stopIfAny();
        return samples;
    }

    private DoubleUnaryOperator conversion(Cells cells, Quantity quantity) {
        CaseSection entry = source.entry();
        double scale = entry.at(SeriesFileKeys.SCALE).isAtFault() ? 1 : entry.number(SeriesFileKeys.SCALE);
        Optional<UnitOfMeasure> stated = UnitOfMeasure.of(entry.text(SeriesFileKeys.UNIT))
                .or(() -> source.table().unit(cells.column()));
        Optional<Kind> wanted = kind(quantity);
        if (stated.isEmpty() || wanted.isEmpty()) {
            return value -> value * scale;
        }
        UnitOfMeasure unit = stated.get();
        String intro = Messages.quote(name) + " is in " + unit.symbol;
        double factor;
        if (unit.kind == wanted.get()) {
            factor = scale;
        } else if (unit.kind == Kind.ENERGY && wanted.get() == Kind.POWER) {
            factor = scale / periodHours(cells, intro);
        } else if (unit.kind == Kind.VOLUME_FLOW && wanted.get() == Kind.MASS_FLOW) {
            if (!entry.has(SeriesFileKeys.NORM_DENSITY)) {
                throw new InputException(
                        place(), intro + ", so the file's entry needs a 'normDensity' in kg per cubic metre");
            }
            factor = scale * entry.number(SeriesFileKeys.NORM_DENSITY);
        } else {
            throw new InputException(
                    place(),
                    intro + ", which is no unit of "
                            + wanted.get().name().toLowerCase(Locale.ROOT).replace('_', ' '));
        }
        return value -> unit.convert(value) * factor;
    }

    private double periodHours(Cells cells, String intro) {
        long step = source.timing()
                .stepSeconds(Arrays.stream(cells.rows().seconds())
                        .filter(second -> second != RowTimes.NEVER)
                        .sorted()
                        .distinct()
                        .toArray());
        if (source.timing().stamps() == RawSamples.Stamps.INSTANT || step == 0) {
            throw new InputException(
                    place(), intro + ", which belongs to a period; set the file's 'stamps' to start or end");
        }
        return step / 3600.0;
    }

    private static Optional<Kind> kind(Quantity quantity) {
        return switch (quantity) {
            case LOAD_MW,
                    FRP_UP_MW,
                    FRP_DOWN_MW,
                    RENEWABLE_MW,
                    RENEWABLE_CAPACITY_MW,
                    UNIT_MIN_MW,
                    UNIT_MAX_MW,
                    LINE_LIMIT_MW -> Optional.of(Kind.POWER);
            case DEMAND_KG_PER_S, SUPPLIER_MIN_KG_PER_S, SUPPLIER_MAX_KG_PER_S -> Optional.of(Kind.MASS_FLOW);
            case JUNCTION_MIN_BAR, JUNCTION_MAX_BAR, SUPPLIER_PRESSURE_BAR, REGULATOR_PRESSURE_BAR ->
                Optional.of(Kind.PRESSURE);
            default -> Optional.empty();
        };
    }

    private static Range range(Quantity quantity) {
        return switch (quantity) {
            case FRP_UP_MW, FRP_DOWN_MW, RENEWABLE_CAPACITY_MW, JUNCTION_MIN_BAR -> Range.NOT_NEGATIVE;
            case UNIT_RAMP_MW_PER_HOUR, LINE_LIMIT_MW, SUPPLIER_MAX_KG_PER_S -> Range.LIMIT;
            case JUNCTION_MAX_BAR, SUPPLIER_PRESSURE_BAR, REGULATOR_PRESSURE_BAR -> Range.POSITIVE;
            case COMPRESSOR_MAX_RATIO, COMPRESSOR_RATIO -> Range.RATIO;
            case CONTRACT_SHARE_PERCENT -> Range.NOT_NEGATIVE.upTo(100);
            default -> Range.ANY;
        };
    }
}
