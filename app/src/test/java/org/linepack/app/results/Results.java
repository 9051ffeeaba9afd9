package org.linepack.app.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Reads a result folder as an outside script would. */
public record Results(Path folder) {
    /** One row of a table. */
    public record Row(NamedCsvRecord fields) {
        public String text(String column) {
            return fields.getField(column);
        }

        public double number(String column) {
            return Double.parseDouble(text(column));
        }

        /** The local time of day, such as {@code 17:45}. */
        public String clock() {
            return text("time").substring(11, 16);
        }
    }

    public JsonNode summary(String stage) {
        try {
            return new ObjectMapper()
                    .readTree(folder.resolve("summary.json").toFile())
                    .path(stage);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A number of {@code summary.json}, which must be there. */
    public double number(String stage, String key) {
        return Double.parseDouble(summary(stage).required(key).asText());
    }

    public List<Row> rows(String file) {
        try (CsvReader<NamedCsvRecord> reader = CsvReader.builder().ofNamedCsvRecord(folder.resolve(file))) {
            return reader.stream().map(Row::new).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public double[] column(String file, String column) {
        return rows(file).stream().mapToDouble(row -> row.number(column)).toArray();
    }

    /** Checks that power balances in every interval, and that the pipeline neither lost nor made gas. */
    public void assertBalanced() {
        for (Row row : rows("balance.csv")) {
            assertThat(row.number("thermalMw")
                            + row.number("renewableMw")
                            + row.number("shedMw")
                            + row.number("batteryMw"))
                    .as("the supply at %s", row.clock())
                    .isCloseTo(row.number("demandMw"), within(1e-4));
        }
        List<Row> gas = Files.exists(folder.resolve("gas.csv")) ? rows("gas.csv") : List.of();
        for (int t = 1; t < gas.size(); t++) {
            Row row = gas.get(t);
            double inflowKg =
                    300 * (row.number("suppliedKgPerS") - row.number("heatKgPerS") - row.number("fuelKgPerS"));
            assertThat(row.number("linepackKg") - gas.get(t - 1).number("linepackKg"))
                    .as("the gain in linepack at %s", row.clock())
                    .isCloseTo(inflowKg, within(1e-3));
        }
    }

    /** The rows in which a column has a given text. */
    public List<Row> rows(String file, String column, String text) {
        return rows(file).stream().filter(row -> row.text(column).equals(text)).toList();
    }
}
