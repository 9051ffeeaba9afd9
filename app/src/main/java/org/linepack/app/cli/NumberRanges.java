package org.linepack.app.cli;

import java.math.BigDecimal;
import org.linepack.app.text.CliText;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Converters for options whose numbers have a range. */
final class NumberRanges {
    private NumberRanges() {}

    static final class NotNegative implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return require(text, number(text) >= 0, "a number, 0 or more");
        }
    }

    static final class Positive implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return require(text, number(text) > 0, "a number above 0");
        }
    }

    /** How many of something, up to far more than any machine could work through. */
    static final class Count implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            return whole(text, 0, 100_000_000);
        }
    }

    /** Days or threads. */
    static final class Several implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            return whole(text, 1, 10_000);
        }
    }

    private static int whole(String text, int least, int most) {
        double value = number(text);
        boolean fits = value >= least && value <= most && value == Math.rint(value);
        return (int) require(text, fits, CliText.format("a whole number from %d to %,d", least, most));
    }

    private static double require(String text, boolean fits, String wanted) {
        if (!fits) {
            throw new TypeConversionException("'" + text + "' is not " + wanted);
        }
        return number(text);
    }

    /** NaN for what is not a finite decimal number. */
    private static double number(String text) {
        try {
            double value = new BigDecimal(text.strip()).doubleValue();
            return Double.isFinite(value) ? value : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
