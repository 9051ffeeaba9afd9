package org.linepack.formats.series;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.linepack.formats.text.Messages;
import org.linepack.formats.text.NumberText;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.InputException;
import org.linepack.model.series.Series;
import org.linepack.model.series.Signal;
import org.linepack.model.series.Signals;

/** Writes and reads the series of a {@code CaseText} row for row, with nothing guessed, filled or converted. */
public final class SeriesText {
    private static final String HELD = " (held)";
    private static final String LINEAR = " (linear)";

    private record Heading(Signal signal, boolean linear) {}

    private final Horizon horizon;
    private final Map<String, Heading> headings = new HashMap<>();
    private final Map<Heading, String> names = new HashMap<>();

    public SeriesText(Case day) {
        horizon = day.horizon().withTail();
        Signals signals = Signals.of(day.power(), day.gas());
        for (Signal signal : signals.all()) {
            boolean usual = signal.quantity().isLinear();
            name(new Heading(signal, usual), signals.name(signal));
            name(new Heading(signal, !usual), signals.name(signal) + (usual ? HELD : LINEAR));
        }
    }

    /** Elements of two kinds may share an id. The later one's name gains a mark. */
    private void name(Heading heading, String plain) {
        String name = plain;
        while (headings.putIfAbsent(name, heading) != null) {
            name += "#";
        }
        names.put(heading, name);
    }

    public String write(Map<Signal, Series> all) {
        List<String> header = new ArrayList<>(List.of("time"));
        Map<Long, String[]> rows = new TreeMap<>();
        // The first step starts one interval early, and a look-ahead or a last substep may peer past the end.
        long from = horizon.instant(-1).getEpochSecond();
        long to = horizon.instant(horizon.intervals()).getEpochSecond();
        all.forEach((signal, series) -> {
            int column = header.size();
            header.add(Objects.requireNonNull(names.get(new Heading(signal, series.isLinear()))));
            for (int row = 0; row < series.rows() && (row == 0 || series.epochSecond(row - 1) < to); row++) {
                if (row == series.rows() - 1 || series.epochSecond(row + 1) > from) {
                    rows.computeIfAbsent(series.epochSecond(row), second -> new String[all.size() + 1])[column] =
                            NumberText.exact(series.value(row));
                }
            }
        });
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
            csv.writeRecord(header);
            rows.forEach((second, cells) -> {
                cells[0] = Instant.ofEpochSecond(second).toString();
                csv.writeRecord(cells);
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    public Map<Signal, Series> read(String text, String file) {
        try (CsvReader<CsvRecord> csv = CsvReader.builder().ofCsvRecord(text)) {
            List<CsvRecord> records = csv.stream().toList();
            List<CsvRecord> rows = records.stream().skip(1).toList();
            long[] seconds = rows.stream()
                    .mapToLong(row -> Instant.parse(row.getField(0)).getEpochSecond())
                    .toArray();
            if (IntStream.range(1, seconds.length).anyMatch(row -> seconds[row] <= seconds[row - 1])) {
                throw new InputException(file, "the stored rows are out of order");
            }
            Map<Signal, Series> all = new LinkedHashMap<>();
            for (int column = 1; !records.isEmpty() && column < records.get(0).getFieldCount(); column++) {
                Heading heading = headings.get(records.get(0).getField(column));
                if (heading == null) {
                    throw new InputException(
                            file + ":1",
                            "the case has no series "
                                    + Messages.quote(records.get(0).getField(column)));
                }
                all.put(heading.signal(), series(rows, seconds, column, heading.linear()));
            }
            return all;
        } catch (IOException | CsvParseException | DateTimeException | IllegalArgumentException e) {
            throw new InputException(file, "the stored series are damaged: " + e.getMessage());
        }
    }

    private static Series series(List<CsvRecord> rows, long[] seconds, int column, boolean linear) {
        int[] given = IntStream.range(0, rows.size())
                .filter(row -> !rows.get(row).getField(column).isEmpty())
                .toArray();
        return new Series(
                Arrays.stream(given).mapToLong(row -> seconds[row]).toArray(),
                Arrays.stream(given)
                        .mapToDouble(row -> Double.parseDouble(rows.get(row).getField(column)))
                        .toArray(),
                linear);
    }
}
