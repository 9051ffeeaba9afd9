package org.linepack.model.io;

import java.util.Optional;

/** What the name of a column says besides the name of its series. */
final class Headings {
    private Headings() {}

    /** The unit in brackets at the end of a name such as {@code W1 (kW)} or {@code load [MW]}. */
    static Optional<Measure> unit(String heading) {
        int open = Math.max(heading.lastIndexOf('('), heading.lastIndexOf('['));
        boolean closed = heading.endsWith(")") || heading.endsWith("]");
        return open >= 0 && closed ? Measure.of(heading.substring(open + 1, heading.length() - 1)) : Optional.empty();
    }

    static String withoutUnit(String heading) {
        return unit(heading).isPresent()
                ? heading.substring(0, Math.max(heading.lastIndexOf('('), heading.lastIndexOf('[')))
                : heading;
    }
}
