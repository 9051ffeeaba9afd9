package org.linepack.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * One line of the table.
 *
 * @param beside what the result is compared with, or empty
 * @param target empty if there is none
 */
record Row(String work, String result, String beside, String target) {
    static final String HEADER = "| Work | Result | Beside | Target |\n|---|---|---|---|";

    Row(String work, String result) {
        this(work, result, "", "");
    }

    Row beside(String comparison) {
        return new Row(work, result, comparison, target);
    }

    Row target(String goal, boolean met) {
        return new Row(work, result, beside, goal + (met ? ": met" : ": **missed**"));
    }

    Row within(double limitSeconds, double seconds) {
        return target(time(limitSeconds), seconds <= limitSeconds);
    }

    String markdown() {
        return "| " + String.join(" | ", work, result, beside, target) + " |";
    }

    static String time(double seconds) {
        return seconds < 0.5 ? digits(1000 * seconds, 3) + " ms" : digits(seconds, 3) + " s";
    }

    static String times(double ratio) {
        return digits(ratio, ratio < 10 ? 2 : 3) + "×";
    }

    static String digits(double value, int count) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(count))
                .stripTrailingZeros()
                .toPlainString();
    }
}
