package org.linepack.formats.casefile;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.linepack.formats.keys.CaseSection;
import org.linepack.formats.keys.Key;
import org.linepack.formats.series.ColumnHeadings;
import org.linepack.formats.series.RawSamples;
import org.linepack.formats.series.SeriesBuilder;
import org.linepack.formats.series.SeriesColumn;
import org.linepack.formats.series.SeriesFile;
import org.linepack.formats.text.Messages;
import org.linepack.formats.text.ProblemLog;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.InputException;
import org.linepack.model.series.Quantity;
import org.linepack.model.series.Series;
import org.linepack.model.series.Signal;
import org.linepack.model.series.Signals;
import org.linepack.model.series.Timeline;

/** Joins the columns of the files under {@code forecast} and {@code actual} to the signals that read them. */
public final class SeriesBinder {
    private static final int MOST_UNREAD_NAMED = 10;

    /**
     * A signal's wish for a column.
     *
     * @param needs the element that has no value without the column, if there is one
     */
    private record Reader(Signal signal, double scale, Optional<CaseSection> needs) {}

    private final CaseSection root;
    private final Case bare;
    private final Path folder;
    private final List<String> notes;
    private final ProblemLog problems;
    private final SeriesBuilder.Span span;
    private final Map<String, List<Reader>> readers = new LinkedHashMap<>();
    private final Set<String> contested = new HashSet<>();

    /** The names that a pipe's switch leaves to another kind of element, with the name that it has instead. */
    private final Map<String, String> yielded = new HashMap<>();

    public SeriesBinder(CaseSection root, Case bare, int days, Path folder, List<String> notes) {
        this.root = root;
        this.bare = bare;
        this.folder = folder;
        this.notes = notes;
        problems = root.problems();
        Horizon horizon = bare.horizon();
        Instant end = horizon.equals(Horizon.localDay(horizon.start(), horizon.zone()))
                ? horizon.start().atZone(horizon.zone()).plusDays(days).toInstant()
                : horizon.start().plusSeconds((long) days * horizon.intervals() * Horizon.INTERVAL_SECONDS);
        span = new SeriesBuilder.Span(
                horizon.start().getEpochSecond(), end.getEpochSecond() - Horizon.INTERVAL_SECONDS, horizon.zone());
        listReaders();
    }

    private void listReaders() {
        Signals signals = Signals.of(bare.power(), bare.gas());
        List<CaseSection> farms = GridKeys.farms(root.at(CaseKeys.POWER));
        List<CaseSection> demands = root.at(CaseKeys.GAS).each(PipelineKeys.DEMANDS);
        List<CaseSection> areas = root.at(CaseKeys.POWER).each(GridKeys.AREAS);
        Map<String, Signal> owners = new HashMap<>();
        for (Signal signal : signals.all()) {
            String name = signals.name(signal);
            if (signal.quantity() == Quantity.RENEWABLE_MW) {
                listElement(signal, farms.get(signal.element()), owners);
            } else if (signal.quantity() == Quantity.DEMAND_KG_PER_S) {
                listElement(signal, demands.get(signal.element()), owners);
            } else if (signal.quantity() == Quantity.LOAD_MW && !signal.equals(Signal.LOAD)) {
                listElement(signal, areas.get(signal.element() - 1), owners);
            } else {
                listOperatingValue(signal, name, signals, owners);
            }
        }
        if (!areas.isEmpty()) {
            // Where the areas leave it no buses, it is read so as to be refused.
            readers.putIfAbsent(Quantity.LOAD_MW.field(), List.of(new Reader(Signal.LOAD, 1, Optional.empty())));
        }
    }

    private void listOperatingValue(Signal signal, String name, Signals signals, Map<String, Signal> owners) {
        Reader reader = new Reader(signal, 1, Optional.empty());
        signals.qualifiedName(signal).ifPresent(qualified -> list(qualified, reader));
        if (signal.quantity() == Quantity.PIPE_ON && owners.containsKey(name)) {
            yielded.put(name, signals.uniqueName(signal));
        } else if (!namesAnElement(name, signals) || !name.contains(".")) {
            claim(name, signal, owners);
            list(name, reader);
        }
    }

