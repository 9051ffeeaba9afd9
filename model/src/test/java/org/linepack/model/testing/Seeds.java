package org.linepack.model.testing;

import java.util.stream.IntStream;

/** The seeds of a property test. {@code -Dseeds=FIRST-LAST} tries others. */
public final class Seeds {
    private Seeds() {}

    public static IntStream between(int first, int last) {
        String[] ends = System.getProperty("seeds", first + "-" + last).split("-", 2);
        return IntStream.rangeClosed(Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1]));
    }
}
