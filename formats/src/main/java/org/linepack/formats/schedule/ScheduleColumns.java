package org.linepack.formats.schedule;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.linepack.formats.keys.CaseSection;
import org.linepack.formats.keys.Key;
import org.linepack.formats.schedule.ScheduleNames.Product;
import org.linepack.formats.schedule.ScheduleNames.Target;
import org.linepack.formats.series.ColumnHeadings;
import org.linepack.formats.series.SeriesColumn;
import org.linepack.formats.series.SeriesFile;
import org.linepack.formats.text.Messages;
import org.linepack.formats.text.ProblemLog;
import org.linepack.model.InputException;

/** Tells a long table from a wide one, and finds the cells of each unit's output and awards. */
final class ScheduleColumns {
    private static final Set<String> NAME_WORDS = Set.of(
            "unit",
            "unitid",
            "unitname",
            "resource",
            "resourceid",
            "resourcename",
            "generator",
            "gen",
            "genuid",
            "id",
            "name");

    /** A wide table's own sums, which are no power that the case lacks a unit for. */
    private static final Set<String> SUM_WORDS = Set.of("total", "totalmw", "sum", "load", "loadmw", "demand");

    private static final Pattern AWARD_HEADING =
            Pattern.compile("(?is).*(frp|award|flex|ramp.*(up|down)|(up|down).*ramp).*");

    private final SeriesFile file;
    private final CaseSection keys;
    private final ScheduleNames names;
    private final ProblemLog problems;
    private final Set<String> ignored;
    private final Map<Target, List<SeriesColumn>> found = new LinkedHashMap<>();
    private final List<String> unread = new ArrayList<>();

    private ScheduleColumns(SeriesFile file, CaseSection keys, ScheduleNames names) {
        this.file = file;
        this.keys = keys;
        this.names = names;
        problems = keys.problems();
        ignored = keys.at(ScheduleKeys.IGNORE).texts().stream()
                .map(Messages::fold)
                .collect(Collectors.toSet());
    }

    /** A target has several columns where a long table spells its name in several ways. */
    static Map<Target, List<SeriesColumn>> of(SeriesFile file, CaseSection keys, ScheduleNames names) {
        return new ScheduleColumns(file, keys, names).find();
    }

    private Map<Target, List<SeriesColumn>> find() {
        List<SeriesColumn> columns = file.columns().stream()
                .filter(column -> !isIgnored(column.name()))
                .toList();
        List<SeriesColumn> naming = naming(columns);
        if (naming.isEmpty()) {
            wide(columns);
        } else {
            longForm(
                    naming,
                    columns.stream().filter(each -> !naming.contains(each)).toList());
        }
        if (!unread.isEmpty()) {
            problems.warn(file.place(), "nothing reads " + Messages.list(unread, Messages::quote));
        }
        problems.stopIfErrors();
        if (found.keySet().stream().noneMatch(target -> target.product() == Product.OUTPUT)) {
            throw new InputException(
                    file.place(),
                    "no column has the output of a unit of the case; a wide table has a column for each of "
                            + Messages.list(names.ids()) + ", and a long one has the columns 'unit' and 'mw'");
        }
        return found;
    }

    private List<SeriesColumn> naming(List<SeriesColumn> columns) {
        if (keys.has(ScheduleKeys.NAME_COLUMN)) {
            CaseSection key = keys.at(ScheduleKeys.NAME_COLUMN);
            return key.texts().stream().map(name -> file.column(name, key)).toList();
        }
        List<SeriesColumn> usual = columns.stream()
                .filter(column -> NAME_WORDS.contains(ColumnHeadings.word(column.name()))
                        && names.find(column.name()).isEmpty())
                .toList();
        return theOnly(usual, "name the units", ScheduleKeys.NAME_COLUMN).stream()
                .toList();
    }

