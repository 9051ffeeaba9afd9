package org.linepack.dayahead.commitment;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.linepack.dayahead.common.GridDay;

/** The rows that the search leaves out until a solution breaks them, by interval. They only grow. */
final class LazyRows {
    private final List<BitSet> lines;
    private final List<BitSet> oneWay;

    LazyRows(GridDay day) {
        lines = Stream.generate(BitSet::new).limit(day.power().lines().size()).toList();
        oneWay = Stream.generate(BitSet::new)
                .limit(day.power().batteries().size())
                .toList();
    }

    /** The intervals in which a line's limit is a row. */
    BitSet ofLine(int line) {
        return lines.get(line);
    }

    /** The intervals in which a battery has a binary for its direction. */
    BitSet ofBattery(int battery) {
        return oneWay.get(battery);
    }

    int size() {
        return Stream.concat(lines.stream(), oneWay.stream())
                .mapToInt(BitSet::cardinality)
                .sum();
    }
}
