package org.linepack.realtime.alarm;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as an alarm's message has them: few digits, and the same in every locale. */
final class MessageNumbers {
    private static final MathContext TWO_DIGITS = new MathContext(2, RoundingMode.HALF_UP);

    private MessageNumbers() {}

    static String mw(double mw) {
        return rounded(mw) + " MW";
    }

    static String kgPerS(double kgPerS) {
        return rounded(kgPerS) + " kg/s";
    }

    static String percent(double percent) {
        return rounded(percent) + "%";
    }

    static String bar(double bar) {
        return plain(BigDecimal.valueOf(bar).setScale(1, RoundingMode.HALF_UP)) + " bar";
    }

    /** Whole from ten up, and two digits below that. */
    private static String rounded(double value) {
        BigDecimal exact = BigDecimal.valueOf(value);
        return plain(Math.abs(value) >= 10 ? exact.setScale(0, RoundingMode.HALF_UP) : exact.round(TWO_DIGITS));
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }
}
