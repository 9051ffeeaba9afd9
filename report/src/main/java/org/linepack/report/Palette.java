package org.linepack.report;

import java.util.List;

/** The report's colours. Red is kept for trouble, and the lines follow Okabe and Ito's colour-blind-safe set. */
final class Palette {
    static final String INK = "#1d2329";
    static final String GREY = "#78828c";
    static final String PALE = "#dfe3e7";
    static final String TROUBLE = "#c62828";
    static final String WIND = "#5fb8a5";
    static final String SUN = "#f2dc6b";
    static final String BATTERY = "#8d6bb3";
    static final String CHARGING = "#c3b0d9";
    static final String HEAT = "#9fb1c3";

    private static final List<String> LINES = List.of("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#7a5c2e");
    private static final List<String> GAS_FIRED = List.of("#e08a3c", "#f3b678", "#b8661f", "#f8d5ae", "#8f4f17");
    private static final List<String> OTHER_FUEL = List.of("#7d90a5", "#b1bfcd", "#586b80", "#d0d9e2", "#3f4f60");

    private Palette() {}

    static String line(int n) {
        return LINES.get(n % LINES.size());
    }

    static String gasFired(int n) {
        return GAS_FIRED.get(n % GAS_FIRED.size());
    }

    static String otherFuel(int n) {
        return OTHER_FUEL.get(n % OTHER_FUEL.size());
    }
}
