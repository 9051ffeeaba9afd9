package org.linepack.model.io;

import java.time.ZoneId;
import java.util.Arrays;
import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.linepack.model.InputException;

/** The rows of one series as files gave them: in the files' order, with NaN for a blank, and each with its place. */
final class Samples {
    /** What a row's time stands for. */
    enum Stamps {
        INSTANT,
        START,
        END
    }

    /**
     * How the rows are to be understood.
     *
     * @param periodSeconds the length of a period, or 0 if the rows must show it
     */
    record Timing(Stamps stamps, long periodSeconds, OptionalDouble maxGapMinutes) {}

    final Timing timing;
    private long[] seconds = new long[16];
    private double[] values = new double[16];
    private int[] lines = new int[16];
    private String[] files = new String[16];
    private int size;

    Samples(Timing timing) {
        this.timing = timing;
    }

    void add(long epochSecond, double value, String file, int line) {
        if (size == seconds.length) {
            seconds = Arrays.copyOf(seconds, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
            lines = Arrays.copyOf(lines, 2 * size);
            files = Arrays.copyOf(files, 2 * size);
        }
        seconds[size] = epochSecond;
        values[size] = value;
        lines[size] = line;
        files[size++] = file;
    }

    void add(Samples other, int row) {
        add(other.seconds[row], other.values[row], other.files[row], other.lines[row]);
    }

    int size() {
        return size;
    }

    long second(int row) {
        return seconds[row];
    }

    double value(int row) {
        return values[row];
    }

    String place(int row) {
        return files[row] + ":" + lines[row];
    }

    /** The rows in order of time, each time once. A row that repeats another is dropped; one that contradicts it is an error. */
    Samples sorted(String name, ZoneId zone) {
        if (IntStream.range(1, size).allMatch(row -> seconds[row] > seconds[row - 1])) {
            return this;
        }
        Samples sorted = new Samples(timing);
        IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingLong(row -> seconds[row]))
                .forEach(row -> {
                    int last = sorted.size - 1;
                    if (last < 0 || sorted.seconds[last] != seconds[row]) {
                        sorted.add(this, row);
                    } else if (Double.isNaN(sorted.values[last])) {
                        sorted.size--;
                        sorted.add(this, row);
                    } else if (!Double.isNaN(values[row]) && values[row] != sorted.values[last]) {
                        throw new InputException(
                                place(row),
                                name + " has two values for " + Words.time(seconds[row], zone) + ": "
                                        + Words.number(values[row]) + " here and " + Words.number(sorted.values[last])
                                        + " at " + sorted.place(last)
                                        + "; if the rows are of several series, choose with 'where' or part them with 'nameColumn';"
                                        + " if the clocks went back, check 'timeZone'");
                    }
                });
        return sorted;
    }
}