    private void wide(List<SeriesColumn> columns) {
        for (Product product : Product.values()) {
            if (keys.has(keyOf(product))) {
                throw keys.at(keyOf(product)).refusal("this goes with a long table; give 'nameColumn' too");
            }
        }
        for (SeriesColumn column : columns) {
            Optional<Target> target = names.find(column.name());
            if (target.isEmpty()) {
                boolean isSum = SUM_WORDS.contains(ColumnHeadings.word(column.name()));
                unknown(column.name(), column.place(), !isSum && column.hasNonZero());
            } else if (found.containsKey(target.get())) {
                problems.error(column.place(), "two columns have " + names.describe(target.get()));
            } else {
                add(target.get(), column);
            }
        }
    }

    private void longForm(List<SeriesColumn> naming, List<SeriesColumn> others) {
        Map<Product, SeriesColumn> products = products(others);
        others.stream().filter(column -> !products.containsValue(column)).forEach(column -> {
            if (products.size() < Product.values().length
                    && AWARD_HEADING.matcher(column.name()).matches()) {
                problems.error(
                        column.place(),
                        "the column " + Messages.quote(column.name()) + " may hold awards; name it with 'upColumn' or"
                                + " with 'downColumn', or leave it out with 'ignore'");
            } else {
                unread.add(column.name());
            }
        });
        products.forEach((product, values) -> file.parted(naming, values).forEach((name, column) -> {
            if (isIgnored(name)) {
                return;
            }
            Optional<Target> named = names.find(name);
            if (named.isEmpty()) {
                unknown(name, column.firstPlace(), column.hasNonZero());
            } else if (product == Product.OUTPUT) {
                add(named.get(), column);
            } else {
                add(new Target(named.get().device(), product), column);
            }
        }));
    }

    private Map<Product, SeriesColumn> products(List<SeriesColumn> columns) {
        Map<Product, SeriesColumn> products = new EnumMap<>(Product.class);
        for (Product product : Product.values()) {
            Key<String> key = keyOf(product);
            Optional<SeriesColumn> column = keys.has(key)
                    ? Optional.of(file.column(keys.text(key), keys.at(key)))
                    : theOnly(
                            columns.stream()
                                    .filter(each -> product.isCalled(each.name()))
                                    .toList(),
                            "hold the " + product.label + "s",
                            key);
            column.ifPresent(each -> products.put(product, each));
        }
        if (!products.containsKey(Product.OUTPUT)) {
            throw new InputException(
                    file.place(),
                    "found no column of outputs among " + Messages.list(columns, each -> Messages.quote(each.name()))
                            + "; call it 'mw', or name it with 'valueColumn'");
        }
        return products;
    }

    private Optional<SeriesColumn> theOnly(List<SeriesColumn> columns, String job, Key<?> key) {
        if (columns.size() > 1) {
            throw new InputException(
                    file.place(),
                    "several columns could " + job + ": " + Messages.list(columns, each -> Messages.quote(each.name()))
                            + "; choose one with '" + key.name() + "'");
        }
        return columns.stream().findAny();
    }

    private void add(Target target, SeriesColumn column) {
        if (target.product() == Product.OUTPUT || !names.isFarm(target.device())) {
            found.computeIfAbsent(target, any -> new ArrayList<>()).add(column);
        } else if (column.hasNonZero()) {
            problems.error(
                    column.firstPlace(),
                    Messages.quote(column.name()) + " gives an award to " + names.describe(target.device())
                            + ", but only units and batteries can hold one");
        }
    }

    private void unknown(String name, String place, boolean holdsPower) {
        if (holdsPower) {
            problems.error(
                    place,
                    name.isBlank()
                            ? "this row names no unit"
                            : "the case has no " + names.kinds() + " " + Messages.quote(name)
                                    + Messages.nearest(name, names.ids())
                                    + "; rename it, or leave it out with 'ignore'");
        } else if (!unread.contains(name)) {
            unread.add(name);
        }
    }

    private boolean isIgnored(String name) {
        return ignored.contains(Messages.fold(name));
    }

    private static Key<String> keyOf(Product product) {
        return switch (product) {
            case OUTPUT -> ScheduleKeys.VALUE_COLUMN;
            case UP -> ScheduleKeys.UP_COLUMN;
            case DOWN -> ScheduleKeys.DOWN_COLUMN;
        };
    }
}
