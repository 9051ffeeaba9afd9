package org.linepack.engine.results;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.Closeable;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** A table being written: UTF-8, commas, decimal points and no exponents, in every locale. */
public final class CsvFile implements Closeable {
    /** Six decimals are a watt, a tenth of a pascal and a milligram: finer than any solver's tolerance here. */
    private static final int DECIMALS = 6;

    private static final double SCALE = Math.pow(10, DECIMALS);
    private static final Pattern FORMULA = Pattern.compile("(?![+-]\\d+(\\.\\d+)?\\z)(\\s*[=+@-]|[\\t\\r])");

    private final CsvWriter writer;
    private final List<String> columns;

    CsvFile(Path path, List<String> columns) throws IOException {
        writer = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(path);
        this.columns = columns;
        row(columns.toArray());
    }

    /**
     * Writes one row. A double is rounded to six decimals, and is empty if it is not finite; a {@code BigDecimal} keeps
     * its digits. Text that a spreadsheet would run as a formula gains a leading apostrophe.
     */
    public void row(Object... cells) {
        if (cells.length != columns.size()) {
            throw new IllegalArgumentException(
                    "a row of " + cells.length + " cells under " + columns.size() + " columns");
        }
        writer.writeRecord(Arrays.stream(cells).map(CsvFile::text).toList());
    }

    /** Writes one row of cells by their columns' names. A column that is not named stays empty. */
    public void row(Map<String, ?> cells) {
        if (!columns.containsAll(cells.keySet())) {
            throw new IllegalArgumentException(cells.keySet() + " are not all among " + columns);
        }
        row(columns.stream()
                .map(column -> cells.containsKey(column) ? cells.get(column) : "")
                .toArray());
    }

    private static String text(Object cell) {
        if (cell instanceof Double number) {
            return Double.isFinite(number) ? text(rounded(number)) : "";
        }
        if (cell instanceof BigDecimal number) {
            return number.stripTrailingZeros().toPlainString();
        }
        String text = cell.toString();
        return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }

    private static BigDecimal rounded(double number) {
        boolean fitsLong = Math.abs(number) * SCALE < (double) Long.MAX_VALUE;
        return fitsLong ? BigDecimal.valueOf(Math.round(number * SCALE), DECIMALS) : BigDecimal.valueOf(number);
    }

    @Override
    public void close() throws IOException {
        writer.close();
    }
}
