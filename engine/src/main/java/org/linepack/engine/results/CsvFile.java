package org.linepack.engine.results;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.Closeable;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/** A table being written: UTF-8, commas, decimal points and no exponents, in every locale. */
public final class CsvFile<R> implements Closeable {
    /** Six decimals are a watt, a tenth of a pascal and a milligram: finer than any solver's tolerance here. */
    private static final int DECIMALS = 6;

    private static final double SCALE = Math.pow(10, DECIMALS);
    private static final Pattern FORMULA = Pattern.compile("(?![+-]\\d+(\\.\\d+)?\\z)(\\s*[=+@-]|[\\t\\r])");

    private final CsvWriter writer;
    private final ResultTable<R> table;

    CsvFile(Path path, ResultTable<R> table) throws IOException {
        writer = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(path);
        this.table = table;
        writer.writeRecord(table.header());
    }

    /**
     * Writes one row. A double is rounded to six decimals, and is empty if it is not finite; a {@code BigDecimal} keeps
     * its digits; an empty {@code Optional} is empty. Text that a spreadsheet would run as a formula gains an apostrophe.
     */
    public void row(R row) {
        writer.writeRecord(table.columns().stream()
                .map(column -> text(column.cell().apply(row)))
                .toList());
    }

    private static String text(Object cell) {
        if (cell instanceof Optional<?> optional) {
            return optional.map(CsvFile::text).orElse("");
        }
        if (cell instanceof Double number) {
            return Double.isFinite(number) ? text(rounded(number)) : "";
        }
        if (cell instanceof BigDecimal number) {
            return number.stripTrailingZeros().toPlainString();
        }
        String text = cell.toString();
        return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }

    /** A cell's text without the apostrophe that {@link #row} gave it. */
    static String unguarded(String cell) {
        return cell.startsWith("'") && FORMULA.matcher(cell.substring(1)).lookingAt() ? cell.substring(1) : cell;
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