    /** A whole id wins over {@code ID.field}. */
    private static boolean namesAnElement(String name, Signals signals) {
        return signals.find(name)
                .filter(signal -> signal.quantity().field().isEmpty())
                .isPresent();
    }

    private void listElement(Signal signal, CaseSection element, Map<String, Signal> owners) {
        double scale = element.number(ElementKeys.SCALE);
        CaseSection profile = root.at(CaseKeys.GAS).at(PipelineKeys.DEMAND_PROFILE);
        boolean constant = element.has(PipelineKeys.DEMAND_FLOW) && !element.has(ElementKeys.SERIES);
        if (constant && !profile.text().isEmpty()) {
            list(
                    profile.text(),
                    new Reader(signal, scale * element.number(PipelineKeys.DEMAND_FLOW), Optional.of(profile)));
            return;
        }
        if (!element.has(ElementKeys.SERIES)) {
            claim(element.id(), signal, owners);
        }
        boolean optional = constant
                || element.isAtFault()
                || element.at(ElementKeys.SERIES).isAtFault();
        list(
                element.text(ElementKeys.SERIES, element.id()),
                new Reader(signal, scale, optional ? Optional.empty() : Optional.of(element)));
    }

    private void claim(String name, Signal signal, Map<String, Signal> owners) {
        if (owners.putIfAbsent(name, signal) != null) {
            contested.add(name);
        }
    }

    private void list(String column, Reader reader) {
        readers.computeIfAbsent(column, name -> new ArrayList<>()).add(reader);
    }

    public Case read() {
        Timeline forecast = timeline(CaseKeys.FORECAST, bare.forecast());
        Timeline actual = timeline(CaseKeys.ACTUAL, forecast);
        if (actual.series().containsKey(Signal.LOAD)
                && bare.power().baseLoadsMw().get(0) == 0) {
            CaseSection power = root.at(CaseKeys.POWER);
            if (bare.power().areas().isEmpty()) {
                power.at(GridKeys.LOADS)
                        .error("must not add up to zero, because the series 'load' is shared out by them");
            } else {
                power.at(GridKeys.AREAS)
                        .error(
                                "leave no load for the series 'load', which is that of the buses in no area; give each area's own series, and leave that column out with 'columns'");
            }
        }
        return bare.withSeries(forecast, actual);
    }

    private Timeline timeline(Key<?> key, Timeline beneath) {
        Map<String, List<SeriesColumn>> found = new HashMap<>();
        List<String> unread = new ArrayList<>();
        boolean allOpened = true;
        for (CaseSection entry : root.at(key).items()) {
            Optional<SeriesFile> file = entry.isAtFault()
                    ? Optional.empty()
                    : problems.attempt(() -> SeriesFile.read(entry, folder, bare.horizon()));
            allOpened &= file.isPresent() && match(file.get(), key.name(), found, unread);
        }
        Map<Signal, Series> series = new LinkedHashMap<>();
        for (Map.Entry<String, List<Reader>> wanted : readers.entrySet()) {
            List<SeriesColumn> columns = found.get(wanted.getKey());
            if (columns != null) {
                problems.attempt(() -> bind(wanted.getKey(), columns, wanted.getValue(), beneath, series));
            } else if (key.equals(CaseKeys.FORECAST) && allOpened) {
                wanted.getValue().forEach(reader -> reportMissing(reader, wanted.getKey(), unread));
            }
        }
        return beneath.with(series);
    }

    private static void reportMissing(Reader reader, String column, List<String> unread) {
        reader.needs().ifPresent(element -> {
            boolean lacksFlow = reader.signal().quantity() == Quantity.DEMAND_KG_PER_S
                    && !element.has(ElementKeys.SERIES)
                    && element.has(ElementKeys.JUNCTION);
            element.error((lacksFlow ? "has no kgPerS, and " : "needs a series, but ") + "the forecast has no column "
                    + Messages.quote(column) + Messages.nearest(column, unread));
        });
    }

