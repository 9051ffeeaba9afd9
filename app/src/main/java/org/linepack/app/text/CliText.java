package org.linepack.app.text;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.linepack.model.Horizon;

/** Numbers, times and lists as the closing sentences have them. */
public final class CliText {
    private static final int LONGEST_LIST = 3;

    private CliText() {}

    /** Formats for the user in the same way in every locale. */
    @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
    public static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    /** A tenth is fine enough, but an amount that is not zero must not look it. */
    static String amount(double value) {
        return format(
                value == 0 || Math.abs(value) >= 0.95 ? "%,.1f" : Math.abs(value) >= 0.095 ? "%.2f" : "%.3f", value);
    }

    public static String mwh(double mwh) {
        return amount(mwh) + " MWh";
    }

    static String usd(double usd) {
        return format(usd <= -0.5 ? "-$%,.0f" : "$%,.0f", Math.abs(usd));
    }

    /** As a user would type it. */
    public static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    static String count(long count, String noun) {
        return format("%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** Such as {@code G1, G2 and G3}, or {@code G1, G2, G3 and 4 more}. */
    static String list(List<String> names) {
        if (names.size() > LONGEST_LIST + 1) {
            return String.join(", ", names.subList(0, LONGEST_LIST)) + " and " + (names.size() - LONGEST_LIST)
                    + " more";
        }
        int last = names.size() - 1;
        return last < 1
                ? String.join("", names)
                : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
    }

    /** When something held, such as {@code from 17:45 to 20:25}; empty if it never did. */
    static Optional<String> when(Horizon horizon, IntPredicate holds) {
        int[] all = IntStream.range(0, horizon.intervals()).filter(holds).toArray();
        if (all.length == 0) {
            return Optional.empty();
        }
        String first = clock(horizon, all[0]);
        String last = clock(horizon, all[all.length - 1]);
        if (all.length == 1) {
            return Optional.of("at " + first);
        }
        boolean unbroken = all[all.length - 1] - all[0] + 1 == all.length;
        return Optional.of(
                unbroken
                        ? "from " + first + " to " + last
                        : "in " + all.length + " intervals from " + first + " to " + last);
    }

    /** The share of a shed that was for lack of fuel. */
    static String forFuel(double percent) {
        long rounded = Math.round(percent);
        return (rounded >= 100 ? "all" : rounded == 0 ? "none" : rounded + "%") + " for lack of fuel";
    }

    public static String results(Path folder) {
        return "The results are in " + folder + "; open report.html there.";
    }

    private static String clock(Horizon horizon, int interval) {
        boolean oneDate = horizon.time(0)
                .toLocalDate()
                .equals(horizon.time(horizon.intervals() - 1).toLocalDate());
        return oneDate || horizon.spansDays()
                ? horizon.clock(interval)
                : horizon.time(interval).toLocalDate() + " " + horizon.clock(interval);
    }
}
