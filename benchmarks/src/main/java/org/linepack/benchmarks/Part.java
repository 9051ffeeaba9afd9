package org.linepack.benchmarks;

import java.util.function.Consumer;

/** A group of measurements that can be run alone. */
interface Part {
    /** Reports each row as soon as it is measured. Throws if a result is wrong, because then its time means nothing. */
    void measure(Workspace workspace, Consumer<Row> table) throws Exception;
}