    /** Files each column under the name that reads it, and returns whether any is read. */
    private boolean match(SeriesFile file, String key, Map<String, List<SeriesColumn>> found, List<String> unread) {
        Set<String> exact = file.columns().stream().map(SeriesColumn::name).collect(Collectors.toSet());
        Map<String, List<String>> loosely = readers.keySet().stream()
                .filter(name -> !exact.contains(name))
                .collect(Collectors.groupingBy(Messages::fold));
        List<String> read = new ArrayList<>();
        List<SeriesColumn> left = new ArrayList<>();
        for (SeriesColumn column : file.columns()) {
            List<String> names = readers.containsKey(column.name())
                    ? List.of(column.name())
                    : loosely.getOrDefault(
                            Messages.fold(column.name()),
                            loosely.getOrDefault(Messages.fold(ColumnHeadings.withoutUnit(column.name())), List.of()));
            if (names.size() != 1) {
                left.add(column);
            } else if (read.contains(names.get(0))) {
                problems.error(column.place(), "two columns are named " + Messages.quote(names.get(0)));
            } else {
                read.add(names.get(0));
                found.computeIfAbsent(names.get(0), name -> new ArrayList<>()).add(column);
            }
        }
        List<String> names = left.stream().map(SeriesColumn::name).toList();
        unread.addAll(names);
        if (read.isEmpty()) {
            problems.error(
                    file.place(),
                    "nothing reads this file"
                            + (left.isEmpty()
                                    ? ": it has no columns of values"
                                    : ": no element has a series named "
                                            + Messages.list(names, Messages::quote)
                                            + Messages.nearest(names.get(0), readers.keySet())
                                            + ". Rename columns with 'columns'"));
            return false;
        }
        left.stream()
                .limit(MOST_UNREAD_NAMED)
                .forEach(column -> problems.warn(
                        column.place(),
                        "nothing reads the column " + Messages.quote(column.name())
                                + Messages.nearest(column.name(), readers.keySet())));
        if (left.size() > MOST_UNREAD_NAMED) {
            problems.warn(
                    file.place(),
                    "nothing reads the columns " + String.join(", ", names.subList(MOST_UNREAD_NAMED, names.size())));
        }
        notes.add(key + ": " + file.summary() + "; gives " + Messages.list(read));
        return true;
    }

    private void bind(
            String name,
            List<SeriesColumn> columns,
            List<Reader> wanting,
            Timeline beneath,
            Map<Signal, Series> series) {
        String place = columns.get(0).place();
        if (contested.contains(name)) {
            throw new InputException(
                    place,
                    "the column " + Messages.quote(name) + " fits two elements with the same id; rename one of them"
                            + (name.contains(".")
                                    ? ", or put the kind first, as in "
                                            + Messages.quote(wanting.get(0)
                                                            .signal()
                                                            .quantity()
                                                            .kind() + " " + name)
                                    : ""));
        }
        if (yielded.containsKey(name)) {
            problems.warn(
                    place,
                    "the column " + Messages.quote(name) + " is read as the "
                            + wanting.get(0).signal().quantity().kind() + "'s; the pipe's is "
                            + Messages.quote(yielded.get(name)));
        }
        Map<Quantity, SeriesBuilder> curves = new EnumMap<>(Quantity.class);
        for (Reader reader : wanting) {
            Quantity quantity = reader.signal().quantity();
            SeriesBuilder curve = curves.computeIfAbsent(quantity, each -> curve(name, columns, each));
            if (!curve.isEmpty()) {
                series.put(
                        reader.signal(),
                        quantity.isLinear() ? curve.linear(reader.scale()) : curve.held(reader.signal(), beneath));
            }
        }
    }

    private SeriesBuilder curve(String name, List<SeriesColumn> columns, Quantity quantity) {
        String label = "the series " + Messages.quote(name);
        RawSamples all = columns.stream()
                .map(column -> column.read(quantity))
                .reduce((a, b) -> a.then(b, label))
                .orElseThrow();
        SeriesBuilder curve = new SeriesBuilder(label, all.sorted(label, span.zone()));
        if (curve.isEmpty() && quantity.isLinear()) {
            problems.error(columns.get(0).place(), label + " has no values");
        } else if (curve.isEmpty()) {
            problems.warn(columns.get(0).place(), label + " has no values");
        } else if (quantity.isLinear()) {
            curve.checkLinear(span, problems);
        } else {
            curve.checkHeld(span, quantity, problems);
        }
        return curve;
    }
}
