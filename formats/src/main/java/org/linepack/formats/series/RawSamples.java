package org.linepack.formats.series;

import java.time.ZoneId;
import java.util.Arrays;
import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.linepack.formats.text.Messages;
import org.linepack.model.InputException;

/** The rows of one series as files gave them: in the files' order, with NaN for a blank, and each with its place. */
public final class RawSamples {
    /** What a row's time stands for. */
    public enum Stamps {
        INSTANT,
        START,
        END
    }

    /**
     * How the rows are to be understood.
     *
     * @param periodSeconds the length of a period, or 0 if the rows must show it
     * @param hold whether quantities stay flat from one row to the next, as limits always do
     */
    public record Timing(Stamps stamps, long periodSeconds, OptionalDouble maxGapMinutes, boolean hold) {
        /** The stated period, or else the median step between some rising instants; 0 if there is none. */
        public long stepSeconds(long[] seconds) {
            long[] steps = steps(seconds);
            return periodSeconds > 0 || steps.length == 0 ? periodSeconds : steps[(steps.length - 1) / 2];
        }
    }

    /** The steps between rising instants, the shortest first. */
    static long[] steps(long[] seconds) {
        long[] steps = new long[Math.max(0, seconds.length - 1)];
        Arrays.setAll(steps, i -> seconds[i + 1] - seconds[i]);
        Arrays.sort(steps);
        return steps;
    }

    final Timing timing;
    private long[] seconds = new long[16];
    private double[] values = new double[16];
    private int[] lines = new int[16];
    private String[] files = new String[16];
    private int size;

    RawSamples(Timing timing) {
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

    private void add(RawSamples other, int row) {
        add(other.seconds[row], other.values[row], other.files[row], other.lines[row]);
    }

    /** These rows, then those of another file. */
    public RawSamples then(RawSamples other, String name) {
        if (other.timing.stamps() != timing.stamps() && other.size > 0) {
            throw new InputException(
                    other.place(0), name + " continues another file's, so the two need the same 'stamps'");
        }
        for (int row = 0; row < other.size; row++) {
            add(other, row);
        }
        return this;
    }

    /** The sum of two sorted series. It is blank wherever either has no value. */
    RawSamples plus(RawSamples other) {
        RawSamples sum = new RawSamples(timing);
        int match = 0;
        for (int row = 0; row < size; row++) {
            while (match < other.size && other.seconds[match] < seconds[row]) {
                match++;
            }
            boolean both = match < other.size && other.seconds[match] == seconds[row];
            sum.add(seconds[row], both ? values[row] + other.values[match] : Double.NaN, files[row], lines[row]);
        }
        return sum;
    }

    public Timing timing() {
        return timing;
    }

    public int size() {
        return size;
    }

    public long second(int row) {
        return seconds[row];
    }

    public double value(int row) {
        return values[row];
    }

    public String place(int row) {
        return files[row] + ":" + lines[row];
    }

    /** The rows in order of time, each time once. A row that repeats another is dropped; one that contradicts it is an error. */
    public RawSamples sorted(String name, ZoneId zone) {
        if (IntStream.range(1, size).allMatch(row -> seconds[row] > seconds[row - 1])) {
            return this;
        }
        RawSamples sorted = new RawSamples(timing);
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
                                name + " has two values for " + Messages.time(seconds[row], zone) + ": "
                                        + Messages.number(values[row]) + " here and "
                                        + Messages.number(sorted.values[last])
                                        + " at " + sorted.place(last)
                                        + "; if the rows are of several series, choose with 'where' or part them with 'nameColumn';"
                                        + " if the clocks went back, check 'timeZone'");
                    }
                });
        return sorted;
    }
}
