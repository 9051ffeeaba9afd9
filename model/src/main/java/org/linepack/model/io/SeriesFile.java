package org.linepack.model.io;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.linepack.model.series.Quantity;

/** The columns of one series file. */
record SeriesFile(String place, List<Column> columns, String summary) {
    static SeriesFile read(Section entry, Path folder, ZoneId zone) {
        Path path = (entry.node() instanceof Node.Text ? entry : entry.required("file")).file(folder);
        entry.entries().keySet().stream()
                .filter(key -> !Set.of("file", "stamps").contains(key))
                .forEach(key -> entry.at(key).error("is not built yet"));
        Samples.Timing timing = new Samples.Timing(
                Samples.Stamps.valueOf(entry.text("stamps", "instant").toUpperCase(Locale.ROOT)),
                0,
                OptionalDouble.empty());
        List<CsvRecord> rows =
                CsvReader.builder().ofCsvRecord(TextFiles.read(path, Limits.FILE_BYTES, entry.problems())).stream()
                        .toList();
        long[] seconds = rows.stream()
                .skip(1)
                .mapToLong(row -> Stamp.start(row.getField(0), zone, path + ":" + row.getStartingLineNumber())
                        .getEpochSecond())
                .toArray();
        List<Column> columns = new ArrayList<>();
        for (int c = 1; c < rows.get(0).getFieldCount(); c++) {
            columns.add(new Plain(
                    rows.get(0).getField(c),
                    path + ":1",
                    earlier -> earlier.orElseGet(() -> new Samples(timing)),
                    rows,
                    c,
                    i -> seconds[i],
                    path.toString()));
        }
        return new SeriesFile(path.toString(), columns, path.toString());
    }

    private record Plain(
            String name,
            String place,
            Function<Optional<Samples>, Samples> target,
            List<CsvRecord> rows,
            int column,
            java.util.function.IntToLongFunction second,
            String file)
            implements Column {
        @Override
        public Samples read(Quantity quantity, Optional<Samples> earlier) {
            Samples samples = target.apply(earlier);
            for (int row = 1; row < rows.size(); row++) {
                samples.add(
                        second.applyAsLong(row - 1),
                        Numerals.plain(rows.get(row).getField(column)),
                        file,
                        row + 1);
            }
            return samples;
        }
    }
}
